#include "gpu/view/gl_renderer.h"

#include "core/codec/registry.h"
#include "core/image/colour.h"
#include "gpu/offscreen_decoder.h"

#include <qopengl.h>

namespace weft::gpu {
namespace {

/// Enough for every scene and both filters of a dozen decoders.
constexpr std::size_t kKeptPasses = 40;

Texture plainTexture(const Image& image)
{
    return Texture::fromLevels(std::array{&image}, {});
}

Texture heatScale()
{
    Image scale = Image::rgba8({256, 1});
    for (int x = 0; x < scale.width(); ++x) {
        scale.row<Rgba8>(0)[x] = heatColour(static_cast<float>(x) / 255);
    }
    return plainTexture(scale);
}

Texture uploadOriginal(const Source& source)
{
    std::vector<const Image*> levels(source.info().levels);
    for (int level = 0; level < source.info().levels; ++level) {
        levels[level] = &source.level(level);
    }
    return Texture::fromLevels(levels, source.info().wrap);
}

Texture uploadDecoded(const PackedTexture& texture, const Job& job)
{
    std::vector<Image> images(texture.info().levels);
    std::vector<const Image*> levels(images.size());
    for (int level = 0; level < texture.info().levels; ++level) {
        images[level] = decodeLevel(texture, level, job);
        levels[level] = &images[level];
    }
    return Texture::fromLevels(levels, texture.info().wrap);
}

void setPose(Pass& pass, const Shot& shot)
{
    pass.set("picture_size", shot.size.width, shot.size.height)
        .set("turn", shot.pose.turn)
        .set("tilt", shot.pose.tilt)
        .set("magnification", shot.pose.magnification);
}

void setWrap(Pass& pass, const Shot& shot, Wrap wrap)
{
    pass.set("wrap", std::array{static_cast<unsigned>(wrap.u), static_cast<unsigned>(wrap.v)})
        .set("repeat_clamped", static_cast<int>(shot.scene != Scene::Flat));
}

} // namespace

GlRenderer::GlRenderer(int maxSide)
    : m_maxSide(std::min(maxSide, maxTextureSide())),
      m_heatScale(heatScale()),
      m_surface(GL_RGBA32F),
      m_values{RenderTarget(GL_RGBA16), RenderTarget(GL_RGBA16)},
      m_picture(GL_RGBA8),
      m_texelSurface(GL_RGBA32F),
      m_texelValue(GL_RGBA16)
{
}

void GlRenderer::keepOnly(const Subjects& subjects)
{
    m_residents.remove_if([&](const Resident& kept) { return std::ranges::count(subjects, kept.subject) == 0; });
}

Text GlRenderer::reasonForCpuDecode(const Subject& subject) const
{
    const auto kept = std::ranges::find(m_residents, subject, &Resident::subject);
    return kept == m_residents.end() ? Text() : kept->reasonForCpuDecode;
}

GlRenderer::Resident& GlRenderer::resident(const Subject& subject, const Job& job)
{
    if (const auto kept = std::ranges::find(m_residents, subject, &Resident::subject); kept != m_residents.end()) {
        return *kept;
    }
    const Payload* payload = subject.packed() != nullptr ? subject.packed()->payload() : nullptr;
    checkFits(payload != nullptr ? payload->size() : subject.info().size, m_maxSide);
    if (const Source* original = subject.original()) {
        return m_residents.emplace_back(
            Resident{subject, uploadOriginal(*original), plainShader(original->info().channels)});
    }
    const PackedTexture& packed = *subject.packed();
    std::optional<Texture> texture =
        payload != nullptr ? Texture::fromPayload(*payload) : Texture::fromBlocks(*packed.blocks());
    if (texture) {
        return m_residents.emplace_back(Resident{subject, std::move(*texture), samplingShader(packed)});
    }
    return m_residents.emplace_back(Resident{subject, uploadDecoded(packed, job), samplingShader(packed),
                                             text("the graphics driver cannot sample %1", packed.codecName())});
}

Pass& GlRenderer::pass(const std::string& file, const std::string& variant, const ShaderSubstitutions& substitutions)
{
    const std::string name = file + ' ' + variant;
    const auto kept = std::ranges::find_if(m_passes, [&](const auto& entry) { return entry.first == name; });
    if (kept != m_passes.end()) {
        m_passes.splice(m_passes.begin(), m_passes, kept);
    } else {
        m_passes.emplace_front(name, std::make_unique<Pass>(file, substitutions));
        m_passes.resize(std::min(m_passes.size(), kKeptPasses));
    }
    return m_passes.front().second->use();
}

void GlRenderer::drawSurface(RenderTarget& surface, const Shot& shot, Size textureSize, const Job& job)
{
    surface.use(shot.size);
    if (shot.scene == Scene::Flat) {
        const Placement& placement = shot.placement;
        pass("flat.glsl")
            .set("corner", placement.corner[0], placement.corner[1])
            .set("extent", textureSize.width * placement.zoom, textureSize.height * placement.zoom)
            .set("lod", shot.flatLod())
            .set("margin", placement.tiled ? 1.0 : 0.0)
            .draw(shot.size, job);
        return;
    }
    static constexpr std::array kShapes{"", "hit_cube", "hit_tunnel", "hit_plane", "hit_sphere"};
    const std::string shape = kShapes.at(static_cast<std::size_t>(shot.scene));
    Pass& solid = pass("solid.glsl", shape, {{"WEFT_SHAPE", shape}});
    setPose(solid, shot);
    solid.set("texture_size", textureSize.width, textureSize.height).draw(shot.size, job);
}

double GlRenderer::decode(RenderTarget& values, const RenderTarget& surface, const Resident& from, const Shot& shot,
                          const Job& job)
{
    const TextureInfo& info = from.subject.info();
    const std::string nearest = shot.filter == Filter::Nearest ? "1" : "0";
    values.use(shot.size);
    surface.bind(0);
    from.texture.bind(1);
    Pass& decoder = pass(
        "decode.glsl", from.shader.function + ' ' + nearest,
        {{"WEFT_DECODER", from.shader.source}, {"WEFT_FUNCTION", from.shader.function}, {"WEFT_NEAREST", nearest}});
    setWrap(decoder, shot, info.wrap);
    const auto [least, greatest] = levelRange(shot, info);
    return decoder.set("surface", 0)
        .set("payload", 1)
        .set("texture_size", info.size)
        .set("lod_range", least, greatest)
        .set("blend_levels", static_cast<int>(shot.filter == Filter::Trilinear))
        .draw(shot.size, job);
}

QImage GlRenderer::finish(Pass& last, const Shot& shot, const TextureInfo& info, const Job& job)
{
    m_picture.use(shot.size);
    m_surface.bind(0);
    last.set("surface", 0)
        .set("channel_view", static_cast<int>(shot.channels))
        .set("alpha_is_coverage", static_cast<int>(info.alphaIsCoverage()))
        .draw(shot.size, job);
    QImage image(shot.size.width, shot.size.height, kPictureFormat);
    m_picture.readInto(image);
    return image;
}

Picture GlRenderer::draw(const Subject& subject, const Shot& shot, const Job& job)
{
    const TextureInfo& info = subject.info();
    Resident& from = resident(subject, job);
    if (const OverlayChoice wanted(subject, shot); wanted != from.overlayChoice) {
        const Image overlay = wanted.draw(subject, job);
        from.overlay = overlay.empty() ? std::nullopt : std::optional(plainTexture(overlay));
        from.overlayChoice = wanted;
    }
    drawSurface(m_surface, shot, info.size, job);
    const double seconds = decode(m_values[0], m_surface, from, shot, job);

    const std::string lit = shot.scene == Scene::Sphere ? "1" : "0";
    Pass& show = pass("show.glsl", lit, {{"WEFT_LIT", lit}});
    m_values[0].bind(1);
    (from.overlay ? *from.overlay : m_heatScale).bind(2);
    setPose(show, shot);
    setWrap(show, shot, info.wrap);
    const double greenUp = shot.greenDown ? -1 : 1;
    show.set("values", 1)
        .set("overlay", 2)
        .set("has_overlay", static_cast<int>(from.overlay.has_value()))
        .set("green_up", info.kind == Kind::Normal ? greenUp : 0);
    return {finish(show, shot, info, job), seconds};
}

Picture GlRenderer::drawDifference(const Subjects& subjects, const Shot& shot, double gain, const Job& job)
{
    const TextureInfo& info = subjects[1].info();
    drawSurface(m_surface, shot, info.size, job);
    double seconds = 0;
    for (std::size_t side = 0; side < subjects.size(); ++side) {
        seconds += decode(m_values[side], m_surface, resident(subjects[side], job), shot, job);
    }
    m_values[0].bind(1);
    m_values[1].bind(2);
    m_heatScale.bind(3);
    Pass& difference = pass("difference.glsl");
    difference.set("values_a", 1)
        .set("values_b", 2)
        .set("heat_scale", 3)
        .set("counted", countedChannels(shot.channels, info.channels))
        .set("gain", gain);
    return {finish(difference, shot, info, job), seconds};
}

std::array<float, 4> GlRenderer::valueAt(const Subject& subject, Point texel, int level, const Job& job)
{
    // A picture of one pixel, whose centre is the texel's.
    const Size size = subject.info().size;
    const Size levelSize = size.atLevel(level);
    const Shot shot{.size = {1, 1},
                    .placement = {{0.5 - (texel.x + 0.5) * size.width / levelSize.width,
                                   0.5 - (texel.y + 0.5) * size.height / levelSize.height}},
                    .level = level};
    drawSurface(m_texelSurface, shot, size, job);
    decode(m_texelValue, m_texelSurface, resident(subject, job), shot, job);
    return m_texelValue.firstPixel();
}

} // namespace weft::gpu
