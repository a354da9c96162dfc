#pragma once

#include "core/base/names.h"
#include "core/image/image.h"
#include "core/measure/quality.h"

#include <optional>

namespace weft {

enum class Effort { Fast, Normal, Best };

template <>
struct EnumNames<Effort> {
    static constexpr auto kNames = std::array{"fast", "normal", "best"};
};

/// What a size or a budget is spent on: the least squared error, or the least visible error.
enum class Tune { Psnr, Visual };

template <>
struct EnumNames<Tune> {
    static constexpr auto kNames = std::array{"psnr", "visual"};
};

/// What an encode must achieve.
struct Target {
    enum class Measure {
        None,     ///< A fixed-rate codec named alone uses its usual format; anything else aims for the two defaults.
        Bpp,      ///< At most `value` bits for each texel of level 0.
        Psnr,     ///< At least `value` dB on level 0.
        MaxError, ///< No channel of any texel of any level off by more than `value` of 255.
        Lossless,
        Quality, ///< A visible distance of at most `value` anywhere in level 0. Users name it by a Quality.
    };

    Measure measure = Measure::None;
    double value = 0;

    static constexpr Target bpp(double bits) { return {Measure::Bpp, bits}; }
    static constexpr Target psnr(double decibels) { return {Measure::Psnr, decibels}; }
    static constexpr Target maxError(double error) { return {Measure::MaxError, error}; }
    static constexpr Target lossless() { return {Measure::Lossless, 0}; }
    static constexpr Target distance(double bound) { return {Measure::Quality, bound}; }
    static constexpr Target quality(Quality grade) { return distance(distanceBound(grade)); }

    [[nodiscard]] constexpr bool boundsError() const
    {
        return measure == Measure::MaxError || measure == Measure::Lossless;
    }
    bool operator==(const Target&) const = default;
};

template <>
struct EnumNames<Target::Measure> {
    static constexpr auto kNames = std::array{"none", "bpp", "psnr", "max-error", "lossless", "quality"};
};

/// Without a target, an encode aims for both of these.
constexpr double kDefaultPsnr = 40;
constexpr Quality kDefaultQuality = Quality::High;

constexpr std::size_t kMinBudgetBytes = 1024;

/// A target, and all else that decides how an encoder spends its bits.
struct EncodeGoal {
    Target target;
    Tune tune = Tune::Psnr;
    /// See Request::importance.
    std::shared_ptr<const Image> importance;
    /// A quality target must also reach this PSNR.
    double leastPsnr = 0;
    /// A larger result is of no use. It lowers a size target, and an encoder gives up a quality target past it.
    std::optional<std::size_t> maxBytes;
    /// See Request::maxFetches. An encoder that has a choice keeps within it.
    std::optional<double> maxFetches;

    EncodeGoal(const Target& aim) : target(aim) {}
};

/// The goal with the aim that holds without a target: kDefaultQuality and kDefaultPsnr.
EncodeGoal withDefaultAim(EncodeGoal goal);

/// The bytes that `bpp` allows a texture of this size, and never less than kMinBudgetBytes.
std::size_t budgetBytes(double bpp, Size size);

/// Whether a texture of `bytes` is within `bpp`. A fixed-rate format also is when its nominal rate is.
bool meetsRate(double bpp, Size size, std::size_t bytes, std::optional<double> nominalBpp);

/// Throws a usage Error when the value is out of its measure's range.
void checkTarget(const Target& target);

} // namespace weft
