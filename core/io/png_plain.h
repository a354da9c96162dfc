#pragma once

#include "core/io/png_chunks.h"

#include <optional>

namespace weft::io {

/// Reads the kind of PNG that most textures are: 8 bits a channel, with no interlace, palette or colour key. Inflating
/// it in one piece with libdeflate is much faster than libpng's stream. Returns nothing for any other kind, and for a
/// file with any flaw, so that libpng alone decides what is damaged.
std::optional<Image> readPlainPng(const std::vector<PngChunk>& chunks, Size size, ImageLayout layout);

} // namespace weft::io
