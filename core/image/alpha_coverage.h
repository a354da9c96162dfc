#pragma once

#include "core/image/image.h"

// Keeps alpha-tested shapes, such as leaves and wire, from thinning or swelling down a mip chain.
namespace weft {

/// The lowest alpha, 1 to 255, that passes the test.
int leastPassingAlpha(double cutoff);

/// The share of an RGBA8 image's texels whose alpha ÷ 255 is at least `cutoff`.
double alphaCoverage(const Image& rgba8, double cutoff);

/// Sets the alpha of `level` from `averages`, its unrounded alpha out of 65535 row by row, so that `coverage` of its
/// texels, to the nearest one, pass the test. The order of values is kept, and equal values are told apart by an
/// ordered dither: a regular pattern averages to one value, which no scaling alone could split.
void matchAlphaCoverage(Image& level, std::span<const std::uint16_t> averages, double cutoff, double coverage);

} // namespace weft
