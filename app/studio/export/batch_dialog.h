#pragma once

#include "app/batch/batch.h"
#include "app/studio/work/session.h"

#include <QDialog>

class QCheckBox;
class QLabel;
class QLineEdit;
class QProgressBar;
class QPushButton;
class QTreeWidget;

namespace weft::studio {

/// Exports the whole project, as `weft batch` does.
class BatchDialog : public QDialog {
    Q_OBJECT

public:
    BatchDialog(Session& session, QWidget* parent);

    /// Stops a batch under way, and otherwise closes.
    void reject() override;

private:
    QWidget* makeOptions();
    void start();
    void run();
    void addItem(const BatchItem& item);
    void summarise(const BatchReport& report);
    void say(const QString& words, bool isProblem);
    void refresh();

    Session& m_session;
    QLineEdit* m_folder;
    QCheckBox* m_force;
    QWidget* m_options;
    QTreeWidget* m_items;
    QProgressBar* m_progress;
    QLabel* m_status;
    QPushButton* m_openReport = nullptr;
    QPushButton* m_copy = nullptr;
    QPushButton* m_start = nullptr;
    QPushButton* m_close = nullptr;
    /// Of the last batch.
    std::filesystem::path m_outputFolder;
    std::filesystem::path m_report;
    /// The batch waits for the session's search, whose trials it then finds kept instead of repeating them.
    bool m_awaitingBudget = false;
    /// Stopping leaves the task to end in its own time, so that the dialog never waits for it.
    std::stop_source m_stop;
    Worker m_worker;
};

} // namespace weft::studio
