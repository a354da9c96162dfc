#pragma once

#include "core/image/image.h"

namespace weft {

/// Weft's own sample texture, drawn from arithmetic: a tiling woven cloth with a flat badge, so that it has fine
/// detail, smooth shading and hard edges. RGBA8 and opaque.
Image drawSampleTexture(int side = 1024);

} // namespace weft
