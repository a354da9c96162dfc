#pragma once

#include "core/container/block_texture.h"

// What the hardware codecs, their two containers and the GPU agree on.
namespace weft {

/// ASTC's 2D blocks, in the order in which Vulkan and OpenGL number them.
constexpr std::array<Size, 14> kAstcBlockSizes{{{4, 4},
                                                {5, 4},
                                                {5, 5},
                                                {6, 5},
                                                {6, 6},
                                                {8, 5},
                                                {8, 6},
                                                {8, 8},
                                                {10, 5},
                                                {10, 6},
                                                {10, 8},
                                                {10, 10},
                                                {12, 10},
                                                {12, 12}}};

using Swizzle = std::array<char, 4>;

constexpr std::size_t bytesPerBlock(BlockFormat format)
{
    return format == BlockFormat::Bc1 || format == BlockFormat::Bc4 ? 8 : 16;
}

constexpr bool hasSrgbVariant(BlockFormat format)
{
    return format != BlockFormat::Bc4 && format != BlockFormat::Bc5;
}

inline bool isSrgb(const BlockTexture& texture)
{
    return texture.info.kind == Kind::Colour && hasSrgbVariant(texture.format);
}

/// How many blocks a level has, across and down.
inline Size blockGrid(const BlockTexture& texture, int level)
{
    return texture.info.size.atLevel(level).inBlocks(texture.blockSize.width, texture.blockSize.height);
}

inline std::size_t levelBytes(const BlockTexture& texture, int level)
{
    return blockGrid(texture, level).area() * bytesPerBlock(texture.format);
}

/// Whether blocks of this format can be said to have these channels.
bool holdsChannels(BlockFormat format, Channels channels);

/// Where Weft puts these channels in blocks of this format.
Swizzle usualSwizzle(BlockFormat format, Channels channels);

/// Kind, channels and the two wrap modes, a byte each. DDS and KTX2 have no fields for them, so Weft adds this tag.
using TextureTag = std::array<std::uint8_t, 4>;

TextureTag tagOf(const TextureInfo& info);

/// Takes over the tag's kind, channels and wrap, and returns true, unless they do not suit the texture's format:
/// another program may have kept the tag and changed the blocks.
bool applyTag(BlockTexture& texture, std::span<const std::uint8_t> tag);

/// The number of levels that a file's header states. Throws a file Error when the size has fewer.
int checkedLevelCount(std::string_view container, Size size, std::uint32_t levels);

/// Appends a little-endian number.
void appendNumber(std::vector<std::uint8_t>& file, std::uint64_t value, int byteCount = 4);

} // namespace weft
