#pragma once

#include "core/container/block_texture.h"

// DirectDraw Surface files of one 2D texture in BC1, BC3, BC4 or BC5, after Microsoft's Programming Guide for DDS.
namespace weft {

enum class DdsHeader {
    /// Names a DXGI format, and so says whether the blocks are sRGB.
    Dx10,
    /// Names the format by four letters, as Direct3D 9 did.
    Legacy,
};

bool isDdsFile(std::span<const std::uint8_t> file);

/// The texture must not be ASTC.
std::vector<std::uint8_t> serialiseDds(const BlockTexture& texture, DdsHeader header);

/// Throws a file Error.
BlockTexture parseDds(std::span<const std::uint8_t> file);

} // namespace weft
