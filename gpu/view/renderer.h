#pragma once

#include "gpu/view/shot.h"

#include <QImage>

namespace weft::gpu {

using Subjects = std::array<Subject, 2>;

struct Picture {
    /// RGBA with premultiplied alpha, of the shot's size; transparent where there is no texture.
    QImage image;
    /// The time that decoding took, without uploading and compiling.
    double decodeSeconds = 0;
};

/// Draws subjects, and keeps what it made of them for the next picture. One thread at a time.
class Renderer {
public:
    Renderer() = default;
    virtual ~Renderer() = default;
    Renderer(const Renderer&) = delete;
    Renderer& operator=(const Renderer&) = delete;

    /// Frees what it keeps for any other subject.
    virtual void keepOnly(const Subjects& subjects) = 0;

    [[nodiscard]] virtual Picture draw(const Subject& subject, const Shot& shot, const Job& job) = 0;

    /// The largest difference in any channel on show, times `gain`, in the colours of heatColour().
    [[nodiscard]] virtual Picture drawDifference(const Subjects& subjects, const Shot& shot, double gain,
                                                 const Job& job) = 0;

    /// The value of a texel that exists.
    [[nodiscard]] virtual std::array<float, 4> valueAt(const Subject& subject, Point texel, int level,
                                                       const Job& job) = 0;
};

constexpr QImage::Format kPictureFormat = QImage::Format_RGBA8888_Premultiplied;

/// The overlay that a shot lays over one subject, if any.
class OverlayChoice {
public:
    OverlayChoice() = default;
    OverlayChoice(const Subject& subject, const Shot& shot);

    /// Empty when there is no overlay.
    [[nodiscard]] Image draw(const Subject& subject, const Job& job) const;
    bool operator==(const OverlayChoice&) const = default;

private:
    std::string m_key;
    int m_level = 0;
};

/// Whether the subject is packed by a codec that has this overlay.
bool hasOverlay(const Subject& subject, std::string_view key);

/// 1 for each channel that a difference counts, else 0. A normal map's Z follows from X and Y, and counts only alone.
std::array<float, 4> countedChannels(ChannelView view, Channels channels);

/// The least and the greatest level of detail at which the shot may read the texture.
std::array<int, 2> levelRange(const Shot& shot, const TextureInfo& info);

} // namespace weft::gpu
