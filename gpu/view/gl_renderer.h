#pragma once

#include "gpu/texture.h"
#include "gpu/view/pass.h"
#include "gpu/view/renderer.h"

#include <list>

namespace weft::gpu {

/// Decodes each pixel with the texture's exported shader, or with the driver for a hardware format. Needs one
/// OpenGL 3.3 context to be current for its whole life. Drawing throws a file Error when the driver cannot hold a
/// texture.
class GlRenderer final : public Renderer {
public:
    /// It refuses textures with a side past `maxSide`, as well as those past the driver's limit.
    explicit GlRenderer(int maxSide);

    void keepOnly(const Subjects& subjects) override;
    [[nodiscard]] Picture draw(const Subject& subject, const Shot& shot, const Job& job) override;
    [[nodiscard]] Picture drawDifference(const Subjects& subjects, const Shot& shot, double gain,
                                         const Job& job) override;
    [[nodiscard]] std::array<float, 4> valueAt(const Subject& subject, Point texel, int level, const Job& job) override;

    /// Why the subject was decoded on the CPU before it was uploaded; empty when it was not.
    [[nodiscard]] Text reasonForCpuDecode(const Subject& subject) const;

private:
    struct Resident {
        Subject subject;
        Texture texture;
        Shader shader;
        Text reasonForCpuDecode;
        OverlayChoice overlayChoice;
        std::optional<Texture> overlay;
    };

    Resident& resident(const Subject& subject, const Job& job);
    /// The pass, in use. It is compiled unless it is among those used last.
    Pass& pass(const std::string& file, const std::string& variant = {}, const ShaderSubstitutions& substitutions = {});
    void drawSurface(RenderTarget& surface, const Shot& shot, Size textureSize, const Job& job);
    double decode(RenderTarget& values, const RenderTarget& surface, const Resident& from, const Shot& shot,
                  const Job& job);
    QImage finish(Pass& last, const Shot& shot, const TextureInfo& info, const Job& job);

    int m_maxSide;
    std::list<Resident> m_residents;
    /// By name, most recently used first.
    std::list<std::pair<std::string, std::unique_ptr<Pass>>> m_passes;
    Texture m_heatScale;
    RenderTarget m_surface;
    std::array<RenderTarget, 2> m_values;
    RenderTarget m_picture;
    RenderTarget m_texelSurface;
    RenderTarget m_texelValue;
};

} // namespace weft::gpu
