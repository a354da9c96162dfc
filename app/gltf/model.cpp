#include "app/gltf/model.h"

#include "app/gltf/glb.h"
#include "app/gltf/model_checks.h"
#include "app/gltf/uri.h"
#include "app/project/paths.h"
#include "core/io/byte_reader.h"
#include "core/io/file.h"

#include <tiny_gltf.h>

#include <set>

namespace weft::gltf {
namespace {

namespace fs = std::filesystem;

/// Many images may name one range or file, and each gets a copy.
constexpr std::uint64_t kMaxResourceBytes = std::uint64_t{8} << 30;

Json parseJson(std::span<const std::uint8_t> characters)
{
    try {
        // Older versions of the library cannot parse unsigned characters with libc++.
        return Json::parse(io::asCharacters(characters));
    } catch (const Json::parse_error& error) {
        throw Error(Failure::File,
                    text("not a glTF model, or a damaged one: the JSON is wrong at byte %1", error.byte));
    } catch (const Json::out_of_range&) {
        throw damaged(text("a number is too large"));
    }
}

std::shared_ptr<const tinygltf::Model> parseWithLibrary(Json json)
{
    // The library would open any path that these name, and decode every image.
    json.erase("buffers");
    json.erase("images");
    // It also refuses indices without a buffer view, which is how KHR_draco_mesh_compression has them.
    for (Json& mesh : json["meshes"]) {
        for (Json& primitive : mesh["primitives"]) {
            const Json& indices = member(primitive, "indices");
            if (!indices.is_null() && !json["accessors"][indices.get<std::size_t>()].contains("bufferView")) {
                primitive.erase("indices");
            }
        }
    }
    const std::string characters = json.dump();
    auto parsed = std::make_shared<tinygltf::Model>();
    std::string complaint;
    std::string warnings;
    if (!tinygltf::TinyGLTF().LoadASCIIFromString(parsed.get(), &complaint, &warnings, characters.data(),
                                                  static_cast<unsigned>(characters.size()), {})) {
        complaint = complaint.substr(0, complaint.find('\n'));
        throw damaged(Text::verbatim(complaint.substr(0, complaint.find_last_not_of(". ") + 1)));
    }
    return parsed;
}

class ResourceReader {
public:
    ResourceReader(Model& model, const ReadBeside& readBeside) : m_model(model), m_readBeside(readBeside) {}

    void read(std::optional<std::span<const std::uint8_t>> binaryChunk)
    {
        readEach("buffers", m_model.buffers, [&](const Json& buffer) { return readBuffer(buffer, binaryChunk); });
        readEach("images", m_model.images, [&](const Json& image) { return readImage(image); });
    }

private:
    void readEach(const char* list, std::vector<Resource>& resources, const std::function<Resource(const Json&)>& one)
    {
        for (const Json& object : member(m_model.json, list)) {
            try {
                resources.push_back(one(object));
            } catch (const Error& error) {
                throw Error(Failure::File, text("%1[%2]: %3", list, resources.size(), error.message()));
            }
            m_bytesHeld += resources.back().bytes.size();
            if (m_bytesHeld > kMaxResourceBytes) {
                throw Error(Failure::File, text("its buffers and images take more than 8 GiB"));
            }
        }
    }

    Resource readUri(const Json& uri)
    {
        if (!uri.is_string()) {
            throw Error(Failure::File, text("it has no data"));
        }
        const auto& spelt = uri.get_ref<const std::string&>();
        if (isDataUri(spelt)) {
            return {dataOfUri(spelt)};
        }
        Resource resource{.file = pathOfUri(spelt)};
        resource.bytes = m_readBeside(resource.file);
        m_model.fileBytes += m_counted.insert(resource.file).second ? resource.bytes.size() : 0;
        return resource;
    }

