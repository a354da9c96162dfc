#include "app/gltf/compress_model.h"

#include "app/batch/budget.h"
#include "app/batch/digest.h"
#include "app/batch/texture_queue.h"
#include "app/gltf/model_writer.h"
#include "app/gltf/uri.h"
#include "app/project/paths.h"
#include "core/codec/registry.h"
#include "core/image/convert.h"

#include <set>

namespace weft::gltf {
namespace {

namespace fs = std::filesystem;

/// glTF tells loaders to ignore what an image's metadata says.
constexpr LoadOptions kAsStored{ImageLayout::PreferRgba8, Orientation::Ignore};

/// Serves a model's images, under names that say which each is.
class ModelImages : public SourceStore {
public:
    explicit ModelImages(const Model& model) : m_model(model) {}

    fs::path add(const TextureGroup& group)
    {
        fs::path name = pathFromUtf8("textures[" + std::to_string(group.textures.front()) + "], " +
                                     imageName(m_model, group.image));
        m_groups.emplace(name, group);
        return name;
    }

    [[nodiscard]] Shape shapeOf(const fs::path& name) const
    {
        try {
            const Shape shape = probeSource(bytesOf(name)).shape;
            if (shape.slices() > 1) {
                throw Error(Failure::File, text("a glTF texture cannot be a cube or an array"));
            }
            return shape;
        } catch (const Error& error) {
            throw error.inFile(name);
        }
    }

    [[nodiscard]] SourceImages open(const fs::path& name, const LoadOptions& options) const
    {
        try {
            OpenedSource opened = parseSource(bytesOf(name), options);
            opened.slices.front() =
                withUsedChannels(std::move(opened.slices.front()), m_groups.at(name).usage.channels);
            return sourceImages(std::move(opened));
        } catch (const Error& error) {
            throw error.inFile(name);
        }
    }

    [[nodiscard]] std::size_t texelsOf(const TextureRecipe& recipe) const override
    {
        return shapeOf(recipe.source).topTexelCount();
    }

    [[nodiscard]] TextureInput read(const TextureRecipe& recipe) const override
    {
        const fs::path& name = recipe.source;
        return {recipe, digest(bytesOf(name)) + m_groups.at(name).usage.channels.to_string(),
                [this](const fs::path& file, const LoadOptions& options) { return open(file, options); }};
    }

private:
    [[nodiscard]] const Bytes& bytesOf(const fs::path& name) const
    {
        return m_model.images[m_groups.at(name).image].bytes;
    }

