#include "app/project/request_json.h"

#include <nlohmann/json.hpp>

namespace weft {
namespace {

using Json = nlohmann::ordered_json;

struct TargetKey {
    const char* key;
    Target::Measure measure;
};

constexpr std::array kTargetKeys{TargetKey{"bpp", Target::Measure::Bpp}, TargetKey{"psnr", Target::Measure::Psnr},
                                 TargetKey{"max_error", Target::Measure::MaxError}};

Target readTarget(const JsonValue& value)
{
    if (value.isString() && value.string() == "lossless") {
        return Target::lossless();
    }
    for (const TargetKey& known : kTargetKeys) {
        if (value.isObject() && value.keys() == std::vector<std::string>{known.key}) {
            return {known.measure, value.at(known.key).number()};
        }
    }
    value.refuse(text("expected \"lossless\" or an object with one of bpp, psnr and max_error"));
}

/// 2 rather than 2.0, as a person would write it.
Json plainNumber(double value)
{
    return Json::parse(shortest(value));
}

Json targetJson(const Target& target)
{
    for (const TargetKey& known : kTargetKeys) {
        if (target.measure == known.measure) {
            return {{known.key, plainNumber(target.value)}};
        }
    }
    return "lossless";
}

/// Fills a request member by member and checks it after each, so that the blame falls on the one that spoils it.
class RequestReader {
public:
    explicit RequestReader(const JsonValue& object) : m_object(object) {}

    Request read()
    {
        member("kind", [&](const JsonValue& value) { m_request.texture.kind = value.parsed(parseKind); });
        member("mips", [&](const JsonValue& value) { m_request.texture.mips = value.parsed(parseName<MipMode>); });
        member("wrap", [&](const JsonValue& value) { m_request.texture.wrap = value.parsed(parseWrap); });
        member("alpha_cutoff", [&](const JsonValue& value) { m_request.texture.alphaCutoff = value.number(); });
        member("container", [&](const JsonValue& value) { m_request.container = value.parsed(parseName<Container>); });
        member("codecs", [&](const JsonValue& value) { readCodecs(value); });
        member("target", [&](const JsonValue& value) { m_request.target = readTarget(value); });
        member("effort", [&](const JsonValue& value) { m_request.effort = value.parsed(parseName<Effort>); });
        member("max_fetches", [&](const JsonValue& value) { m_request.maxFetches = value.number(); });
        member("settings", [&](const JsonValue& value) { readSettings(value); });
        return m_request;
    }

private:
    void member(const std::string& key, const std::function<void(const JsonValue&)>& take)
    {
        if (const std::optional<JsonValue> value = m_object.find(key)) {
            take(*value);
            check(*value);
        }
    }

    void check(const JsonValue& newest) const
    {
        std::ignore = newest.blame([&] { return candidatesOf(m_request); });
    }

    void readCodecs(const JsonValue& list)
    {
        for (const JsonValue& name : list.elements()) {
            m_request.codecs.push_back(name.string());
            check(name);
        }
    }

    void readSettings(const JsonValue& settings)
    {
        for (const std::string& key : settings.keys()) {
            m_request.settings[key] = settings.at(key).spelling();
            check(settings.at(key));
        }
    }

    const JsonValue& m_object;
    Request m_request;
};

void writeTextureOptions(Json& object, const TextureOptions& options)
{
    const TextureOptions usual;
    // The kind is always written, since it is what a reader of the file looks for first.
    object["kind"] = nameOf(options.kind);
    if (options.mips != usual.mips) {
        object["mips"] = nameOf(options.mips);
    }
    if (options.wrap != usual.wrap) {
        object["wrap"] = spelling(options.wrap);
    }
    if (options.alphaCutoff) {
        object["alpha_cutoff"] = plainNumber(*options.alphaCutoff);
    }
}

} // namespace

Request readRequest(const JsonValue& object, RequestPart part, const std::string& ownKey)
{
    std::vector<std::string> known{ownKey, "container", "codecs", "target", "effort", "max_fetches", "settings"};
    if (part == RequestPart::Whole) {
        known.insert(known.end(), {"kind", "mips", "wrap", "alpha_cutoff"});
    }
    object.allowOnly(known);
    return RequestReader(object).read();
}

void writeRequest(Json& object, const Request& request, RequestPart part)
{
    // Never write what readRequest() would refuse.
    candidatesOf(request);

    const Request usual;
    if (part == RequestPart::Whole) {
        writeTextureOptions(object, request.texture);
    }
    if (request.container != usual.container) {
        object["container"] = nameOf(request.container);
    }
    if (!request.codecs.empty()) {
        object["codecs"] = request.codecs;
    }
    if (request.target.measure != Target::Measure::None) {
        object["target"] = targetJson(request.target);
    }
    if (request.effort != usual.effort) {
        object["effort"] = nameOf(request.effort);
    }
    if (request.maxFetches) {
        object["max_fetches"] = plainNumber(*request.maxFetches);
    }
    for (const auto& [key, value] : request.settings) {
        object["settings"][key] = value;
    }
}

std::string jsonFileText(const Json& root)
{
    try {
        return root.dump(2) + "\n";
    } catch (const Json::type_error&) {
        throw Error(Failure::File, text("a name is not valid UTF-8"));
    }
}

} // namespace weft