    Resource readBuffer(const Json& buffer, std::optional<std::span<const std::uint8_t>> binaryChunk)
    {
        Resource resource;
        if (!buffer.contains("uri") && m_model.buffers.empty() && binaryChunk) {
            resource.bytes.assign(binaryChunk->begin(), binaryChunk->end());
        } else if (!buffer.contains("uri") && buffer.contains("extensions")) {
            return resource;
        } else {
            resource = readUri(member(buffer, "uri"));
        }
        const std::size_t length = buffer.at("byteLength");
        if (resource.bytes.size() < length) {
            throw Error(Failure::File, text("it is cut short: %1 of %2 bytes", resource.bytes.size(), length));
        }
        resource.bytes.resize(length);
        return resource;
    }

    Resource readImage(const Json& image)
    {
        if (!image.contains("bufferView")) {
            return readUri(member(image, "uri"));
        }
        const tinygltf::BufferView& view = m_model.parsed->bufferViews.at(image.at("bufferView"));
        const Bytes& buffer = m_model.buffers.at(view.buffer).bytes;
        if (buffer.empty() || image.contains("uri")) {
            throw Error(Failure::File, buffer.empty() ? text("it has no data") : text("it has two sources of data"));
        }
        const auto bytes = std::span(buffer).subspan(view.byteOffset, view.byteLength);
        return {{bytes.begin(), bytes.end()}};
    }

    Model& m_model;
    const ReadBeside& m_readBeside;
    std::set<fs::path> m_counted;
    std::uint64_t m_bytesHeld = 0;
};

} // namespace

Model parseModel(std::span<const std::uint8_t> file, const ReadBeside& readBeside)
{
    GlbChunks chunks = isGlb(file) ? splitGlb(file) : GlbChunks{file};
    Model model{.json = parseJson(chunks.json), .otherChunks = std::move(chunks.others), .fileBytes = file.size()};
    checkDocument(model.json);
    model.parsed = parseWithLibrary(model.json);
    checkAccessors(*model.parsed);
    checkHierarchy(*model.parsed);
    ResourceReader(model, readBeside).read(chunks.binary);
    return model;
}

Model readModel(const fs::path& path)
{
    const Bytes file = readFile(path);
    const fs::path folder = realPath(normalPath(path).parent_path());
    try {
        return parseModel(file, [&](const fs::path& relative) {
            const fs::path named = realPath(folder / relative);
            if (!isWithin(named, folder)) {
                throw Error(Failure::File, text("the URI '%1' leads outside the model's folder", relative));
            }
            std::error_code ignored;
            if (fs::is_other(named, ignored)) {
                throw Error(Failure::File, text("the URI '%1' names no file", relative));
            }
            return readFile(named);
        });
    } catch (const Error& error) {
        throw error.inFile(path);
    }
}

std::string imageName(const Model& model, std::size_t image)
{
    const Json& name = member(model.json.at("images").at(image), "name");
    if (const fs::path& file = model.images.at(image).file; !file.empty()) {
        return toUtf8(file.filename());
    }
    return name.is_string() && !name.get<std::string>().empty() ? name.get<std::string>()
                                                                : "image " + std::to_string(image);
}

const Json& member(const Json& object, const char* key)
{
    static const Json null;
    const auto found = object.find(key);
    return found == object.end() ? null : *found;
}

void forEachMember(const Json& value, const MemberVisitor& visit, const std::string& extension)
{
    if (value.is_array()) {
        for (const Json& element : value) {
            forEachMember(element, visit, extension);
        }
    } else if (value.is_object()) {
        for (const auto& [key, child] : value.get_ref<const Json::object_t&>()) {
            if (key == "extensions" && child.is_object()) {
                for (const auto& [name, contents] : child.get_ref<const Json::object_t&>()) {
                    forEachMember(contents, visit, name);
                }
            } else if (key != "extras") {
                visit(key, child, extension);
                forEachMember(child, visit, extension);
            }
        }
    }
}

} // namespace weft::gltf
