#include "core/base/text.h"

#include <array>
#include <charconv>

namespace weft {

Text::Text(const char* pattern, std::vector<Text> arguments) : m_pattern(pattern), m_arguments(std::move(arguments)) {}

Text Text::verbatim(std::string words)
{
    Text result;
    result.m_verbatim = std::move(words);
    return result;
}

std::string Text::english() const
{
    return translated([](const char* pattern) { return std::string(pattern); });
}

std::string Text::translated(const Translator& translate) const
{
    if (m_pattern == nullptr) {
        return m_verbatim;
    }
    const std::string pattern = translate(m_pattern);
    std::string result;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const auto argument = static_cast<std::size_t>(pattern[i + 1] - '1');
        if (pattern[i] == '%' && argument < m_arguments.size()) {
            result += m_arguments[argument].translated(translate);
            ++i;
        } else {
            result += pattern[i];
        }
    }
    return result;
}

std::string fixed(double value, int decimals)
{
    // The largest double has 309 digits before the point.
    std::array<char, 400> digits{};
    return {digits.data(),
            std::to_chars(digits.data(), digits.data() + digits.size(), value, std::chars_format::fixed, decimals).ptr};
}

std::string shortest(double value)
{
    std::array<char, 32> digits{};
    return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr};
}

std::string toUtf8(const std::filesystem::path& path)
{
    const std::u8string utf8 = path.u8string();
    return {utf8.begin(), utf8.end()};
}

std::filesystem::path pathFromUtf8(std::string_view utf8)
{
    return std::u8string(utf8.begin(), utf8.end());
}

std::string commaList(const std::vector<std::string>& items)
{
    std::string list;
    for (const std::string& item : items) {
        list += &item == items.data() ? item : ", " + item;
    }
    return list;
}

} // namespace weft
