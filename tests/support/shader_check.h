#pragma once

#include "core/container/packed_texture.h"

#include <string>

namespace weft::test {

/// Holds the texture's shader to the CPU decoder in the current OpenGL context: fetches of every texel of every level,
/// then bilinear and trilinear samples inside and beyond the edges. Returns the first disagreement, or nothing.
std::string shaderDisagreement(const PackedTexture& texture);

/// The mean number of payload fetches that a GLSL call makes, over one `uv` in each texel of level 0.
double meanFetches(const PackedTexture& texture, const std::string& call);

} // namespace weft::test
