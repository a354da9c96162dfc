#pragma once

#include "core/image/texture_info.h"

namespace weft {

/// Named as its codec is.
enum class BlockFormat { Bc1, Bc3, Bc4, Bc5, Astc };

template <>
struct EnumNames<BlockFormat> {
    static constexpr std::array kNames{"bc1", "bc3", "bc4", "bc5", "astc"};
};

/// A hardware codec's output: the blocks that a GPU samples by itself. They are sRGB when the kind is Colour and the
/// format has an sRGB variant.
struct BlockTexture {
    TextureInfo info;
    BlockFormat format = BlockFormat::Bc1;
    Size blockSize{4, 4};
    /// Where each channel of the texel image comes from in a decoded block: r, g, b, a, 0 or 1, as KTX2's KTXswizzle
    /// spells it. A normal map's Z is rebuilt afterwards.
    std::array<char, 4> swizzle{'r', 'g', 'b', 'a'};
    /// The blocks of each level, row by row.
    std::vector<std::vector<std::uint8_t>> levels;
};

} // namespace weft
