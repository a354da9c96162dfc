#include "app/studio/appearance/language.h"
#include "app/studio/appearance/wording.h"
#include "app/studio/project/treemap.h"
#include "core/io/file.h"
#include "tests/app/studio/driver.h"
#include "tests/support/drawn.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QHeaderView>
#include <QMenuBar>
#include <QScrollArea>
#include <QScrollBar>
#include <QTreeWidget>

namespace weft::test {
namespace {

using studio::ProjectModel;

/// Two materials, one of them in a sub-folder, and a texture by itself.
void dropMaterials(const Driver& driver)
{
    driver.writeImage("art/brick_albedo.png", sceneImage({96, 96}));
    driver.writeImage("art/brick_normal.png", sceneImage({64, 64}, Channels::NormalXy));
    driver.writeImage("art/logo.png", flatImage({32, 32}, {9, 99, 199, 255}));
    driver.writeImage("art/props/crate_albedo.png", sceneImage({48, 48}, Channels::Rgb, 2));
    driver.writeImage("art/props/crate_roughness.png", sceneImage({32, 32}, Channels::Grey));
    driver.drop({driver.path("art")});
}

void clickHeader(const Driver& driver, int column)
{
    const QHeaderView* header = driver.find<QTreeView>("projectTable")->header();
    const QPoint middle(header->sectionViewportPosition(column) + header->sectionSize(column) / 2,
                        header->height() / 2);
    QTest::mouseClick(header->viewport(), Qt::LeftButton, {}, middle);
}

} // namespace

/// The table and the treemap of all textures, and edits of several.
class ProjectViewTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { studio::installLanguage("en"); }

    void theWorstTextureIsAClickAwayAndStaysInSight()
    {
        const Driver driver;
        for (int number = 10; number < 50; ++number) {
            driver.writeImage(QString("art/%1.png").arg(number), flatImage({8, 8}, {9, 99, 199, 255}));
        }
        driver.writeImage("art/last.png", sceneImage({64, 64}));
        driver.drop({driver.path("art")});
        driver.click("selectWorstButton");
        QCOMPARE(driver.document().currentRow(), 40);
        driver.find("projectTable")->setFocus();
        driver.trigger("showTexture");
        const auto* list = driver.find<QAbstractItemView>("textures");
        QTRY_VERIFY(list->viewport()->rect().contains(list->visualRect(list->currentIndex()).center()));
        QCOMPARE(driver.window().focusWidget(), &driver.canvas());
    }

    void texturesAreGroupedSortedAndSearched()
    {
        const Driver driver;
        dropMaterials(driver);
        QCOMPARE(driver.column(ProjectModel::Name),
                 (QStringList{"brick (2)", "brick_albedo.png", "brick_normal.png", "Single textures (1)", "logo.png",
                              "crate (2)", "crate_albedo.png", "crate_roughness.png"}));
        QCOMPARE(driver.column(ProjectModel::Memory).front(),
                 studio::sizeWords(driver.figures(0).bytes + driver.figures(1).bytes));
        QCOMPARE(driver.column(ProjectModel::KindColumn).at(2), "Normal map");
        QCOMPARE(driver.column(ProjectModel::QualityColumn).at(1), studio::distanceWords(driver.figures(0).distance));
        QVERIFY(driver.notice("windowNotice").contains("Colour: 3, Data: 1, Normal map: 1"));
        driver.clickLine("crate (2)");
        QCOMPARE(driver.document().selection(), (studio::Rows{3, 4}));

        // The artist knows better.
        driver.clickLine("logo");
        driver.type("material", "brick");
        driver.settle();
        QCOMPARE(driver.column(ProjectModel::Name).front(), "brick (3)");

        driver.choose("grouping", "By folder");
        QCOMPARE(driver.column(ProjectModel::Name).filter("("), (QStringList{"art (3)", "props (2)"}));
        driver.choose("grouping", "Ungrouped");
        clickHeader(driver, ProjectModel::Memory);
        QCOMPARE(driver.column(ProjectModel::Name).front(), "logo.png");
        clickHeader(driver, ProjectModel::Memory);
        QCOMPARE(driver.column(ProjectModel::Name).back(), "logo.png");
        QCOMPARE(driver.document().selection(), studio::Rows{2});
        driver.type("projectSearch", "PROPS alb");
        QCOMPARE(driver.column(ProjectModel::Name), QStringList{"crate_albedo.png"});
        QCOMPARE(driver.document().selection(), studio::Rows{3});
    }

    void filtersFindWhatIsBelowItsAimChangedOrFailed()
    {
        const Driver driver;
        writeFile(driver.path("art/torn.png"), "not an image");
        driver.dropThree();
        driver.choose("grouping", "Ungrouped");
        driver.choose("projectFilter", "Failed");
        QCOMPARE(driver.column(ProjectModel::Name), QStringList{"torn.png"});

        driver.click("quality-ultra");
        driver.clickCodec("fractal");
        driver.choose("projectFilter", "Below");
        driver.settle();
        QCOMPARE(driver.column(ProjectModel::Name), QStringList{"a.png"});
        QVERIFY(driver.label("remarks").contains("Below their aim: 1 · Failed: 1"));
        driver.trigger("undo");

        driver.choose("projectFilter", "Changed");
        QTRY_COMPARE_WITH_TIMEOUT(driver.column(ProjectModel::Name).size(), 4, kPatience);
        driver.exportBatch();
        QTRY_COMPARE_WITH_TIMEOUT(driver.column(ProjectModel::Name), QStringList{"torn.png"}, kPatience);
        driver.writeImage("art/b.png", noiseImage({16, 16}));
        QTRY_COMPARE_WITH_TIMEOUT(driver.column(ProjectModel::Name), (QStringList{"b.png", "torn.png"}), kPatience);
    }

