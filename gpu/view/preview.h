#pragma once

#include "gpu/view/gl_renderer.h"
#include "gpu/view/software_renderer.h"

namespace weft::gpu {

struct FrameRequest {
    Subjects subjects;
    Shot shot;
    /// With a gain, the frame is the heat map of both subjects, which must not be empty.
    std::optional<double> differenceGain;

    bool operator==(const FrameRequest&) const = default;
};

struct Frame {
    FrameRequest request;
    /// One for each subject that is not empty. A heat map is both.
    std::array<Picture, 2> pictures;
    /// Whether the CPU drew it all, which it does flat.
    bool software = false;
    /// Why some of it is the CPU's decode and not the graphics driver's.
    std::vector<Text> reasonsForCpuDecode;
    /// Why there are no pictures.
    Text failure;
};

struct TexelRequest {
    Subjects subjects;
    Point texel;
    int level = 0;
    std::string overlay;

    bool operator==(const TexelRequest&) const = default;
};

/// Nothing for a subject without that texel.
using Readings = std::array<std::optional<Reading>, 2>;

/// Draws with OpenGL what the driver can hold, and with the CPU whatever it cannot. One thread at a time.
class Preview {
public:
    /// Without a reason, an OpenGL 3.3 context must be current for its whole life.
    explicit Preview(Text reasonForNoOpenGl = {}, int maxTextureSide = kMaxImageSide);

    /// Draws again only the sides that differ from the last frame.
    [[nodiscard]] Frame draw(const FrameRequest& request, const Job& job = {});
    [[nodiscard]] Readings read(const TexelRequest& request, const Job& job = {});

private:
    /// Runs `work` with OpenGL, and again with the CPU if the driver fails on these subjects.
    void withRenderer(const Subjects& subjects, const std::function<void(Renderer&)>& work);
    void drawPictures(Renderer& renderer, Frame& frame, const Job& job) const;

    std::optional<GlRenderer> m_gl;
    SoftwareRenderer m_software;
    /// Not empty while the CPU draws m_subjects.
    Text m_reasonForSoftware;
    Subjects m_subjects;
    Frame m_last;
};

} // namespace weft::gpu
