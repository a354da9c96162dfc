#pragma once

namespace weft::gpu {

enum class Filter { Nearest, Bilinear, Trilinear };

} // namespace weft::gpu
