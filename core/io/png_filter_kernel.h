#pragma once

#include "core/image/image.h"

namespace weft::io {

/// How a PNG row predicts a sample from its neighbours. The numbers belong to the format.
enum class PngFilter { None, Sub, Up, Average, Paeth };

/// Reverses the filter of a row of 8-bit pixels, which lie `channels` bytes apart in `stored`; three more bytes must be
/// readable after the last. Each pixel of `row` gets them as its first channels, and 255 in the rest. `above` is the
/// result for the row before, or zeros.
void unfilterPngRow(PngFilter filter, const std::uint8_t* stored, int channels, const Rgba8* above,
                    std::span<Rgba8> row);

} // namespace weft::io
