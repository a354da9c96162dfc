#pragma once

#include "core/codec/encoder.h"
#include "core/codecs/runs/encode/partition.h"

namespace weft::runs {

/// The layouts among which the encoder may choose.
enum class ColourChoice { Auto, Rgb666, Rgb888, Yuv, Palette };

struct Options {
    Scan scan = Scan::Hilbert;
    /// Nothing searches for the best.
    std::optional<int> blockShift;
    ColourChoice colour = ColourChoice::Auto;
    Distance distance = Distance::Rgb;
    Method method = Method::Optimal;
    Effort effort = Effort::Normal;
};

std::unique_ptr<Encoder> makeEncoder(std::shared_ptr<const Source> source, const Options& options);

} // namespace weft::runs

template <>
struct weft::EnumNames<weft::runs::ColourChoice> {
    static constexpr auto kNames = std::array{"auto", "rgb666", "rgb888", "yuv", "palette"};
};
template <>
struct weft::EnumNames<weft::runs::Distance> {
    static constexpr auto kNames = std::array{"rgb", "luv"};
};
template <>
struct weft::EnumNames<weft::runs::Method> {
    static constexpr auto kNames = std::array{"optimal", "greedy"};
};
