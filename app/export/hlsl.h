#pragma once

#include <string>
#include <string_view>

namespace weft {

/// Respells a decoder as HLSL, keeping its names, comments and layout. It goes in resources/export/hlsl/decoder.hlsl.
///
/// It changes words and brackets, and knows no types. So it covers the plain GLSL that decoders keep to: no matrices,
/// no
/// == between vectors, and array and struct constructors only as initialisers.
std::string glslToHlsl(std::string_view glsl);

} // namespace weft
