#include "app/studio/export/batch_dialog.h"

#include "app/project/command_line.h"
#include "app/studio/appearance/qt_text.h"
#include "app/studio/appearance/theme.h"
#include "app/studio/appearance/wording.h"
#include "app/studio/export/batch_folder.h"
#include "app/studio/widgets/controls.h"
#include "app/studio/widgets/dialog_parts.h"

#include <QCheckBox>
#include <QClipboard>
#include <QDesktopServices>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QGuiApplication>
#include <QLineEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QTreeWidget>

namespace weft::studio {
namespace {

enum BatchColumn { ItemName, ItemCodec, ItemBytes, ItemQuality, ItemRemark };

} // namespace

BatchDialog::BatchDialog(Session& session, QWidget* parent)
    : QDialog(parent),
      m_session(session),
      m_folder(new QLineEdit(lastBatchFolder(session.document()))),
      m_force(new QCheckBox(tr("Also export textures that have not changed"))),
      m_options(makeOptions()),
      m_items(makeReportTable("items", {tr("Texture"), tr("Codec"), tr("Memory"), tr("Quality"), tr("Result")})),
      m_progress(makeProgressBar()),
      m_status(makeLabel("outcome"))
{
    const QString profile = QString::fromStdString(session.document().profileName());
    setWindowTitle(profile.isEmpty() ? tr("Batch Export") : tr("Batch Export: %1").arg(profile));
    m_status->setMinimumWidth(1);

    auto* buttons = new QDialogButtonBox;
    m_copy = buttons->addButton(tr("Copy as Command Line"), QDialogButtonBox::ResetRole);
    m_openReport = buttons->addButton(tr("Open Report"), QDialogButtonBox::ResetRole);
    m_start = buttons->addButton(tr("Export"), QDialogButtonBox::AcceptRole);
    m_close = buttons->addButton(QString(), QDialogButtonBox::RejectRole);
    m_start->setObjectName("start");
    m_close->setObjectName("close");

    stackInDialog(this, {m_options, m_items, m_progress, m_status, buttons});
    m_start->setDefault(true);
    resize(fontMetrics().height() * 56, fontMetrics().height() * 32);

    connect(buttons, &QDialogButtonBox::accepted, this, &BatchDialog::start);
    connect(buttons, &QDialogButtonBox::rejected, this, &BatchDialog::reject);
    connect(m_openReport, &QPushButton::clicked, this,
            [this] { QDesktopServices::openUrl(QUrl::fromLocalFile(toQString(m_report))); });
    connect(m_copy, &QPushButton::clicked, this, [this] {
        const Document& document = m_session.document();
        if (document.path().empty() || document.isModified()) {
            say(tr("Save the project first: the command reads the project's file."), true);
            return;
        }
        QGuiApplication::clipboard()->setText(QString::fromStdString(
            batchCommandLine(document.path(), batchOptionsFor(document, m_folder->text()).outputFolder, nativeShell(),
                             document.profileName())));
        say(tr("The command is on the clipboard."), false);
    });
    connect(m_folder, &QLineEdit::textChanged, this, &BatchDialog::refresh);
    connect(&m_worker, &Worker::progressed, this,
            [this](double fraction) { m_progress->setValue(static_cast<int>(fraction * 100)); });
    connect(&session.budget(), &BudgetSearch::progressed, this, [this] {
        if (m_awaitingBudget) {
            m_progress->setValue(static_cast<int>(m_session.budget().progress() * 100));
        }
    });
    connect(&session.budget(), &BudgetSearch::changed, this, [this] {
        if (!m_session.budget().isBusy() && std::exchange(m_awaitingBudget, false)) {
            run();
        }
    });
    connect(&m_worker, &Worker::failed, this, [this](const QString& message) { say(sentence(message), true); });
    connect(&m_worker, &Worker::finished, this, &BatchDialog::refresh);
    say(tr("Textures to export: %1. Sub-folders are mirrored, and a report is written beside the files.")
            .arg(session.document().count()),
        false);
    refresh();
}

QWidget* BatchDialog::makeOptions()
{
    m_folder->setObjectName("folder");
    m_force->setObjectName("force");
    auto* options = new QWidget;
    QFormLayout* form = makeForm(options);
    addPathRow(form, tr("Output folder"), m_folder,
               [this] { return QFileDialog::getExistingDirectory(this, tr("Output folder"), m_folder->text()); });
    form->addRow(m_force);
    return options;
}

void BatchDialog::start()
{
    const Document& document = m_session.document();
    rememberBatchFolder(document, m_folder->text());
    m_items->clear();
    m_report.clear();
    m_progress->setValue(0);
    m_stop = {};
    say(document.budget().bytes ? tr("Sharing the budget…") : tr("Exporting…"), false);
    m_awaitingBudget = m_session.budget().isBusy();
    if (!m_awaitingBudget) {
        run();
    }
    refresh();
}

void BatchDialog::run()
{
    const Document& document = m_session.document();
    BatchOptions options = batchOptionsFor(document, m_folder->text());
    m_outputFolder = options.outputFolder;
    options.force = m_force->isChecked();
    m_worker.start([this, options, project = document.snapshot(), profile = document.profileName(),
                    stop = m_stop.get_token()](const TaskContext& context) {
        try {
            const Job job(stop, [&](double fraction) { context.job().report(fraction); });
            const BatchReport report =
                runBatch(resolveProfile(*project, profile), options, job,
                         [&](const BatchItem& item) { context.deliver([this, item] { addItem(item); }); });
            context.deliver([this, report] { summarise(report); });
        } catch (const Cancelled&) {
            context.deliver(
                [this] { say(tr("Stopped. The finished files are whole, and will be skipped next time."), false); });
        }
    });
}

void BatchDialog::addItem(const BatchItem& item)
{
    auto* row = new QTreeWidgetItem;
    row->setText(ItemName, toQString(item.output.empty() ? item.source.filename()
                                                         : item.output.lexically_relative(m_outputFolder)));
    row->setToolTip(ItemName, toolTipOf(toQString(item.source)));
    if (item.error) {
        const QString message = toQString(item.error->message());
        const QString prefix = toQString(item.source) + ": ";
        row->setIcon(ItemName, warningIcon());
        const QString cause = sentence(message.startsWith(prefix) ? message.mid(prefix.size()) : message);
        row->setText(ItemRemark, fontMetrics().elidedText(cause, Qt::ElideRight, width() / 3));
        row->setToolTip(ItemRemark, toolTipOf(message));
        row->setForeground(ItemRemark, warningColour());
    } else {
        const QString outcome = item.outcome == Outcome::Unchanged ? tr("Unchanged")
                                : item.encoded                     ? tr("Encoded and written")
                                                                   : tr("Written from a kept result");
        row->setText(ItemCodec, QString::fromStdString(item.figures.codec));
        row->setText(ItemBytes, sizeWords(item.figures.bytes));
        row->setText(ItemQuality, distanceWords(item.figures.distance));
        row->setToolTip(ItemQuality, psnrWords(item.figures.psnr));
        row->setText(ItemRemark, item.belowAim ? tr("%1, below its aim").arg(outcome) : outcome);
        row->setToolTip(ItemRemark,
                        toolTipOf((QStringList{toQString(item.output)} + sentences(item.notes)).join('\n')));
        row->setIcon(ItemName, item.belowAim ? warningIcon() : QIcon());
    }
    // Problems go to the top, where they are seen.
    m_items->insertTopLevelItem(item.error || item.belowAim ? 0 : m_items->topLevelItemCount(), row);
    if (!m_stop.stop_requested()) {
        say(tr("Exporting… %1 of %2").arg(m_items->topLevelItemCount()).arg(m_session.document().count()), false);
    }
}

void BatchDialog::summarise(const BatchReport& report)
{
    m_report = report.htmlFile;
    m_progress->setValue(m_progress->maximum());
    say(tr("Written: %1. Unchanged: %2. Failed: %3. Video memory: %4.")
                .arg(report.count(Outcome::Written))
                .arg(report.count(Outcome::Unchanged))
                .arg(report.count(Outcome::Failed))
                .arg(sizeWords(report.totalBytes())) +
            (report.countBelowAim() > 0 ? ' ' + tr("Below their aim: %1.").arg(report.countBelowAim()) : QString()),
        report.failure().has_value() || report.countBelowAim() > 0);
}

void BatchDialog::say(const QString& words, bool isProblem)
{
    m_status->setText(words);
    setStyleRole(m_status, isProblem ? "warning" : "");
}

void BatchDialog::refresh()
{
    const bool running = m_awaitingBudget || m_worker.isBusy();
    m_session.setPaused(running);
    m_options->setEnabled(!running);
    m_copy->setEnabled(!running);
    m_start->setEnabled(!running && !m_folder->text().isEmpty());
    m_openReport->setEnabled(!m_report.empty());
    m_close->setText(running ? tr("Stop") : tr("Close"));
}

void BatchDialog::reject()
{
    if (std::exchange(m_awaitingBudget, false)) {
        say(tr("Stopped. Nothing was written."), false);
        refresh();
    } else if (m_worker.isBusy()) {
        m_stop.request_stop();
        say(tr("Stopping…"), false);
    } else {
        QDialog::reject();
    }
}

} // namespace weft::studio
