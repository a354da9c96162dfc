#pragma once

#include "gpu/sample_pass.h"

namespace weft::gpu {

/// Runs a packed texture's exported shader, or the driver's own decoder, in the current context and reads the result
/// back. Throws a file Error when the driver refuses the texture or the shader.
class OffscreenDecoder {
public:
    explicit OffscreenDecoder(const PackedTexture& texture);

    /// The texel image of a level, through the decoder's fetch function.
    [[nodiscard]] Image decode(int level) const;

    /// Filtered samples, row by row.
    [[nodiscard]] std::vector<Rgba32f> sample(const SampleGrid& grid) const;

    /// The same with any GLSL vec4 expression that a SamplePass takes.
    [[nodiscard]] std::vector<Rgba32f> evaluate(const std::string& expression, const SampleGrid& grid) const;

private:
    TextureInfo m_info;
    Shader m_shader;
    Texture m_texture;
};

/// A shader with a decoder's three functions for any packed texture. For a hardware format, or with plainShader(), they
/// wrap the driver's own sampling, so that callers treat every texture alike.
Shader samplingShader(const PackedTexture& texture);
Shader plainShader(Channels channels);

/// What samplingShader() reads. Throws a file Error when the driver lacks a hardware format.
Texture upload(const PackedTexture& texture);

} // namespace weft::gpu
