#include "app/project/json_input.h"

#include <QString>
#include <QStringDecoder>
#include <nlohmann/json.hpp>

#include <cmath>
#include <map>
#include <sstream>

namespace weft {
namespace {

using Json = nlohmann::ordered_json;
using LineByPlace = std::map<std::string, std::size_t>;

constexpr int kMaxDepth = 16;

std::string memberPlace(const std::string& parent, const std::string& key)
{
    return parent.empty() ? key : parent + "." + key;
}

std::string elementPlace(const std::string& parent, std::size_t index)
{
    return parent + "[" + std::to_string(index) + "]";
}

std::string decodeToUtf8(std::span<const std::uint8_t> file)
{
    const QByteArrayView bytes(file.data(), static_cast<qsizetype>(file.size()));
    const auto encoding = QStringConverter::encodingForData(bytes, u'{').value_or(QStringConverter::Utf8);
    QStringDecoder decoder(encoding, QStringConverter::Flag::Stateless);
    const QString decoded = decoder(bytes);
    if (decoder.hasError()) {
        const QString before = decoded.left(decoded.indexOf(QChar::ReplacementCharacter));
        throw Error(Failure::File,
                    text("line %1: the text is not valid Unicode; save the file as UTF-8", before.count(u'\n') + 1));
    }
    return decoded.toStdString();
}

/// Follows the parser through a text, and notes the line on which each member and element starts.
class LineRecorder {
public:
    LineRecorder(const std::string& json, LineByPlace& lines) : m_json(json), m_stream(json), m_lines(lines) {}

    Json parse()
    {
        try {
            return Json::parse(m_stream, [this](int depth, Json::parse_event_t event, const Json& value) {
                follow(depth, event, value);
                return true;
            });
        } catch (const Json::exception& error) {
            // The library's message is "[its code] its place: the cause; last read: the bytes".
            std::string cause = error.what();
            const std::size_t dash = cause.find(" - ");
            cause.erase(0, dash == std::string::npos ? cause.find("] ") + 2 : dash + 3);
            throw Error(Failure::File,
                        text("line %1: not valid JSON: %2", line(), cause.substr(0, cause.find("; last read"))));
        }
    }

private:
    struct Open {
        std::string place;
        bool isArray = false;
        std::size_t elements = 0;
    };

    /// The line of the last character read that is not a line's end.
    std::size_t line()
    {
        const auto read = static_cast<std::size_t>(m_stream.rdbuf()->pubseekoff(0, std::ios::cur, std::ios::in));
        for (; m_counted + 1 < read; ++m_counted) {
            m_line += m_json[m_counted] == '\n' ? 1 : 0;
        }
        return m_line;
    }

    void follow(int depth, Json::parse_event_t event, const Json& value)
    {
        using Event = Json::parse_event_t;
        if (depth > kMaxDepth) {
            throw Error(Failure::File, text("line %1: values are nested too deeply", line()));
        }
        if (event == Event::object_end || event == Event::array_end) {
            m_open.pop_back();
        } else if (event == Event::key) {
            m_place = memberPlace(m_open.back().place, value.get<std::string>());
            if (!m_lines.emplace(m_place, line()).second) {
                throw Error(Failure::File, text("line %1, %2: it is given twice", line(), m_place));
            }
        } else {
            if (!m_open.empty() && m_open.back().isArray) {
                m_place = elementPlace(m_open.back().place, m_open.back().elements++);
            }
            m_lines.emplace(m_place, line());
            if (event != Event::value) {
                m_open.push_back({m_place, event == Event::array_start});
            }
        }
    }

    const std::string& m_json;
    std::istringstream m_stream;
    LineByPlace& m_lines;
    std::vector<Open> m_open;
    std::string m_place;
    std::size_t m_counted = 0;
    std::size_t m_line = 1;
};

} // namespace

struct JsonValue::Document {
    explicit Document(const std::string& json) : root(LineRecorder(json, lines).parse()) {}

