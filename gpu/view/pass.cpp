#include "gpu/view/pass.h"

#include "core/base/error.h"
#include "gpu/sample_pass.h"

#include <QElapsedTimer>
#include <QOpenGLContext>
#include <QOpenGLExtraFunctions>
#include <QOpenGLShaderProgram>

namespace weft::gpu {
namespace {

constexpr double kStripSeconds = 0.008;
/// Strips are whole multiples of this, so that none cuts through the groups of pixels that a device shades together.
constexpr int kStripRows = 8;

QOpenGLExtraFunctions& gl()
{
    return *QOpenGLContext::currentContext()->extraFunctions();
}

double drawRectangle(int top, Size size)
{
    QElapsedTimer timer;
    timer.start();
    gl().glScissor(0, top, size.width, size.height);
    gl().glDrawArrays(GL_TRIANGLES, 0, 3);
    gl().glFinish();
    return static_cast<double>(timer.nsecsElapsed()) * 1e-9;
}

} // namespace

RenderTarget::RenderTarget(unsigned format) : m_format(format)
{
    gl().glGenTextures(1, &m_texture);
    gl().glGenFramebuffers(1, &m_framebuffer);
}

RenderTarget::~RenderTarget()
{
    gl().glDeleteFramebuffers(1, &m_framebuffer);
    gl().glDeleteTextures(1, &m_texture);
}

void RenderTarget::use(Size size)
{
    gl().glBindFramebuffer(GL_FRAMEBUFFER, m_framebuffer);
    if (size != m_size) {
        bind(0);
        gl().glTexImage2D(GL_TEXTURE_2D, 0, static_cast<GLint>(m_format), size.width, size.height, 0, GL_RGBA, GL_FLOAT,
                          nullptr);
        gl().glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        gl().glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
        gl().glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, m_texture, 0);
        if (gl().glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
            throw Error(Failure::File,
                        text("the graphics driver cannot draw a picture of %1×%2", size.width, size.height));
        }
        m_size = size;
    }
    gl().glViewport(0, 0, size.width, size.height);
}

void RenderTarget::bind(int unit) const
{
    gl().glActiveTexture(GL_TEXTURE0 + unit);
    gl().glBindTexture(GL_TEXTURE_2D, m_texture);
}

void RenderTarget::readInto(QImage& rgba8) const
{
    gl().glBindFramebuffer(GL_FRAMEBUFFER, m_framebuffer);
    gl().glReadPixels(0, 0, rgba8.width(), rgba8.height(), GL_RGBA, GL_UNSIGNED_BYTE, rgba8.bits());
}

std::array<float, 4> RenderTarget::firstPixel() const
{
    std::array<float, 4> value{};
    gl().glBindFramebuffer(GL_FRAMEBUFFER, m_framebuffer);
    gl().glReadPixels(0, 0, 1, 1, GL_RGBA, GL_FLOAT, value.data());
    return value;
}

Pass::Pass(const std::string& file, const ShaderSubstitutions& substitutions)
    : m_program(linkCoveringProgram(shaderText("view/" + file, substitutions)))
{
    gl().glGenVertexArrays(1, &m_vertexArray);
}

Pass::~Pass()
{
    gl().glDeleteVertexArrays(1, &m_vertexArray);
}

Pass& Pass::use()
{
    m_program->bind();
    gl().glBindVertexArray(m_vertexArray);
    return *this;
}

Pass& Pass::set(const char* uniform, int value)
{
    m_program->setUniformValue(uniform, value);
    return *this;
}

Pass& Pass::set(const char* uniform, double value)
{
    m_program->setUniformValue(uniform, static_cast<float>(value));
    return *this;
}

Pass& Pass::set(const char* uniform, double x, double y)
{
    m_program->setUniformValue(uniform, static_cast<float>(x), static_cast<float>(y));
    return *this;
}

Pass& Pass::set(const char* uniform, Size value)
{
    gl().glUniform2i(m_program->uniformLocation(uniform), value.width, value.height);
    return *this;
}

Pass& Pass::set(const char* uniform, std::array<unsigned, 2> value)
{
    gl().glUniform2uiv(m_program->uniformLocation(uniform), 1, value.data());
    return *this;
}

Pass& Pass::set(const char* uniform, std::array<float, 4> value)
{
    gl().glUniform4fv(m_program->uniformLocation(uniform), 1, value.data());
    return *this;
}

double Pass::draw(Size size, const Job& job)
{
    gl().glEnable(GL_SCISSOR_TEST);
    // Drivers finish compiling in the first draw with new state, which must not count as drawing.
    drawRectangle(0, {1, 1});

    double total = 0;
    double slowest = 0;
    int rows = kStripRows;
    for (int top = 0; top < size.height; top += rows) {
        job.check();
        const double pace = std::max({m_secondsPerPixel.value_or(0), slowest, 1e-12});
        // The first draw feels its way, since its early rows may hold no texture.
        const double most = m_secondsPerPixel ? size.height : 2 * rows;
        const auto affordable = static_cast<int>(std::min(kStripSeconds / (pace * size.width), most));
        rows = std::min(affordable / kStripRows * kStripRows + kStripRows, size.height - top);
        const double seconds = drawRectangle(top, {size.width, rows});
        total += seconds;
        if (rows >= kStripRows) {
            slowest = std::max(slowest, seconds / (static_cast<double>(size.width) * rows));
        }
    }
    if (slowest > 0) {
        m_secondsPerPixel = slowest;
    }
    return total;
}

} // namespace weft::gpu
