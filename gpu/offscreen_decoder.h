#pragma once

#include "gpu/texture.h"

#include "core/codec/shader_source.h"

namespace weft::gpu {

using Rgba32f = std::array<float, 4>;

/// A grid of samples: the one in column i and row j is at origin + (i, j) × step.
struct SampleGrid {
    Size size;
    std::array<float, 2> origin{};
    std::array<float, 2> step{};
    /// Nothing takes the level of detail from derivatives.
    std::optional<float> lod;
};

/// Runs a packed texture's exported shader, or the driver's own decoder, in the current context and reads the result
/// back. Throws a file Error when the driver refuses the texture or the shader.
class OffscreenDecoder {
public:
    explicit OffscreenDecoder(const PackedTexture& texture);

    /// The texel image of a level, through the decoder's fetch function.
    [[nodiscard]] Image decode(int level) const;

    /// Filtered samples, row by row.
    [[nodiscard]] std::vector<Rgba32f> sample(const SampleGrid& grid) const;

    /// The same with any GLSL vec4 expression over `payload`, `ivec2 pixel`, `vec2 uv` and `float lod`.
    [[nodiscard]] std::vector<Rgba32f> evaluate(const std::string& expression, const SampleGrid& grid) const;

private:
    [[nodiscard]] std::vector<Rgba32f> render(const std::string& expression, const SampleGrid& grid,
                                              Point firstPixel) const;

    TextureInfo m_info;
    Shader m_shader;
    Texture m_texture;
};

/// A shader with a decoder's three functions for any packed texture. For a hardware format, or with plainShader(), they
/// wrap the driver's own sampling, so that callers treat every texture alike.
Shader samplingShader(const PackedTexture& texture);
Shader plainShader(Channels channels);

} // namespace weft::gpu
