#include "app/cli/graphics.h"

#include "core/base/error.h"
#include "core/base/platform.h"

#include <QGuiApplication>

#include <array>

namespace weft::cli {

Graphics::Graphics()
{
    // Qt aborts when its platform cannot start. With one that always can as the last resort, a missing display becomes
    // a missing context, which is an error like any other.
    QByteArray platforms = qgetenv("QT_QPA_PLATFORM");
    const platform::DisplayServer server = platform::displayServer();
    if (platforms.isEmpty() && server != platform::DisplayServer::BuiltIn) {
        platforms = server == platform::DisplayServer::X11 ? "xcb" : "wayland";
    }
    if (!platforms.isEmpty()) {
        qputenv("QT_QPA_PLATFORM", platforms + ";minimal");
    }
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString&) {});

    static int argumentCount = 1;
    static std::array<char, 5> name{"weft"};
    static std::array<char*, 2> arguments{name.data(), nullptr};
    m_application = std::make_unique<QGuiApplication>(argumentCount, arguments.data());
    try {
        m_context = std::make_unique<gpu::OffscreenContext>();
    } catch (const Error& error) {
        throw Error(Failure::File,
                    Text::verbatim(error.what() + std::string("; without a display, run the command under xvfb-run")));
    }
}

Graphics::~Graphics() = default;

} // namespace weft::cli
