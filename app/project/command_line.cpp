#include "app/project/command_line.h"

#include <QOperatingSystemVersion>

namespace weft {
namespace {

using Arguments = std::vector<std::string>;

/// A path that `weft` cannot take for an option.
std::string pathArgument(const std::filesystem::path& path)
{
    const std::string spelt = toUtf8(path);
    return spelt.starts_with('-') ? "./" + spelt : spelt;
}

bool isPlain(const std::string& word, Shell shell)
{
    // PowerShell makes a list of a word with a comma, and zsh a command's path of one that starts with "=".
    const std::string_view marks = shell == Shell::Posix ? "-_./=,:+" : "-_./=";
    return !word.empty() && !word.starts_with('=') && std::ranges::all_of(word, [&](char c) {
        return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') ||
               marks.find(c) != std::string_view::npos;
    });
}

std::string shellWord(const std::string& word, Shell shell)
{
    if (isPlain(word, shell)) {
        return word;
    }
    // Nothing is special between single quotes but the quote itself, which for PowerShell includes the typographic
    // ones.
    constexpr std::array<std::string_view, 5> kQuotes{"'", "\u2018", "\u2019", "\u201A", "\u201B"};
    std::string result = "'";
    for (std::size_t i = 0; i < word.size(); ++i) {
        if (shell == Shell::Posix) {
            result += word[i] == '\'' ? "'\\'" : "";
        } else {
            for (const std::string_view quote : kQuotes) {
                result += word.compare(i, quote.size(), quote) == 0 ? quote : "";
            }
        }
        result += word[i];
    }
    return result + "'";
}

std::string commandLine(const Arguments& arguments, Shell shell)
{
    std::string line = "weft";
    for (const std::string& argument : arguments) {
        line += " " + shellWord(argument, shell);
    }
    return line;
}

void addOption(Arguments& arguments, std::string_view name, std::string_view value)
{
    arguments.push_back("--" + std::string(name));
    arguments.emplace_back(value);
}

void addTextureOptions(Arguments& arguments, const TextureOptions& options)
{
    const TextureOptions usual;
    if (options.kind != usual.kind) {
        addOption(arguments, "kind", nameOf(options.kind));
    }
    if (options.mips != usual.mips) {
        addOption(arguments, "mips", nameOf(options.mips));
    }
    if (options.wrap != usual.wrap) {
        addOption(arguments, "wrap", spelling(options.wrap));
    }
    if (options.alphaCutoff) {
        addOption(arguments, "alpha-cutoff", shortest(*options.alphaCutoff));
    }
}

} // namespace

Shell nativeShell()
{
    return QOperatingSystemVersion::currentType() == QOperatingSystemVersion::Windows ? Shell::PowerShell
                                                                                      : Shell::Posix;
}

Arguments encodeArguments(const std::filesystem::path& source, const Request& request,
                          const std::filesystem::path& output)
{
    const auto besideSource = std::filesystem::path(source).replace_extension(nameOf(request.container));
    Arguments arguments{"encode", pathArgument(source), "-o", pathArgument(output.empty() ? besideSource : output)};
    if (!request.codecs.empty()) {
        std::string names = commaList(request.codecs);
        std::erase(names, ' ');
        addOption(arguments, "codec", names);
    }
    if (request.target.measure == Target::Measure::Lossless) {
        arguments.emplace_back("--lossless");
    } else if (request.target.measure != Target::Measure::None) {
        addOption(arguments, nameOf(request.target.measure), shortest(request.target.value));
    }
    addTextureOptions(arguments, request.texture);
    if (request.effort != Request().effort) {
        addOption(arguments, "effort", nameOf(request.effort));
    }
    if (request.maxFetches) {
        addOption(arguments, "max-fetches", shortest(*request.maxFetches));
    }
    for (const auto& [key, value] : request.settings) {
        addOption(arguments, "set", std::string(key).append("=").append(value));
    }
    return arguments;
}

std::string encodeCommandLine(const std::filesystem::path& source, const Request& request,
                              const std::filesystem::path& output, Shell shell)
{
    return commandLine(encodeArguments(source, request, output), shell);
}

std::string batchCommandLine(const std::filesystem::path& projectFile, const std::filesystem::path& outputFolder,
                             Shell shell)
{
    return commandLine({"batch", pathArgument(projectFile), "-o", pathArgument(outputFolder)}, shell);
}

} // namespace weft
