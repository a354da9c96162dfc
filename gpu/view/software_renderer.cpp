#include "gpu/view/software_renderer.h"

#include "core/base/parallel.h"
#include "core/codec/registry.h"
#include "core/image/colour.h"

#include <QPointF>
#include <QVector4D>

namespace weft::gpu {
namespace {

QVector4D texelValue(const Image& image, int x, int y)
{
    if (image.isRgba8()) {
        const Rgba8 texel = image.row<Rgba8>(y)[x];
        return QVector4D(texel[0], texel[1], texel[2], texel[3]) / 255;
    }
    const float grey = static_cast<float>(image.row<std::uint16_t>(y)[x]) / 65535;
    return {grey, grey, grey, 1};
}

int floorToInt(double value)
{
    return static_cast<int>(std::floor(value));
}

QVector4D wrappedValue(const Image& image, int x, int y, Wrap wrap)
{
    return texelValue(image, wrapCoordinate(x, image.width(), wrap.u), wrapCoordinate(y, image.height(), wrap.v));
}

QVector4D nearest(const Image& image, QPointF uv, Wrap wrap)
{
    return wrappedValue(image, floorToInt(uv.x() * image.width()), floorToInt(uv.y() * image.height()), wrap);
}

QVector4D mix(QVector4D from, QVector4D to, double share)
{
    return from + (to - from) * static_cast<float>(share);
}

QVector4D bilinear(const Image& image, QPointF uv, Wrap wrap)
{
    const QPointF position(uv.x() * image.width() - 0.5, uv.y() * image.height() - 0.5);
    const int x = floorToInt(position.x());
    const int y = floorToInt(position.y());
    const auto along = [&](int row) {
        return mix(wrappedValue(image, x, row, wrap), wrappedValue(image, x + 1, row, wrap), position.x() - x);
    };
    return mix(along(y), along(y + 1), position.y() - y);
}

/// The channels on show, premultiplied where alpha is coverage.
QVector4D visible(QVector4D value, const Shot& shot, const TextureInfo& info)
{
    const bool weighted = shot.channels == ChannelView::All && info.alphaIsCoverage();
    return weighted ? value * QVector4D(value.w(), value.w(), value.w(), 1) : value;
}

QVector4D shown(QVector4D value, const Shot& shot, const TextureInfo& info)
{
    if (shot.channels >= ChannelView::Red) {
        const float grey = value[static_cast<int>(shot.channels) - static_cast<int>(ChannelView::Red)];
        return {grey, grey, grey, 1};
    }
    if (shot.channels != ChannelView::All || !info.alphaIsCoverage()) {
        value.setW(1);
    }
    return visible(value, shot, info);
}

/// A picture in which each pixel that the texture covers has the colour of its texture coordinate.
template <typename ColourAt>
Picture paint(const Shot& shot, Size textureSize, const Job& job, const ColourAt& colourAt)
{
    const Placement& placement = shot.placement;
    const double margin = placement.tiled ? 1 : 0;
    const auto inside = [margin](double coordinate) { return coordinate >= -margin && coordinate < 1 + margin; };
    QImage image(shot.size.width, shot.size.height, kPictureFormat);
    auto* const pixels = reinterpret_cast<Rgba8*>(image.bits());
    parallelFor(shot.size.height, 16, job, [&](std::size_t begin, std::size_t end) {
        for (std::size_t y = begin; y < end; ++y) {
            const double v =
                (static_cast<double>(y) + 0.5 - placement.corner[1]) / (textureSize.height * placement.zoom);
            for (int x = 0; x < shot.size.width; ++x) {
                const double u = (x + 0.5 - placement.corner[0]) / (textureSize.width * placement.zoom);
                pixels[y * shot.size.width + x] = inside(u) && inside(v) ? colourAt(QPointF(u, v)) : Rgba8{};
            }
        }
    });
    return {image};
}

} // namespace

/// A subject as one shot filters it.
class SoftwareRenderer::Sampler {
public:
    Sampler(Decoded& from, const Shot& shot, const Job& job) : m_wrap(from.subject.info().wrap), m_filter(shot.filter)
    {
        const auto [least, greatest] = levelRange(shot, from.subject.info());
        const double lod = std::clamp<double>(shot.flatLod(), least, greatest);
        const int level = floorToInt(m_filter == Filter::Trilinear ? lod : lod + 0.5);
        m_blend = m_filter == Filter::Trilinear ? lod - level : 0;
        m_finer = &from.level(level, job);
        m_coarser = m_blend > 0 ? &from.level(level + 1, job) : nullptr;
    }

