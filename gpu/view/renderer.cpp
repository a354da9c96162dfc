#include "gpu/view/renderer.h"

#include "core/codec/registry.h"

namespace weft::gpu {

OverlayChoice::OverlayChoice(const Subject& subject, const Shot& shot)
{
    if (hasOverlay(subject, shot.overlay)) {
        m_key = shot.overlay;
        m_level = levelRange(shot, subject.info())[0];
    }
}

Image OverlayChoice::draw(const Subject& subject, const Job& job) const
{
    return m_key.empty() ? Image() : codecOf(*subject.packed()).overlay(*subject.packed(), m_key, m_level, job);
}

bool hasOverlay(const Subject& subject, std::string_view key)
{
    return subject.packed() != nullptr &&
           std::ranges::count(codecOf(*subject.packed()).description().overlays, key, &OverlayDescription::key) > 0;
}

std::array<float, 4> countedChannels(ChannelView view, Channels channels)
{
    if (view <= ChannelView::Rgb) {
        return {1, 1, channels == Channels::NormalXy ? 0.0F : 1.0F, view == ChannelView::All ? 1.0F : 0.0F};
    }
    std::array<float, 4> counted{};
    counted.at(static_cast<int>(view) - static_cast<int>(ChannelView::Red)) = 1;
    return counted;
}

std::array<int, 2> levelRange(const Shot& shot, const TextureInfo& info)
{
    const int last = info.levels - 1;
    return {std::min(shot.level.value_or(0), last), std::min(shot.level.value_or(last), last)};
}

} // namespace weft::gpu
