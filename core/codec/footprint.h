#pragma once

#include "core/image/texture_info.h"

namespace weft {

/// How many square blocks of this side lie under a bilinear sample of level 0, on average.
inline double blocksPerSample(const TextureInfo& info, int blockSide)
{
    const auto along = [blockSide](int texels, WrapMode wrap) {
        const int blocks = (texels + blockSide - 1) / blockSide;
        const int seams = wrap == WrapMode::Repeat && blocks > 1 ? blocks : blocks - 1;
        return 1 + static_cast<double>(seams) / texels;
    };
    return along(info.size.width, info.wrap.u) * along(info.size.height, info.wrap.v);
}

} // namespace weft
