#include "app/studio/window/main_window.h"

#include "app/studio/appearance/language.h"
#include "app/studio/appearance/qt_text.h"
#include "app/studio/appearance/theme.h"
#include "app/studio/appearance/wording.h"
#include "app/studio/export/batch_dialog.h"
#include "app/studio/export/export_dialog.h"
#include "app/studio/export/model_dialog.h"
#include "app/studio/project/project_page.h"
#include "app/studio/viewer/texture_page.h"
#include "app/studio/widgets/controls.h"
#include "app/studio/widgets/notice_bar.h"
#include "app/studio/window/menus.h"
#include "app/studio/window/project_commands.h"
#include "app/studio/window/welcome_page.h"
#include "app/studio/window/workspace.h"
#include "gpu/context.h"

#include <QDropEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>

namespace weft::studio {
namespace {

constexpr auto kGeometryKey = "window/geometry";
constexpr int kMessageMilliseconds = 8000;
constexpr QSize kFirstSize(1440, 960);
constexpr int kTitleBarRoom = 40;

std::vector<std::filesystem::path> droppedFiles(const QMimeData& data)
{
    std::vector<std::filesystem::path> paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile()) {
            paths.push_back(toPath(url.toLocalFile()));
        }
    }
    return paths;
}

QString describe(const TextureInfo& info)
{
    const std::array channels{MainWindow::tr("grey"), MainWindow::tr("grey and alpha"), QString("RGB"), QString("RGBA"),
                              MainWindow::tr("normal map")};
    const QString format = info.kind == Kind::Hdr     ? kindWords(Kind::Hdr)
                           : info.format() == kGrey16 ? MainWindow::tr("16-bit grey")
                                                      : channels.at(static_cast<std::size_t>(info.channels));
    return QStringList{shapeWords(info), format,
                       info.levels == 1 ? MainWindow::tr("no mips") : MainWindow::tr("%1 levels").arg(info.levels)}
        .join(" · ");
}

} // namespace

void prepareApplication()
{
    QCoreApplication::setAttribute(Qt::AA_ShareOpenGLContexts);
#ifdef Q_OS_MACOS
    // There, only contexts of one profile can share.
    QSurfaceFormat::setDefaultFormat(gpu::surfaceFormat());
#endif
}

MainWindow::MainWindow()
{
    setWindowIcon(applicationIcon());
    setAcceptDrops(true);
    buildInterface();
    if (!restoreGeometry(QSettings().value(kGeometryKey).toByteArray())) {
        // The title bar comes on top of this size, and on a small screen would push the status bar out of sight.
        const QSize room = screen()->availableSize() - QSize(0, kTitleBarRoom);
        resize(kFirstSize.boundedTo(room));
        setWindowState(size() == kFirstSize ? Qt::WindowNoState : Qt::WindowMaximized);
    }
}

MainWindow::~MainWindow()
{
    // The widgets refer to the session, which would otherwise go before them.
    removeInterface();
}

