#pragma once

#include "core/base/names.h"

#include <array>
#include <limits>

namespace weft {

/// A grade of the worst visible error. Poor is only ever a finding, never a target.
enum class Quality { Poor, Low, Medium, High, Ultra };

template <>
struct EnumNames<Quality> {
    static constexpr auto kNames = std::array{"poor", "low", "medium", "high", "ultra"};
};

/// The largest visible distance that earns the grade, on the scale of Butteraugli's.
constexpr double distanceBound(Quality quality)
{
    constexpr std::array kBounds{std::numeric_limits<double>::infinity(), 4.5, 3.0, 2.0, 1.4};
    return kBounds.at(static_cast<std::size_t>(quality));
}

/// The best grade whose bound the distance keeps.
constexpr Quality qualityOf(double distance)
{
    for (const Quality quality : {Quality::Ultra, Quality::High, Quality::Medium, Quality::Low}) {
        if (distance <= distanceBound(quality)) {
            return quality;
        }
    }
    return Quality::Poor;
}

} // namespace weft
