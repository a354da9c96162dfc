#pragma once

#include <map>
#include <string>
#include <vector>

namespace weft {

/// A decoder as it is previewed and exported: one GLSL file without a #version line.
struct Shader {
    /// The prefix of its functions, such as "weft_runs". Equal names mean equal text.
    std::string function;
    std::string source;

    [[nodiscard]] std::string fileName() const { return function + ".glsl"; }
};

/// Replacements for whole words, or for prefixes of words, in GLSL text.
using ShaderSubstitutions = std::map<std::string, std::string>;

/// The embedded file shaders/`name`, with each line `#include "other"` replaced by shaders/`other`, and then each
/// substitution made. Throws std::out_of_range when there is no such file.
std::string shaderText(const std::string& name, const ShaderSubstitutions& substitutions = {});

/// The decoder in shaders/`name`, with WEFT_CODEC replaced by `function`; see shaders/sampling.glsl.
Shader decoderShader(const std::string& name, const std::string& function, ShaderSubstitutions substitutions = {});

} // namespace weft