void MainWindow::buildInterface()
{
    m_commands = std::make_unique<QObject>(this);
    const Actions& actions = m_actions.emplace(m_commands.get());
    m_notice = new NoticeBar("windowNotice");
    m_welcome = new WelcomePage(actions, m_files);
    m_workspace = new Workspace(m_session, actions);
    m_pages = new QStackedWidget;
    m_pages->addWidget(m_welcome);
    m_pages->addWidget(m_workspace);
    auto* body = new QWidget;
    auto* layout = new QVBoxLayout(body);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_notice);
    layout->addWidget(m_pages, 1);
    setCentralWidget(body);
    buildBars();
    connectActions();

    // Each connection ends with the interface that it serves.
    const auto when = [this](auto* sender, auto signal, auto respond) {
        connect(sender, signal, m_commands.get(), std::bind_front(respond, this));
    };
    auto* commands = new ProjectCommands(m_session, actions, this, m_commands.get());
    when(commands, &ProjectCommands::failed, &MainWindow::reportProblem);
    when(commands, &ProjectCommands::done, &MainWindow::reportDone);
    when(&m_files, &FileCommands::failed, &MainWindow::reportProblem);
    when(&m_files, &FileCommands::done, &MainWindow::reportDone);
    when(m_workspace, &Workspace::failed, &MainWindow::reportProblem);
    when(&m_session.importer(), &Importer::failed, &MainWindow::reportProblem);
    when(&m_session.importer(), &Importer::busyChanged, &MainWindow::refresh);
    when(&m_session.liveEncoder(), &LiveEncoder::changed, &MainWindow::refresh);
    when(&m_session.document(), &Document::projectChanged, &MainWindow::refresh);
    when(&m_session.document(), &Document::pathChanged, &MainWindow::refresh);
    connect(&m_session.importer(), &Importer::noted, m_notice,
            [this](const QString& message) { m_notice->add(NoticeBar::Tone::Note, message); });
    connect(&m_session.document(), &Document::wasReset, m_notice, &QWidget::hide);
    connect(&m_files, &FileCommands::opened, m_workspace, [this](bool several) {
        m_workspace->showPage(several ? Workspace::Page::Project : Workspace::Page::Texture);
    });
    connect(&m_files, &FileCommands::modelOpened, &m_workspace->texturePage().sceneFiles(), &SceneFiles::loadModel);
    refresh();
    // Styling every panel would otherwise hold up the first drop.
    m_workspace->ensurePolished();
}

void MainWindow::buildBars()
{
    const auto makeButtons = [](const QList<QAction*>& actions) {
        auto* buttons = new QWidget;
        auto* row = new QHBoxLayout(buttons);
        row->setContentsMargins(4, 0, 4, 0);
        row->setSpacing(2);
        for (QAction* action : actions) {
            QToolButton* button = makeIconButton(action);
            button->setObjectName(action->objectName() + "Button");
            setStyleRole(button, "page");
            row->addWidget(button);
        }
        return buttons;
    };
    m_workspaceButtons = {makeButtons({m_actions->showProject, m_actions->showTexture}),
                          makeButtons(m_workspace->drawerActions())};
    m_subject = makeLabel("subject", "muted");
    m_activity = makeLabel("activity", "muted");
    for (QLabel* label : {m_subject, m_activity}) {
        label->setWordWrap(false);
        label->setContentsMargins(8, 0, 8, 0);
    }
    m_subject->setMinimumWidth(1);
    statusBar()->setSizeGripEnabled(false);
    statusBar()->addWidget(m_subject, 1);
    statusBar()->addPermanentWidget(m_activity);
    statusBar()->addPermanentWidget(m_workspaceButtons[1]);
    addMenus(*this, *m_actions, *m_workspace);
    menuBar()->setCornerWidget(m_workspaceButtons[0], Qt::TopLeftCorner);
}

void MainWindow::removeInterface()
{
    delete menuBar();
    delete statusBar();
    delete takeCentralWidget();
    m_commands.reset();
}

void MainWindow::changeLanguage(const QString& code)
{
    const Workspace::Page page = m_workspace->page();
    m_workspace->saveLayout();
    removeInterface();
    setPreferredLanguage(code);
    installLanguage(code);
    buildInterface();
    m_workspace->showPage(page);
}

void MainWindow::connectActions()
{
    const auto on = [this](QAction* action, auto respond) { connect(action, &QAction::triggered, this, respond); };
    const Actions& actions = *m_actions;
    on(actions.newProject, [this] { m_files.newProject(); });
    on(actions.open, [this] { m_files.chooseAndOpen(); });
    on(actions.openSample, [this] { m_files.openSample(); });
    on(actions.addTextures, [this] { m_files.chooseTextures(); });
    on(actions.addFolder, [this] { m_files.chooseFolder(); });
    on(actions.save, [this] { m_files.save(); });
    on(actions.saveAs, [this] { m_files.saveAs(); });
    on(actions.relink, [this] { m_files.relink(); });
    on(actions.clearCache, [this] { m_files.clearResultCache(); });
    on(actions.exportTexture, [this] { exportTexture(); });
    on(actions.compressModel, [this] { compressModel(); });
    on(actions.showTexture, [this] { m_notice->dismissNote(); });
    on(actions.quit, [this] { close(); });
    on(actions.batch, [this] {
        BatchDialog(m_session, this).exec();
        m_workspace->projectPage().findChanged();
    });
}