    LineByPlace lines;
    Json root;
};

JsonValue::JsonValue(std::shared_ptr<const Document> document, const Json& value, std::string place)
    : m_document(std::move(document)), m_value(&value), m_place(std::move(place))
{
}

JsonValue JsonValue::parse(std::span<const std::uint8_t> file)
{
    if (file.empty()) {
        throw Error(Failure::File, text("the file is empty"));
    }
    const auto document = std::make_shared<const Document>(decodeToUtf8(file));
    return {document, document->root, {}};
}

bool JsonValue::isObject() const
{
    return m_value->is_object();
}

bool JsonValue::isString() const
{
    return m_value->is_string();
}

std::string JsonValue::string() const
{
    if (!isString()) {
        refuseType(text("text in quotes"));
    }
    return m_value->get<std::string>();
}

double JsonValue::number() const
{
    if (!m_value->is_number()) {
        refuseType(text("a number"));
    }
    return m_value->get<double>();
}

std::uint64_t JsonValue::count() const
{
    constexpr double kLargestExact = 0x1p53;
    const double value = m_value->is_number() ? number() : 0;
    if (value < 1 || value > kLargestExact || value != std::floor(value)) {
        refuseType(text("a whole number from 1 up"));
    }
    return static_cast<std::uint64_t>(value);
}

std::string JsonValue::spelling() const
{
    if (m_value->is_boolean()) {
        return m_value->get<bool>() ? "on" : "off";
    }
    return m_value->is_number() ? shortest(number()) : string();
}

std::vector<JsonValue> JsonValue::elements() const
{
    if (!m_value->is_array()) {
        refuseType(text("a list in square brackets"));
    }
    std::vector<JsonValue> values;
    values.reserve(m_value->size());
    for (const Json& element : *m_value) {
        values.push_back({m_document, element, elementPlace(m_place, values.size())});
    }
    return values;
}

std::vector<std::string> JsonValue::keys() const
{
    if (!isObject()) {
        refuseType(text("an object in curly brackets"));
    }
    std::vector<std::string> names;
    for (const auto& item : m_value->items()) {
        names.push_back(item.key());
    }
    return names;
}

std::optional<JsonValue> JsonValue::find(const std::string& key) const
{
    if (!m_value->contains(key) || m_value->at(key).is_null()) {
        return std::nullopt;
    }
    return member(key);
}

JsonValue JsonValue::at(const std::string& key) const
{
    if (!m_value->contains(key)) {
        refuse(text("\"%1\" is missing", key));
    }
    return member(key);
}

JsonValue JsonValue::member(const std::string& key) const
{
    return {m_document, m_value->at(key), memberPlace(m_place, key)};
}

void JsonValue::allowOnly(const std::vector<std::string>& known) const
{
    for (const std::string& key : keys()) {
        if (std::ranges::find(known, key) == known.end()) {
            member(key).refuse(text("'%1' is not one of %2", key, commaList(known)));
        }
    }
}

void JsonValue::expectFormat(const std::string& format, std::uint64_t newestVersion) const
{
    const std::optional<JsonValue> stated = find("format");
    if (!stated || !stated->isString() || stated->string() != format) {
        throw Error(Failure::File, text("not the right kind of file: it does not say \"format\": \"%1\"", format));
    }
    const JsonValue version = at("version");
    if (version.count() > newestVersion) {
        version.refuse(
            text("version %1 is from a newer Weft; this one reads up to version %2", version.count(), newestVersion));
    }
}

void JsonValue::refuse(const Text& cause) const
{
    const std::size_t line = m_document->lines.at(m_place);
    throw Error(Failure::File,
                m_place.empty() ? text("line %1: %2", line, cause) : text("line %1, %2: %3", line, m_place, cause));
}

void JsonValue::refuseType(const Text& expected) const
{
    constexpr std::size_t kLongestQuote = 40;
    std::string found = m_value->dump(-1, ' ', /*ensure_ascii=*/true);
    if (found.size() > kLongestQuote) {
        found = found.substr(0, kLongestQuote) + "...";
    }
    refuse(text("expected %1, not %2", expected, found));
}

} // namespace weft
