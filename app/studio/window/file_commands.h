#pragma once

#include "app/studio/document/recovery.h"
#include "app/studio/work/session.h"

namespace weft::studio {

/// Opening, saving and relinking, with the questions that they ask.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(Session& session, QWidget* window);

    /// Opens a project, inspects a packed file, and adds images and folders, whichever each path is.
    void open(const std::vector<std::filesystem::path>& paths);
    void openSample();
    void newProject();
    void chooseAndOpen();
    void chooseTextures();
    void chooseFolder();
    /// Also finds the other missing images that moved along with the current one.
    void relink();

    /// These return false when the user cancels or the file cannot be written.
    bool save();
    bool saveAs();
    /// Asks what to do with unsaved work, if there is any.
    bool mayDiscard();

    /// Offers to restore what a studio that crashed had not saved.
    void offerRecovery();

    /// The files and folders last opened, newest first.
    [[nodiscard]] static QStringList recentFiles();
    void clearRecentFiles();

signals:
    void recentFilesChanged();
    void failed(const QString& message);
    void done(const QString& message);

private:
    void openProject(const std::filesystem::path& path);
    bool saveTo(const std::filesystem::path& path);
    void remember(const std::filesystem::path& path);
    [[nodiscard]] static QString startFolder();

    Session& m_session;
    Document& m_document;
    QWidget* m_window;
    Recovery m_recovery;
};

} // namespace weft::studio