void MainWindow::refresh()
{
    const Document& document = m_session.document();
    const LiveEncode& live = m_session.live();
    const Actions& actions = *m_actions;
    const bool hasTextures = document.count() > 0;
    const bool working = hasTextures || live.isPackedFile;
    m_pages->setCurrentWidget(working ? static_cast<QWidget*>(m_workspace) : m_welcome);

    for (QAction* action : {actions.save, actions.saveAs}) {
        action->setEnabled(hasTextures || !document.path().empty());
    }
    for (QAction* action : m_workspace->dockActions() + QList{actions.resetLayout, actions.showTexture,
                                                              menuBar()->findChild<QAction*>("viewMenu")}) {
        action->setEnabled(working);
    }
    m_workspaceButtons[1]->setVisible(working);
    actions.showProject->setEnabled(hasTextures);
    actions.batch->setEnabled(hasTextures && !m_session.importer().isBusy());
    actions.exportTexture->setEnabled(working && live.failure.isEmpty());

    QString name = document.path().empty() ? tr("Untitled") : toQString(document.path().stem());
    if (document.profile() != nullptr) {
        name += QString(" (%1)").arg(QString::fromStdString(document.profileName()));
    }
    setWindowTitle(name.replace("[*]", "[*][*]") + "[*] – Weft");
    QStringList about{toQString(live.input.namedPath().filename())};
    if (const auto texture = live.texture()) {
        about << describe(texture->info());
    }
    m_subject->setText(about.join(" · "));
    m_activity->setText(activity());
}

QString MainWindow::activity()
{
    if (m_session.importer().isBusy()) {
        return tr("Adding textures…");
    }
    switch (m_session.live().phase) {
    case LiveEncode::Phase::Reading:
        return tr("Reading…");
    case LiveEncode::Phase::Encoding:
        return tr("Compressing…");
    case LiveEncode::Phase::Comparing:
        return tr("Trying the other codecs…");
    default:
        return {};
    }
}

void MainWindow::exportTexture()
{
    ExportDialog dialog(m_session, this);
    if (dialog.exec() == QDialog::Accepted) {
        reportDone(tr("Exported %1").arg(toQString(dialog.destination())));
    }
}

void MainWindow::compressModel()
{
    if (const std::filesystem::path model = m_files.chooseModel(); !model.empty()) {
        ModelDialog(m_session, model, this).exec();
    }
}

void MainWindow::reportProblem(const QString& message)
{
    m_notice->add(NoticeBar::Tone::Problem, sentence(message));
}

void MainWindow::reportDone(const QString& message)
{
    statusBar()->showMessage(message, kMessageMilliseconds);
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(m_files.mayDiscard());
    if (event->isAccepted()) {
        QSettings().setValue(kGeometryKey, saveGeometry());
        m_workspace->saveLayout();
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (!droppedFiles(*event->mimeData()).empty()) {
        // Never a move, after which the file manager would delete the files.
        event->setDropAction(Qt::CopyAction);
        event->accept();
        m_welcome->setInviting(true);
    }
}

void MainWindow::dragLeaveEvent(QDragLeaveEvent* /*event*/)
{
    m_welcome->setInviting(false);
}

void MainWindow::dropEvent(QDropEvent* event)
{
    m_welcome->setInviting(false);
    event->setDropAction(Qt::CopyAction);
    event->accept();
    // Opening may ask a question, which must not hold up the program that the files came from.
    QTimer::singleShot(0, this, [this, paths = droppedFiles(*event->mimeData())] { m_files.open(paths); });
}

} // namespace weft::studio
