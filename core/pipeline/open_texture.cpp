#include "core/pipeline/open_texture.h"

#include "core/container/slices.h"
#include "core/image/cube.h"
#include "core/image/edits.h"
#include "core/image/green_convention.h"
#include "core/image/resize.h"
#include "core/image/texel_images.h"
#include "core/pipeline/channel_pack.h"
#include "core/pipeline/platform_rules.h"

#include <utility>

namespace weft {
namespace {

namespace fs = std::filesystem;

/// All faces and layers together may have as many texels as the largest image.
constexpr std::size_t kMostTexels = std::size_t{kMaxImageSide} * kMaxImageSide;

void replaceEach(ImageSet& images, const std::function<Image(const Image&)>& change)
{
    for (std::shared_ptr<const Image>& image : images.slices) {
        image = std::make_shared<const Image>(change(*image));
    }
}

ImageSet setOf(std::vector<Image>&& slices, int faces)
{
    ImageSet images{.faces = faces};
    for (Image& slice : slices) {
        images.slices.push_back(std::make_shared<const Image>(std::move(slice)));
    }
    return images;
}

/// Takes each source through every step before it opens the next, so that only what is kept stays in memory.
class Preparer {
public:
    Preparer(const TextureRecipe& recipe, const Job& job, const SourceReader& read)
        : m_recipe(recipe),
          m_steps(recipe.preparation),
          m_paths(recipe.sources()),
          m_job(job),
          m_read(read),
          m_result{.request = recipe.request}
    {
    }

    PreparedTexture run()
    {
        m_result.request.importance = mask();
        if (m_steps.packs()) {
            add(packed(), m_recipe.source);
        } else {
            for (const fs::path& path : m_paths) {
                add(open(path), path);
            }
        }
        if (m_steps.cube && m_result.images.slices.size() % kCubeFaces != 0) {
            throw Error(Failure::Usage, text("a cube takes six images, or one cross, strip or panorama, and not %1",
                                             m_result.images.slices.size()))
                .inFile(m_recipe.source);
        }
        checkRowOrder();
        return std::move(m_result);
    }

private:
    [[nodiscard]] const TextureOptions& options() const { return m_result.request.texture; }

    [[nodiscard]] SourceImages read(const fs::path& path, ImageLayout layout) const
    {
        m_job.check();
        const LoadOptions how{layout, m_steps.orientation};
        SourceImages source = m_read ? m_read(path, how) : sourceImages(openSource(path, how, m_job.reportingTo({})));
        if (m_steps.flipY) {
            replaceEach(source.images, flippedRows);
        }
        return source;
    }

    [[nodiscard]] std::shared_ptr<const Image> mask() const
    {
        const ImportanceMask& given = m_recipe.importance;
        return given.file.empty() ? given.painted : read(given.file, ImageLayout::Stored).images.slices.front();
    }

    void note(const Text& words, const fs::path& path)
    {
        m_result.notes.push_back(m_paths.size() > 1 ? text("%1: %2", path.filename(), words) : words);
    }

    ImageSet open(const fs::path& path)
    {
        SourceImages source = read(path, ImageLayout::PreferRgba8);
        for (const Text& words : source.notes) {
            note(words, path);
        }
        Kind& kind = m_result.request.texture.kind;
        if (&path == m_paths.data() && m_recipe.defaultKind && kind == Kind::Colour) {
            const bool floats = source.images.front().sampleType() == SampleType::Float32;
            kind = m_steps.packs() ? Kind::Data : floats ? Kind::Hdr : source.kind.value_or(Kind::Colour);
        }
        return std::move(source.images);
    }

    ImageSet packed()
    {
        std::vector<std::shared_ptr<const Image>> sources;
        for (const fs::path& path : m_paths) {
            const ImageSet images = open(path);
            if (images.slices.size() > 1) {
                throw Error(Failure::Usage, text("a cube or an array cannot fill a packed channel")).inFile(path);
            }
            sources.push_back(images.slices.front());
        }
        return {{std::make_shared<const Image>(packChannels(sources, m_steps, options().wrap, m_result.notes, m_job))}};
    }

    void add(ImageSet images, const fs::path& path)
    {
        try {
            editChannels(images);
            if (options().kind == Kind::Normal && m_result.images.slices.empty()) {
                checkGreen(images.front(), path);
            }
            const bool isFace =
                images.front().width() == images.front().height() && (m_paths.size() > 1 || images.slices.size() > 1);
            if (m_steps.cube && images.faces == 1 && !isFace) {
                images = asCube(std::move(images), path);
            }
            checkFit(images);
            finish(images, path);
            m_result.images.faces = m_steps.cube ? kCubeFaces : images.faces;
            std::ranges::move(images.slices, std::back_inserter(m_result.images.slices));
        } catch (const Error& error) {
            throw error.inFile(path);
        }
    }

    void editChannels(ImageSet& images) const
    {
        if (m_steps.alpha == AlphaUse::Ignore && images.front().channels() % 2 == 0) {
            replaceEach(images, withoutAlpha);
        }
        std::array<bool, 4> channels = m_steps.invert;
        channels[1] = channels[1] != m_steps.flipGreen;
        if (channels == std::array<bool, 4>{}) {
            return;
        }
        if (options().kind == Kind::Hdr) {
            throw Error(Failure::Usage, text("light has no upper end, so an HDR channel cannot be inverted"));
        }
        replaceEach(images, [&](const Image& image) { return inverted(image, channels); });
    }

