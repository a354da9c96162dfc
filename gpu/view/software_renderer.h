#pragma once

#include "gpu/view/renderer.h"

#include <list>
#include <map>

namespace weft::gpu {

/// Draws the flat scene from the CPU's decode, as GlRenderer does from the shader's. It draws every scene flat.
class SoftwareRenderer final : public Renderer {
public:
    void keepOnly(const Subjects& subjects) override;
    [[nodiscard]] Picture draw(const Subject& subject, const Shot& shot, const Job& job) override;
    [[nodiscard]] Picture drawDifference(const Subjects& subjects, const Shot& shot, double gain,
                                         const Job& job) override;
    [[nodiscard]] std::array<float, 4> valueAt(const Subject& subject, Point texel, int level, const Job& job) override;

private:
    class Sampler;

    struct Decoded {
        Subject subject;
        /// Those that a picture has needed.
        std::map<int, Image> levels;
        OverlayChoice overlayChoice;
        Image overlay;

        const Image& level(int level, const Job& job);
    };

    Decoded& decoded(const Subject& subject);

    std::list<Decoded> m_decoded;
};

} // namespace weft::gpu
