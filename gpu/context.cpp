#include "gpu/context.h"

#include "core/base/error.h"

#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <QOpenGLFunctions>

#include <algorithm>
#include <array>

namespace weft::gpu {
namespace {

std::string rendererOf(const QOpenGLContext& context)
{
    return reinterpret_cast<const char*>(context.functions()->glGetString(GL_RENDERER));
}

bool isSoftwareName(std::string_view device)
{
    static constexpr auto kNames =
        std::array{"llvmpipe", "softpipe", "SwiftShader", "Basic Render", "Software Renderer"};
    return std::ranges::any_of(kNames, [&](const char* name) { return device.find(name) != std::string_view::npos; });
}

} // namespace

QSurfaceFormat surfaceFormat(Dialect dialect)
{
    QSurfaceFormat format;
    if (dialect == Dialect::Essl300) {
        format.setRenderableType(QSurfaceFormat::OpenGLES);
        format.setVersion(3, 0);
    } else {
        format.setRenderableType(QSurfaceFormat::OpenGL);
        format.setProfile(QSurfaceFormat::CoreProfile);
        format.setVersion(3, 3);
    }
    return format;
}

QByteArray versionPrologue()
{
    // On desktop OpenGL, Qt defines highp as nothing after the #version line, which breaks a precision statement.
    return QOpenGLContext::currentContext()->isOpenGLES() ? "#version 300 es\nprecision highp float;\n"
                                                          : "#version 330 core\n#undef highp\n";
}

bool isSoftwareRenderer()
{
    return isSoftwareName(rendererOf(*QOpenGLContext::currentContext()));
}

OffscreenContext::OffscreenContext(Dialect dialect, QOpenGLContext* share)
    : m_surface(std::make_unique<QOffscreenSurface>()), m_context(std::make_unique<QOpenGLContext>())
{
    const QSurfaceFormat wanted = surfaceFormat(dialect);
    m_context->setFormat(wanted);
    m_context->setShareContext(share);
    if (m_context->create()) {
        m_surface->setFormat(m_context->format());
        m_surface->create();
    }
    if (!m_context->isValid() || m_context->format().version() < wanted.version() ||
        m_context->isOpenGLES() != (dialect == Dialect::Essl300) || !m_context->makeCurrent(m_surface.get())) {
        throw Error(Failure::File, text("this system gives no %1 context",
                                        dialect == Dialect::Essl300 ? "OpenGL ES 3.0" : "OpenGL 3.3"));
    }
}

OffscreenContext::~OffscreenContext()
{
    // What the context owns is released through it.
    makeCurrent();
}

void OffscreenContext::makeCurrent()
{
    m_context->makeCurrent(m_surface.get());
}

void OffscreenContext::handTo(QThread* thread)
{
    m_context->doneCurrent();
    m_context->moveToThread(thread);
}

std::string OffscreenContext::renderer() const
{
    return rendererOf(*m_context);
}

bool OffscreenContext::isSoftware() const
{
    return isSoftwareName(renderer());
}

} // namespace weft::gpu
