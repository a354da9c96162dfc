#pragma once

#include "gpu/context.h"
#include "gpu/view/preview.h"

#include <QDeadlineTimer>
#include <QThread>

#include <condition_variable>
#include <mutex>

namespace weft::gpu {

/// Runs a Preview on a thread and a context of its own. Of the requests that wait, only the newest of each kind is
/// answered. Its functions are for the interface thread, and its signals arrive there.
///
/// The context shares nothing with the window's, and pictures cross as images: Mesa locks a whole share group while
/// it takes a texture, which would stop the interface for as long as a large upload lasts.
class PreviewThread : public QThread {
    Q_OBJECT

public:
    PreviewThread();
    ~PreviewThread() override;

    [[nodiscard]] bool hasOpenGl() const { return m_context != nullptr; }
    /// Whether a graphics processor runs that OpenGL.
    [[nodiscard]] bool isAccelerated() const { return m_accelerated; }

    void requestFrame(FrameRequest request);
    void requestTexel(TexelRequest request);

signals:
    void frameDrawn(const weft::gpu::Frame& frame);
    void texelRead(const weft::gpu::TexelRequest& request, const weft::gpu::Readings& readings);

protected:
    void run() override;

private:
    /// Waits for requests and answers them. False once the thread should end.
    bool serve(Preview& preview);

    std::unique_ptr<OffscreenContext> m_context;
    Text m_reasonForNoOpenGl;
    bool m_accelerated = false;

    std::mutex m_mutex;
    std::condition_variable m_wake;
    std::optional<FrameRequest> m_frameRequest;
    std::optional<TexelRequest> m_texelRequest;
    /// The subjects of the work under way, the means to stop it, and the time after which other subjects may.
    Subjects m_working;
    std::stop_source m_stop;
    QDeadlineTimer m_patience;
    bool m_ending = false;
};

} // namespace weft::gpu