    QVector4D operator()(QPointF uv) const
    {
        if (m_filter == Filter::Nearest) {
            return nearest(*m_finer, uv, m_wrap);
        }
        const QVector4D finer = bilinear(*m_finer, uv, m_wrap);
        return m_coarser != nullptr ? mix(finer, bilinear(*m_coarser, uv, m_wrap), m_blend) : finer;
    }

private:
    Wrap m_wrap;
    Filter m_filter;
    const Image* m_finer;
    const Image* m_coarser;
    double m_blend;
};

const Image& SoftwareRenderer::Decoded::level(int level, const Job& job)
{
    if (const Source* original = subject.original()) {
        return original->level(level);
    }
    if (!levels.contains(level)) {
        levels.emplace(level, decodeLevel(*subject.packed(), level, job));
    }
    return levels.at(level);
}

SoftwareRenderer::Decoded& SoftwareRenderer::decoded(const Subject& subject)
{
    const auto kept = std::ranges::find(m_decoded, subject, &Decoded::subject);
    return kept != m_decoded.end() ? *kept : m_decoded.emplace_back(Decoded{subject});
}

void SoftwareRenderer::keepOnly(const Subjects& subjects)
{
    m_decoded.remove_if([&](const Decoded& kept) { return std::ranges::count(subjects, kept.subject) == 0; });
}

Picture SoftwareRenderer::draw(const Subject& subject, const Shot& shot, const Job& job)
{
    const TextureInfo& info = subject.info();
    Decoded& from = decoded(subject);
    if (const OverlayChoice wanted(subject, shot); wanted != from.overlayChoice) {
        from.overlay = wanted.draw(subject, job);
        from.overlayChoice = wanted;
    }
    const Sampler sample(from, shot, job);
    return paint(shot, info.size, job, [&](QPointF uv) {
        QVector4D colour = shown(sample(uv), shot, info);
        if (!from.overlay.empty()) {
            const QVector4D mark = nearest(from.overlay, uv, info.wrap);
            colour = mix(colour, {mark.x(), mark.y(), mark.z(), 1}, mark.w());
        }
        colour *= 255;
        return Rgba8{roundToByte(colour[0]), roundToByte(colour[1]), roundToByte(colour[2]), roundToByte(colour[3])};
    });
}

Picture SoftwareRenderer::drawDifference(const Subjects& subjects, const Shot& shot, double gain, const Job& job)
{
    const TextureInfo& info = subjects[1].info();
    const Sampler a(decoded(subjects[0]), shot, job);
    const Sampler b(decoded(subjects[1]), shot, job);
    const std::array<float, 4> counted = countedChannels(shot.channels, info.channels);
    return paint(shot, info.size, job, [&](QPointF uv) {
        const QVector4D error = visible(a(uv), shot, info) - visible(b(uv), shot, info);
        float largest = 0;
        for (int c = 0; c < 4; ++c) {
            largest = std::max(largest, counted[c] * std::abs(error[c]));
        }
        return heatColour(largest * static_cast<float>(gain));
    });
}

std::array<float, 4> SoftwareRenderer::valueAt(const Subject& subject, Point texel, int level, const Job& job)
{
    const QVector4D value = texelValue(decoded(subject).level(level, job), texel.x, texel.y);
    return {value[0], value[1], value[2], value[3]};
}

} // namespace weft::gpu
