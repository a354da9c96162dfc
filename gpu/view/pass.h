#pragma once

#include "core/base/job.h"
#include "core/codec/shader_source.h"
#include "core/image/image.h"

#include <QImage>

#include <optional>

class QOpenGLShaderProgram;

// The pieces of OpenGL that the preview is made of. Each needs its context to be current, at its end too.
namespace weft::gpu {

/// A texture to draw into. Row 0 is the top of the picture.
class RenderTarget {
public:
    /// `format` is OpenGL's sized internal format.
    explicit RenderTarget(unsigned format);
    ~RenderTarget();
    RenderTarget(const RenderTarget&) = delete;
    RenderTarget& operator=(const RenderTarget&) = delete;

    /// Makes it the target of draws, at this size. Throws a file Error when the driver cannot.
    void use(Size size);
    void bind(int unit) const;
    void readInto(QImage& rgba8) const;
    [[nodiscard]] std::array<float, 4> firstPixel() const;

private:
    unsigned m_format;
    unsigned m_texture = 0;
    unsigned m_framebuffer = 0;
    Size m_size;
};

/// A fragment shader of shaders/view that runs once for each pixel of the target in use.
class Pass {
public:
    /// Throws a file Error when the driver refuses the shader.
    Pass(const std::string& file, const ShaderSubstitutions& substitutions);
    ~Pass();
    Pass(const Pass&) = delete;
    Pass& operator=(const Pass&) = delete;

    /// Makes it current, for the uniforms below and for draw().
    Pass& use();
    Pass& set(const char* uniform, int value);
    Pass& set(const char* uniform, double value);
    Pass& set(const char* uniform, double x, double y);
    Pass& set(const char* uniform, Size value);
    Pass& set(const char* uniform, std::array<unsigned, 2> value);
    Pass& set(const char* uniform, std::array<float, 4> value);

    /// Draws in strips of a few milliseconds, since the device also composes the window and takes one draw at a time.
    /// Returns the seconds that the strips took.
    double draw(Size size, const Job& job);

private:
    std::unique_ptr<QOpenGLShaderProgram> m_program;
    unsigned m_vertexArray = 0;
    /// Of the slowest strip of the last draw; nothing before the first.
    std::optional<double> m_secondsPerPixel;
};

} // namespace weft::gpu