    void checkGreen(const Image& normals, const fs::path& path)
    {
        const std::optional<GreenConvention> found = detectGreenConvention(normals);
        if (!found) {
            return;
        }
        // The convention is that of the picture as its author saw it.
        const bool isDown = (found == GreenConvention::DirectX) != m_steps.flipY;
        const std::optional<Platform> wantsDown = firstWhere(m_recipe.request.platforms, &PlatformFacts::greenIsDown);
        if (wantsDown && !isDown) {
            note(text("its green looks like OpenGL's convention, and %1 expects DirectX's; flipping green "
                      "(--flip-green) turns one into the other",
                      nameOf(*wantsDown)),
                 path);
        } else if (!wantsDown && isDown) {
            note(text("its green looks like DirectX's convention, and OpenGL and glTF expect the other; flipping green "
                      "(--flip-green) turns one into the other"),
                 path);
        }
    }

    void checkRowOrder()
    {
        const Request& request = m_recipe.request;
        const auto platform = firstWhere(request.platforms, &PlatformFacts::showsBc7UpsideDown);
        if (platform && !m_steps.flipY && std::ranges::count(request.codecs, nameOf(BlockFormat::Bc7)) > 0) {
            m_result.notes.push_back(text("%1 imports bc7 upside down; --flip-y makes up for that", nameOf(*platform)));
        }
    }

    TexelImages asTexels(ImageSet&& images, const fs::path& path)
    {
        TexelImages texels = toTexelImages(std::exchange(images, {}), options().kind, SampleType::Unorm16, m_job);
        texels.info.wrap = options().wrap;
        for (const Text& words : texels.notes) {
            // A packed image belongs to none of its sources.
            m_steps.packs() ? m_result.notes.push_back(words) : note(words, path);
        }
        return texels;
    }

    ImageSet asCube(ImageSet&& images, const fs::path& path)
    {
        const Size size = images.front().size();
        if (images.slices.size() == 1 && (m_paths.size() == 1 || m_steps.array)) {
            if (isPanorama(size)) {
                const TexelImages texels = asTexels(std::move(images), path);
                return setOf(projectPanorama(texels.images.front(), texels.info, m_job), kCubeFaces);
            }
            if (std::vector<Image> faces = cutCubeFaces(images.front()); !faces.empty()) {
                return setOf(std::move(faces), kCubeFaces);
            }
        }
        throw Error(Failure::Usage,
                    text("a cube takes six square images, or one cross (4:3 or 3:4), strip (6:1 or 1:6) "
                         "or panorama (2:1), and this is %1×%2",
                         size.width, size.height));
    }

    /// Refuses a source that does not go with those before it, or that makes the texture too large.
    void checkFit(const ImageSet& images)
    {
        const Shape own = images.shape();
        const Shape first = m_first.value_or(own);
        m_first = first;
        if (own.size != first.size) {
            throw Error(Failure::Usage,
                        text("it is %1×%2 and the first image is %3×%4, but faces and layers must have one size",
                             own.size.width, own.size.height, first.size.width, first.size.height));
        }
        if (own.faces != first.faces) {
            throw Error(Failure::Usage, text("cubes and single images cannot be layers of one array"));
        }
        const std::size_t slices = m_result.images.slices.size() + images.slices.size();
        const int faces = m_steps.cube ? kCubeFaces : own.faces;
        checkShape({own.size, std::max(static_cast<int>(slices) / faces, 1), faces});
        const std::size_t leastSlices = std::max(slices, m_steps.packs() ? 1 : m_paths.size());
        if (finalSize(own.size).area() * leastSlices > kMostTexels) {
            throw Error(Failure::Usage, text("all faces and layers together may have at most %1×%1 texels; see "
                                             "--max-size",
                                             kMaxImageSide));
        }
    }

    [[nodiscard]] Size finalSize(Size size) const
    {
        return m_steps.maxSize ? scaledSize(size, m_steps.maxSize, sideMultipleFor(m_result.request)) : size;
    }

    void finish(ImageSet& images, const fs::path& path)
    {
        const Size size = finalSize(images.front().size());
        const bool scales = size != images.front().size();
        // Floats take their final layout now, so that the file's own need not stay in memory beside it.
        if (!scales && images.front().sampleType() != SampleType::Float32) {
            return;
        }
        TexelImages texels = asTexels(std::move(images), path);
        images = std::move(texels.images);
        if (scales) {
            replaceEach(images, [&](const Image& image) {
                return resized(image, size, texels.info, options().alphaCutoff, m_job);
            });
        }
    }

    const TextureRecipe& m_recipe;
    const Preparation& m_steps;
    const std::vector<fs::path> m_paths;
    const Job& m_job;
    const SourceReader& m_read;
    PreparedTexture m_result;
    std::optional<Shape> m_first;
};

} // namespace

SourceImages sourceImages(OpenedSource&& opened)
{
    return {setOf(std::move(opened.slices), opened.faces), opened.kind, std::move(opened.notes)};
}

PreparedTexture openTexture(const TextureRecipe& recipe, const Job& job, const SourceReader& read)
{
    checkRecipe(recipe);
    return Preparer(recipe, job, read).run();
}

} // namespace weft