    void theTreemapShowsWhereMemoryGoesAndALineSaysWhatIsSaved()
    {
        const Driver driver;
        driver.dropThree();
        driver.choose("preset", "Lossless");
        driver.settle();
        auto* treemap = driver.find<studio::Treemap>("treemap");
        for (int row = 0; row < 3; ++row) {
            const QRectF tile = treemap->rectangleOf(row);
            const double share = tile.width() * tile.height() / (treemap->width() * treemap->height());
            QVERIFY(std::abs(share - static_cast<double>(driver.figures(row).bytes) /
                                         static_cast<double>(driver.totalBytes())) < 0.03);
        }
        QTest::mouseClick(treemap, Qt::LeftButton, {}, treemap->rectangleOf(2).center().toPoint());
        QCOMPARE(driver.document().selection(), studio::Rows{2});
        // Three of 96×64 with their mips, at 4 bytes a texel and at 16 bytes a block.
        QVERIFY(
            driver.label("savings").contains("than RGBA8 (" + studio::sizeWords(std::uint64_t{3} * 4 * 8191) + ")"));
        QVERIFY(driver.label("savings").contains("than BC7 (" + studio::sizeWords(std::uint64_t{3} * 16 * 514) + ")"));
        QTest::mouseDClick(treemap, Qt::LeftButton, {}, treemap->rectangleOf(2).center().toPoint());
        QVERIFY(driver.find("texturePage")->isVisible());
    }

    void squarifiedRectanglesFillTheAreaInStrips()
    {
        const std::vector<QRectF> tiles = studio::squarify(std::array{6.0, 6.0, 4.0, 3.0, 2.0, 2.0, 1.0}, {0, 0, 6, 4});
        QCOMPARE(tiles.at(1), QRectF(0, 2, 3, 2));
        QCOMPARE(tiles.at(2), QRectF(3, 0, 12.0 / 7, 7.0 / 3));
        QCOMPARE(tiles.at(6).bottomRight(), QPointF(6, 4));
    }

    void valuesThatDifferAreShownAsMixed()
    {
        const Driver driver;
        driver.dropThree();
        driver.unfold("preparation");
        driver.choose("kind", "Data");
        driver.click("flipY");
        driver.click("alphaCutoffOn");
        driver.click("quality-low");
        driver.clickCodec("runs");
        driver.clickLine("b.png", Qt::ControlModifier);
        QCOMPARE(driver.find<QComboBox>("kind")->currentIndex(), -1);
        QCOMPARE(driver.find<QComboBox>("kind")->placeholderText(), "Mixed");
        QCOMPARE(driver.find<QComboBox>("mips")->currentText(), "Automatic");
        QCOMPARE(driver.find<QCheckBox>("flipY")->checkState(), Qt::PartiallyChecked);
        QCOMPARE(driver.find<QDoubleSpinBox>("alphaCutoff")->text(), "Mixed");
        QVERIFY(driver.find<QTreeWidget>("codecs")->selectedItems().isEmpty());
        QVERIFY(driver.label("targetOutcome").startsWith("The targets are mixed."));

        driver.click("flipY");
        QCOMPARE(driver.find<QCheckBox>("flipY")->checkState(), Qt::Checked);
        QVERIFY(driver.document().texture(1).preparation.flipY);
        QCOMPARE(driver.request(1).texture.kind, Kind::Colour);
    }

    void aThumbnailTakesAlphaForTransparencyOnlyInColour()
    {
        const Driver driver;
        driver.drop({driver.writeImage("a.png", drawImage({8, 8}, [](int x, int) {
                                           return Rgba8{200, 0, 0, static_cast<std::uint8_t>(x == 7 ? 255 : 0)};
                                       }))});
        const auto corner = [&] {
            const QImage picture = driver.session().thumbnails().of(0);
            return picture.isNull() ? QRgb() : picture.pixel(0, 0);
        };
        driver.choose("kind", "Colour");
        QTRY_COMPARE_WITH_TIMEOUT(corner(), qRgb(150, 150, 150), kPatience);
        driver.choose("kind", "Data");
        QTRY_COMPARE_WITH_TIMEOUT(corner(), qRgb(200, 0, 0), kPatience);
    }

    void theLanguageChangesAtOnceAndClipsNoFigure()
    {
        const Driver driver;
        driver.dropThree();
        driver.choose("preset", "Small");
        const Project edited = driver.document().project();
        const auto firstMenu = [&] { return driver.window().menuBar()->actions().front()->text().remove('&'); };
        for (const auto& [code, word] : {std::pair{"de", "Datei"}, {"es", "Archivo"}, {"en", "File"}}) {
            driver.trigger(QString("language-") + code);
            QTRY_COMPARE(firstMenu(), word);
            driver.settle();
            QVERIFY(driver.find("projectPage")->isVisible());
            QCOMPARE(driver.window().size(), QSize(1280, 720));
            QCOMPARE(driver.find("settingsDock")->findChild<QScrollArea*>()->horizontalScrollBar()->maximum(), 0);
            for (const auto* table : {driver.find<QTreeView>("codecs"), driver.find<QTreeView>("projectTable")}) {
                for (int column = 1; column < table->model()->columnCount(); ++column) {
                    const QString words = table->model()->index(1, column).data().toString();
                    QVERIFY2(table->fontMetrics().horizontalAdvance(words) + 6 <= table->columnWidth(column),
                             qPrintable(words));
                }
            }
        }
        QCOMPARE(driver.document().project(), edited);
        driver.trigger("undo");
        QCOMPARE(driver.request().target, Target());
    }
};

const bool kProjectViewTestAdded = addTestClass<ProjectViewTest>();

} // namespace weft::test

#include "project_view_test.moc"
