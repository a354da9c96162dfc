#include "app/project/project_file.h"

#include "app/project/paths.h"
#include "app/project/request_json.h"
#include "core/io/file.h"

#include <QString>
#include <nlohmann/json.hpp>

namespace weft {
namespace {

namespace fs = std::filesystem;

constexpr const char* kFormat = "weft-project";
constexpr std::uint64_t kVersion = 1;

// A path that climbs out of the project's folder starts from where that folder really is, as the system's own ".."
// does. So it means the same whichever link the project is opened through.

fs::path resolveSource(const std::string& spelt, const fs::path& folder)
{
    const fs::path source = normalPath(folder / pathFromUtf8(spelt));
    return isWithin(source, folder) ? source : normalPath(realPath(folder) / pathFromUtf8(spelt));
}

std::string spellSource(const fs::path& source, const fs::path& folder)
{
    return isWithin(source, folder)
               ? portablePath(source, folder)
               : portablePath(realPath(source.parent_path()) / source.filename(), realPath(folder));
}

fs::path readSource(const JsonValue& value, const fs::path& folder)
{
    std::string spelt = value.string();
    if (spelt.empty() || spelt.find('\0') != std::string::npos) {
        value.refuse(text("expected the path of an image"));
    }
    const auto exists = [&folder](const std::string& spelling) {
        std::error_code ignored;
        return fs::exists(resolveSource(spelling, folder), ignored);
    };
    if (exists(spelt)) {
        return resolveSource(spelt, folder);
    }
    // Windows separates folders with a backslash, and macOS may spell an accent apart from its letter.
    std::ranges::replace(spelt, '\\', '/');
    for (const auto form : {QString::NormalizationForm_C, QString::NormalizationForm_D}) {
        const std::string respelt = QString::fromStdString(spelt).normalized(form).toStdString();
        if (exists(respelt)) {
            return resolveSource(respelt, folder);
        }
    }
    return resolveSource(spelt, folder);
}

nlohmann::ordered_json textureJson(const ProjectTexture& texture, const fs::path& folder)
{
    try {
        nlohmann::ordered_json object{{"source", spellSource(normalPath(texture.source), folder)}};
        writeRequest(object, texture.request, RequestPart::Whole);
        // Tried alone first, so that an error names the texture.
        jsonFileText(object);
        return object;
    } catch (const Error& error) {
        throw error.inFile(texture.source);
    }
}

} // namespace

bool isProjectPath(const fs::path& path)
{
    return "." + lowerCaseExtension(path) == kProjectExtension;
}

Project parseProject(std::span<const std::uint8_t> file, const fs::path& folder)
{
    const JsonValue root = JsonValue::parse(file);
    root.expectFormat(kFormat, kVersion);
    root.allowOnly({"format", "version", "budget_bytes", "textures"});

    Project project;
    if (const std::optional<JsonValue> budget = root.find("budget_bytes")) {
        project.budgetBytes = budget->count();
    }
    const fs::path base = normalPath(folder);
    for (const JsonValue& texture : root.at("textures").elements()) {
        Request request = readRequest(texture, RequestPart::Whole, "source");
        project.textures.push_back({readSource(texture.at("source"), base), std::move(request)});
    }
    return project;
}

std::string serialiseProject(const Project& project, const fs::path& folder)
{
    nlohmann::ordered_json root{{"format", kFormat}, {"version", kVersion}};
    if (project.budgetBytes) {
        root["budget_bytes"] = std::max<std::uint64_t>(*project.budgetBytes, 1);
    }
    auto& textures = root["textures"] = nlohmann::ordered_json::array();
    const fs::path base = normalPath(folder);
    for (const ProjectTexture& texture : project.textures) {
        textures.push_back(textureJson(texture, base));
    }
    return jsonFileText(root);
}

Project readProject(const fs::path& path)
{
    const std::vector<std::uint8_t> file = readFile(path);
    try {
        return parseProject(file, path.parent_path());
    } catch (const Error& error) {
        throw error.inFile(path);
    }
}

void writeProject(const fs::path& path, const Project& project)
{
    writeFile(path, serialiseProject(project, path.parent_path()));
}

} // namespace weft
