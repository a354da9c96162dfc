#include "tests/app/studio/driver.h"

#include "app/batch/result_cache.h"
#include "app/studio/viewer/view_panel.h"
#include "core/io/file.h"
#include "core/io/image_file.h"
#include "tests/support/drawn.h"

#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListView>
#include <QMessageBox>
#include <QMimeData>
#include <QPointer>
#include <QProgressDialog>
#include <QPushButton>
#include <QSettings>
#include <QTreeWidget>

namespace weft::test {

Driver::Driver()
{
    QSettings().clear();
    sharedResultCache().clear();
    restart();
}

void Driver::restart()
{
    m_window.reset();
    m_window = std::make_unique<studio::MainWindow>();
    m_window->setWindowState(Qt::WindowNoState);
    m_window->resize(1280, 720);
    m_window->show();
    QVERIFY(QTest::qWaitForWindowExposed(m_window.get(), kPatience));
}

std::filesystem::path Driver::writeImage(const QString& name, const Image& image) const
{
    writeFile(path(name), serialisePng(image.empty() ? sceneImage({64, 64}) : image));
    return path(name);
}

void Driver::drop(const std::vector<std::filesystem::path>& paths) const
{
    QList<QUrl> urls;
    for (const std::filesystem::path& dropped : paths) {
        urls << QUrl::fromLocalFile(toQString(dropped));
    }
    QMimeData data;
    data.setUrls(urls);
    const QPoint middle = m_window->rect().center();
    QDragEnterEvent enter(middle, Qt::CopyAction | Qt::MoveAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(m_window.get(), &enter);
    QVERIFY(enter.isAccepted());
    QDropEvent release(middle, Qt::CopyAction | Qt::MoveAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(m_window.get(), &release);
    QCOMPARE(release.dropAction(), Qt::CopyAction);
    settle();
}

void Driver::settle() const
{
    QTest::qWait(1);
    QVERIFY(QTest::qWaitFor([this] { return session().isIdle(); }, kPatience));
    // The lists hear of results a moment later.
    emit session().results().changed();
}

void Driver::dropThree() const
{
    std::uint32_t seed = 0;
    for (const char* name : {"art/a.png", "art/b.png", "art/sub/c.png"}) {
        writeImage(name, sceneImage({96, 64}, Channels::Rgb, ++seed));
    }
    drop({path("art")});
}

studio::Canvas& Driver::canvas() const
{
    settle();
    const auto* view = m_window->findChild<studio::ViewPanel*>();
    if (!QTest::qWaitFor([view] { return view->isSettled(); }, kPatience)) {
        qFatal("the view never settled");
    }
    return *find<studio::Canvas>("canvas");
}

QColor Driver::colourAt(double across, double down) const
{
    const QImage picture = canvas().grab().toImage();
    return picture.pixelColor(qRound(across * picture.width()), qRound(down * picture.height()));
}

const BatchFigures& Driver::figures(int row) const
{
    const studio::TextureResult& result = session().results().of(row);
    if (!result.summary) {
        qFatal("row %d has no result: %s", row, qPrintable(result.failure));
    }
    return result.summary->figures;
}

std::uint64_t Driver::totalBytes() const
{
    std::uint64_t bytes = 0;
    for (int row = 0; row < document().count(); ++row) {
        bytes += figures(row).bytes;
    }
    return bytes;
}

QStringList Driver::exportBatch(const QString& folder, bool stopAtOnce) const
{
    QStringList said;
    onDialog([&](QDialog* dialog) {
        child<QLineEdit>(dialog, "folder")->setText(toQString(path(folder)));
        QTest::keyClick(child<QLineEdit>(dialog, "folder"), Qt::Key_Return);
        if (stopAtOnce) {
            click("close");
        }
        QTRY_VERIFY_WITH_TIMEOUT(child<QWidget>(dialog, "start")->isEnabled(), kPatience);
        said << label("outcome");
        const auto* items = child<QTreeWidget>(dialog, "items");
        for (int row = 0; row < items->topLevelItemCount(); ++row) {
            said << items->topLevelItem(row)->text(items->columnCount() - 1);
        }
    });
    trigger("batch");
    return said;
}

QStringList Driver::column(int column) const
{
    const QAbstractItemModel* model = find<QTreeView>("projectTable")->model();
    QStringList cells;
    for (int line = 0; line < model->rowCount(); ++line) {
        cells << model->index(line, column).data().toString();
    }
    return cells;
}

void Driver::clickLine(const QString& name, Qt::KeyboardModifiers modifiers) const
{
    auto* table = find<QTreeView>("projectTable");
    const QModelIndexList found = table->model()->match(table->model()->index(0, 0), Qt::DisplayRole, name);
    QVERIFY2(table->isVisible() && !found.isEmpty(), qPrintable(name));
    QTest::mouseClick(table->viewport(), Qt::LeftButton, modifiers, table->visualRect(found.front()).center());
    QTest::qWait(1);
}

void Driver::unfold(const QString& section) const
{
    if (!find<QAbstractButton>(section)->isChecked()) {
        click(section);
    }
}

std::vector<TestMaker>& testClasses()
{
    static std::vector<TestMaker> classes;
    return classes;
}

void Driver::trigger(const QString& action) const
{
    auto* found = child<QAction>(m_window.get(), action);
    QVERIFY2(found->isEnabled(), qPrintable(action));
    found->trigger();
}

void Driver::click(const QString& button) const
{
    QWidget* widget = find(button);
    QVERIFY2(widget->isVisible() && widget->isEnabled(), qPrintable(button));
    // Near the left, where a check box has its box.
    QTest::mouseClick(widget, Qt::LeftButton, {}, {8, widget->height() / 2});
}

void Driver::type(const QString& field, const QString& words) const
{
    QWidget* widget = find(field);
    QTest::keyClick(widget, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(widget, words);
    QTest::keyClick(widget, Qt::Key_Return);
}

void Driver::choose(const QString& comboBox, const QString& item) const
{
    auto* box = find<QComboBox>(comboBox);
    const int index = box->findText(item, Qt::MatchStartsWith);
    QVERIFY2(index >= 0, qPrintable(item));
    box->showPopup();
    box->view()->setCurrentIndex(box->model()->index(index, 0));
    QTest::keyClick(box->view(), Qt::Key_Return);
}

void Driver::clickCodec(const QString& name) const
{
    auto* table = find<QTreeWidget>("codecs");
    const QList<QTreeWidgetItem*> rows = table->findItems(name, Qt::MatchStartsWith);
    QCOMPARE(rows.size(), 1);
    QTest::mouseClick(table->viewport(), Qt::LeftButton, {}, table->visualItemRect(rows.front()).center());
}

void Driver::clickTexture(int row, Qt::KeyboardModifiers modifiers) const
{
    auto* list = find<QListView>("textures");
    QTest::mouseClick(list->viewport(), Qt::LeftButton, modifiers,
                      list->visualRect(list->model()->index(row, 0)).center());
}

QString Driver::label(const QString& name) const
{
    return find<QLabel>(name)->text();
}

QString Driver::notice(const QString& name) const
{
    const QWidget* bar = find(name);
    return bar->isVisible() ? child<QLabel>(bar, "words")->text() : QString();
}

void Driver::onDialog(const std::function<void(QDialog*)>& respond) const
{
    auto* timer = new QTimer(m_window.get());
    QObject::connect(timer, &QTimer::timeout, timer, [timer, respond] {
        const QPointer dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        if (!dialog.isNull() && qobject_cast<QProgressDialog*>(dialog) == nullptr) {
            timer->stop();
            respond(dialog);
            if (!dialog.isNull() && dialog->isVisible()) {
                dialog->reject();
            }
        }
    });
    timer->start(5);
}

void Driver::answer(int standardButton) const
{
    onDialog([standardButton](QDialog* dialog) {
        const auto* box = qobject_cast<QMessageBox*>(dialog);
        QVERIFY(box != nullptr);
        QTest::mouseClick(box->button(static_cast<QMessageBox::StandardButton>(standardButton)), Qt::LeftButton);
    });
}

void Driver::answerWithFile(const std::filesystem::path& file) const
{
    onDialog([file](QDialog* dialog) {
        child<QLineEdit>(dialog, "fileNameEdit")->setText(toQString(file));
        dialog->accept();
    });
}

} // namespace weft::test
