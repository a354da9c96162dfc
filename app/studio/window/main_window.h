#pragma once

#include "app/studio/window/actions.h"
#include "app/studio/window/file_commands.h"

#include <QMainWindow>

class QLabel;
class QStackedWidget;

namespace weft::studio {

class NoticeBar;
class WelcomePage;
class Workspace;

/// The studio: the first screen until there is something to show, and then the workspace.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    [[nodiscard]] Session& session() { return m_session; }
    [[nodiscard]] FileCommands& files() { return m_files; }

private:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dragLeaveEvent(QDragLeaveEvent* event) override;
    void dropEvent(QDropEvent* event) override;

    void connectActions();
    void connectUndo();
    void refresh();
    [[nodiscard]] QString activity();
    void exportTexture();
    void copyCommandLine();
    void reportProblem(const QString& message);
    void reportDone(const QString& message);

    Session m_session;
    Actions m_actions{this};
    FileCommands m_files{m_session, this};
    NoticeBar* m_notice;
    QStackedWidget* m_pages;
    WelcomePage* m_welcome;
    Workspace* m_workspace;
    QLabel* m_subject;
    QLabel* m_activity;
};

} // namespace weft::studio
