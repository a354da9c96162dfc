#pragma once

#include "core/base/names.h"

#include <array>

namespace weft {

/// What a GPU samples by itself. core/blocks/format_table.h has the facts of each.
enum class BlockFormat { Bc1, Bc3, Bc4, Bc5, Astc, Bc7, Bc6h, Etc2Rgb, Etc2Rgba, EacR11, EacRg11, AstcHdr };

/// A format goes by the name of the codec that writes it, so several share one.
template <>
struct EnumNames<BlockFormat> {
    static constexpr auto kNames =
        std::array{"bc1", "bc3", "bc4", "bc5", "astc", "bc7", "bc6h", "etc2", "etc2", "etc2", "etc2", "astc"};
};

/// Where each channel of a texel image comes from in a decoded block: r, g, b, a, 0 or 1, as KTX2's KTXswizzle spells
/// it. A normal map's Z is rebuilt afterwards.
using Swizzle = std::array<char, 4>;

} // namespace weft