    const Model& m_model;
    std::map<fs::path, TextureGroup> m_groups;
};

ProjectTexture recipeFor(const TextureGroup& group, ModelImages& images, const ModelOptions& options)
{
    ProjectTexture texture{{.source = images.add(group), .request = options.request}};
    // Refuses what is no image before anything is encoded.
    std::ignore = images.shapeOf(texture.source);
    texture.request.texture = group.options(true);
    if (group.options(false) != group.options(true)) {
        const Image image = toRgba8(images.open(texture.source, kAsStored).images.front());
        texture.request.texture = group.options(hasAlpha(channelsInUse(image)));
    }
    texture.preparation.orientation = kAsStored.orientation;
    if (options.amend) {
        options.amend(texture);
    }
    texture.preparation.flipGreen = texture.preparation.flipGreen && texture.request.texture.kind == Kind::Normal;
    checkRecipe(texture);
    return texture;
}

std::vector<Text> notesOn(const Model& model, const std::vector<TextureGroup>& groups)
{
    std::vector<Text> notes;
    std::size_t left = member(model.json, "textures").size();
    for (const TextureGroup& group : groups) {
        left -= group.textures.size();
    }
    if (left > 0) {
        notes.push_back(
            text("textures that have WEFT_texture already, or no image that Weft reads, stay as they are: %1", left));
    } else if (groups.empty()) {
        notes.push_back(text("the model has no textures"));
    }
    forEachMember(model.json, [&](const std::string& key, const Json& value, const std::string& extension) {
        if (key == "uri" && !extension.empty() && value.is_string() && !isDataUri(value.get<std::string>())) {
            notes.push_back(text("%1 names the file '%2', which is not copied", extension, value.get<std::string>()));
        }
    });
    return notes;
}

/// Fills the report's textures, and returns their files. Every texture is tried, so the same error is thrown each time.
std::vector<Replacement> encodeTextures(const Model& model, const ModelOptions& options, ModelReport& report,
                                        const Job& job)
{
    const std::vector<TextureGroup> groups = groupTextures(model);
    report.notes = notesOn(model, groups);
    ModelImages images(model);
    Project project{
        .budgetBytes = options.budgetBytes, .tune = options.request.tune, .allowDownscale = options.allowDownscale};
    for (const TextureGroup& group : groups) {
        project.textures.push_back(recipeFor(group, images, options));
    }
    const double shared = options.budgetBytes ? 0.8 : 0;
    const Shares shares = options.budgetBytes
                              ? shareBudget(project, {.cache = options.cache, .sources = &images}, job.part(0, shared))
                              : Shares(groups.size());

    std::vector<Replacement> replacements(groups.size());
    std::vector<std::optional<Error>> errors(groups.size());
    report.textures.resize(groups.size());
    const auto encode = [&](std::size_t i, const Job& part) {
        const ProjectTexture& texture = project.textures[i];
        const std::optional<Share>& share = shares[i];
        // A texture without a share is tried all the same, to learn what is wrong with it.
        TextureInput input = images.read(
            options.budgetBytes ? withShare(texture, share.value_or(Share{Target::psnr(kDefaultPsnr)})) : texture);
        EncodedTexture encoded = encodeCached(input, options.cache, part);
        if (encoded.summary.miss && !share) {
            throw Error(Failure::Target, *encoded.summary.miss).inFile(texture.source);
        }
        if (const std::optional<Text> note = share ? describeDownscale(*share) : std::nullopt) {
            encoded.summary.notes.push_back(*note);
        }
        replacements[i] = {groups[i], serialisePackedFile(encoded.texture, Container::Weft)};
        Shape before = images.shapeOf(texture.source);
        before.levels = groups[i].mips ? fullLevelCount(before.size) : 1;
        report.textures[i] = {imageName(model, groups[i].image),
                              groups[i].textures,
                              texture.request.texture,
                              std::move(encoded.summary),
                              model.images[groups[i].image].bytes.size(),
                              replacements[i].file.size(),
                              before.texelCount() * sizeof(Rgba8)};
    };
    forEachTexture(
        groups.size(), job.part(shared, 1), [&](std::size_t i) { return images.texelsOf(project.textures[i]); },
        [&](std::size_t i, const Job& part) {
            try {
                encode(i, part);
            } catch (const Error& error) {
                errors[i] = error;
            }
        });
    for (const std::optional<Error>& error : errors) {
        if (error) {
            throw Error(*error);
        }
    }
    return replacements;
}

std::set<fs::path> filesOf(const Model& model, const fs::path& path)
{
    std::set<fs::path> files{realPath(path)};
    for (const std::vector<Resource>* resources : {&model.buffers, &model.images}) {
        for (const Resource& resource : *resources) {
            if (!resource.file.empty()) {
                files.insert(realPath(path.parent_path() / resource.file));
            }
        }
    }
    return files;
}

} // namespace

ModelReport compressModel(const fs::path& input, const fs::path& output, const ModelOptions& options, const Job& job)
{
    if (lowerCaseExtension(output) != "gltf" && lowerCaseExtension(output) != "glb") {
        throw Error(Failure::Usage, text("a model's name must end in .gltf or .glb")).inFile(output);
    }
    if (options.request.container != Container::Weft) {
        throw Error(Failure::Usage, text("WEFT_texture holds only .weft files"));
    }
    for (const std::string& codec : options.request.codecs) {
        if (!findCodec(codec).description().capabilities.holds(Container::Weft)) {
            throw Error(Failure::Usage, text("WEFT_texture holds only .weft files, so leave %1 out: the loader turns "
                                             "them into a hardware format",
                                             codec));
        }
    }
    checkRequest(options.request);
    refuseOverwritingInput(input, output);

    Model model = readModel(input);
    const std::set<fs::path> inputs = filesOf(model, input);
    ModelReport report{.downloadBefore = model.fileBytes};
    std::vector<FileContents> files;
    try {
        replaceTextures(model, encodeTextures(model, options, report, job), options.fallback);
        files = serialiseModel(std::move(model), output);
    } catch (const Error& error) {
        throw error.inFile(input);
    }
    for (const FileContents& file : files) {
        if (const auto read = inputs.find(realPath(file.path)); read != inputs.end()) {
            refuseOverwritingInput(*read, file.path);
        }
        report.files.push_back(file.path);
        report.downloadAfter += file.bytes.size();
    }
    for (const ModelTexture& texture : report.textures) {
        report.videoBefore += texture.videoBefore;
        report.videoAfter += texture.summary.figures.bytes;
    }
    job.check();
    writeFiles(files);
    return report;
}

} // namespace weft::gltf
