#include "app/cli/arguments.h"

#include "app/common/qt_text.h"
#include "core/codec/settings.h"
#include "core/io/file.h"

#include <QCommandLineParser>

namespace weft::cli {
namespace {

// The command line speaks English only, so its own messages stay out of the translations.
Error usage(const std::string& message)
{
    return {Failure::Usage, Text::verbatim(message)};
}

double checkedReal(const std::string& option, const std::string& spelt)
{
    const std::optional<double> number = parseReal(spelt);
    if (!number) {
        throw Arguments::wrong(option, Text::verbatim("'" + spelt + "' is not a number"));
    }
    return *number;
}

} // namespace

Arguments::Arguments(const Command& command, const std::vector<std::string>& words)
{
    QCommandLineParser parser;
    parser.addOption(QCommandLineOption(QStringList{"h", "help"}));
    for (const Option& option : command.options) {
        QStringList names{QString::fromStdString(option.name)};
        if (!option.shortName.empty()) {
            names << QString::fromStdString(option.shortName);
        }
        parser.addOption(QCommandLineOption(names, {}, QString::fromStdString(option.value)));
    }
    QStringList line{"weft"};
    for (const std::string& word : words) {
        line << QString::fromStdString(word);
    }
    const bool understood = parser.parse(line);
    if (parser.isSet("help")) {
        m_values["help"];
        return;
    }
    if (!understood) {
        const QString cause = parser.errorText();
        throw usage((cause.left(1).toLower() + cause.mid(1).chopped(1)).toStdString());
    }

    for (const QString& operand : parser.positionalArguments()) {
        m_operands.push_back(toPath(operand));
    }
    checkOperands(command);
    for (const Option& option : command.options) {
        const QString name = QString::fromStdString(option.name);
        if (parser.isSet(name)) {
            std::vector<std::string>& given = m_values[option.name];
            for (const QString& one : option.value.empty() ? QStringList() : parser.values(name)) {
                given.push_back(one.toStdString());
            }
            if (given.size() > 1 && !option.repeatable) {
                throw usage("--" + option.name + " is given more than once");
            }
        }
        if (option.name == "output" && value(option.name).value_or("").empty()) {
            throw usage("-o " + option.value + " is missing");
        }
    }
}

void Arguments::checkOperands(const Command& command) const
{
    const std::size_t wanted = command.operands.size();
    if (m_operands.size() < wanted) {
        throw usage(command.operands[m_operands.size()] + " is missing");
    }
    if (m_operands.size() > wanted && (wanted == 0 || !command.operands.back().ends_with("..."))) {
        throw usage("'" + toUtf8(m_operands[wanted]) + "' is one argument too many");
    }
}

Error Arguments::wrong(const std::string& option, const Text& cause)
{
    return usage("--" + option + ": " + cause.english());
}

std::optional<std::string> Arguments::value(const std::string& option) const
{
    const std::vector<std::string> given = values(option);
    return given.empty() ? std::nullopt : std::optional(given.back());
}

std::vector<std::string> Arguments::values(const std::string& option) const
{
    return has(option) ? m_values.at(option) : std::vector<std::string>();
}

std::vector<std::string> Arguments::list(const std::string& option) const
{
    std::vector<std::string> items;
    for (const std::string& given : values(option)) {
        for (const QString& item : QString::fromStdString(given).split(',')) {
            items.push_back(item.trimmed().toStdString());
        }
    }
    return items;
}

std::optional<double> Arguments::real(const std::string& option) const
{
    return has(option) ? std::optional(checkedReal(option, *value(option))) : std::nullopt;
}

std::vector<double> Arguments::reals(const std::string& option) const
{
    std::vector<double> numbers;
    for (const std::string& item : list(option)) {
        numbers.push_back(checkedReal(option, item));
    }
    return numbers;
}

std::optional<int> Arguments::integer(const std::string& option, int least, int most) const
{
    if (!has(option)) {
        return std::nullopt;
    }
    const std::optional<int> number = parseInteger(*value(option));
    if (!number || *number < least || *number > most) {
        throw wrong(option, Text::verbatim("'" + *value(option) + "' is not a whole number from " +
                                           std::to_string(least) + " to " + std::to_string(most)));
    }
    return number;
}

std::filesystem::path Arguments::outputFile(const std::string& option, const std::vector<std::string>& extensions) const
{
    std::filesystem::path path = pathFromUtf8(value(option).value());
    for (const std::filesystem::path& input : m_operands) {
        refuseOverwritingInput(input, path);
    }
    if (!extensions.empty() && std::ranges::count(extensions, lowerCaseSuffix(path)) == 0) {
        throw usage("the name must end in " + std::string(extensions.size() > 1 ? "one of " : "") +
                    commaList(extensions))
            .inFile(path);
    }
    return path;
}

std::string lowerCaseSuffix(const std::filesystem::path& path)
{
    return toQString(path.extension()).toLower().toStdString();
}

} // namespace weft::cli
