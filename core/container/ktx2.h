#pragma once

#include "core/container/block_texture.h"

// Files of one 2D texture in BC1, BC3, BC4, BC5 or ASTC, after the Khronos KTX File Format Specification 2.0.
namespace weft {

/// True of version 1 too, so that it is refused by name.
bool isKtxFile(std::span<const std::uint8_t> file);

std::vector<std::uint8_t> serialiseKtx2(const BlockTexture& texture);

/// Throws a file Error.
BlockTexture parseKtx2(std::span<const std::uint8_t> file);

} // namespace weft
