#pragma once

#include "app/cli/command.h"
#include "core/base/error.h"

#include <map>
#include <optional>

namespace weft::cli {

/// A command's words, checked against its table. Every function throws a usage Error that names the option.
class Arguments {
public:
    /// `words` are those after the command's name, in UTF-8. With --help, nothing else need be right.
    Arguments(const Command& command, const std::vector<std::string>& words);

    [[nodiscard]] const std::vector<std::filesystem::path>& operands() const { return m_operands; }
    [[nodiscard]] bool has(const std::string& option) const { return m_values.contains(option); }
    [[nodiscard]] std::optional<std::string> value(const std::string& option) const;
    /// Each value of a repeatable option.
    [[nodiscard]] std::vector<std::string> values(const std::string& option) const;
    /// A value split at its commas.
    [[nodiscard]] std::vector<std::string> list(const std::string& option) const;
    [[nodiscard]] std::optional<double> real(const std::string& option) const;
    [[nodiscard]] std::vector<double> reals(const std::string& option) const;
    [[nodiscard]] std::optional<int> integer(const std::string& option, int least, int most) const;
    /// A file to write. It must end in one of `extensions`, if there are any, and may not be an operand.
    [[nodiscard]] std::filesystem::path outputFile(const std::string& option,
                                                   const std::vector<std::string>& extensions = {}) const;

    /// The value through a parser that throws usage Errors, such as parseName().
    template <typename Value>
    [[nodiscard]] std::optional<Value> parsed(const std::string& option, Value (*parse)(std::string_view)) const
    {
        try {
            return has(option) ? std::optional(parse(*value(option))) : std::nullopt;
        } catch (const Error& error) {
            throw wrong(option, error.message());
        }
    }

    static Error wrong(const std::string& option, const Text& cause);

private:
    void checkOperands(const Command& command) const;

    std::vector<std::filesystem::path> m_operands;
    std::map<std::string, std::vector<std::string>> m_values;
};

/// With its dot.
std::string lowerCaseSuffix(const std::filesystem::path& path);

} // namespace weft::cli
