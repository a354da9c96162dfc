#pragma once

#include "gpu/context.h"

class QGuiApplication;

namespace weft::cli {

/// An OpenGL context for the few commands that need one. The others never touch the display.
class Graphics {
public:
    /// Throws a file Error when there is none to be had.
    Graphics();
    ~Graphics();
    Graphics(const Graphics&) = delete;
    Graphics& operator=(const Graphics&) = delete;

    [[nodiscard]] std::string renderer() const { return m_context->renderer(); }

private:
    std::unique_ptr<QGuiApplication> m_application;
    std::unique_ptr<gpu::OffscreenContext> m_context;
};

} // namespace weft::cli
