#include "core/codec/shader_source.h"

#include <stdexcept>
#include <string_view>

namespace weft {
namespace {

std::string_view embeddedFile(const std::string& name)
{
    // shaders.inc is written by cmake/embed_shaders.cmake.
    static const std::map<std::string_view, std::string_view> kFiles{
#include "shaders.inc"
    };
    const auto file = kFiles.find(name);
    if (file == kFiles.end()) {
        throw std::out_of_range("no shader " + name);
    }
    return file->second;
}

std::string withIncludes(const std::string& name)
{
    constexpr std::string_view kInclude = "#include \"";
    std::string result;
    for (std::string_view rest = embeddedFile(name); !rest.empty();) {
        const std::string_view line = rest.substr(0, std::min(rest.find('\n'), rest.size() - 1) + 1);
        rest.remove_prefix(line.size());
        if (line.starts_with(kInclude)) {
            result += withIncludes(std::string(line.substr(kInclude.size(), line.rfind('"') - kInclude.size())));
        } else {
            result += line;
        }
    }
    return result;
}

bool isWordCharacter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
}

/// The longest key wins. A replacement may itself use the other keys.
std::string substituted(std::string_view source, const ShaderSubstitutions& substitutions)
{
    std::string result;
    for (std::size_t i = 0; i < source.size();) {
        auto match = substitutions.rend();
        if (i == 0 || !isWordCharacter(source[i - 1])) {
            match = substitutions.rbegin();
            while (match != substitutions.rend() && !source.substr(i).starts_with(match->first)) {
                ++match;
            }
        }
        if (match == substitutions.rend()) {
            result += source[i++];
        } else {
            ShaderSubstitutions others = substitutions;
            others.erase(match->first);
            result += substituted(match->second, others);
            i += match->first.size();
        }
    }
    return result;
}

} // namespace

std::string shaderText(const std::string& name, const ShaderSubstitutions& substitutions)
{
    return substituted(withIncludes(name), substitutions);
}

Shader decoderShader(const std::string& name, const std::string& function, ShaderSubstitutions substitutions)
{
    substitutions["WEFT_CODEC"] = function;
    return {function, shaderText(name, substitutions)};
}

} // namespace weft
