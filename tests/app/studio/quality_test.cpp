#include "app/project/project_file.h"
#include "app/studio/appearance/wording.h"
#include "app/studio/plots/rate_plot.h"
#include "core/codec/registry.h"
#include "core/measure/visible_error.h"
#include "core/pipeline/transcode.h"
#include "tests/app/studio/driver.h"
#include "tests/support/drawn.h"

#include <QAbstractButton>
#include <QAction>
#include <QComboBox>
#include <QLabel>
#include <QTreeWidget>

namespace weft::test {
namespace {

bool isDown(const Driver& driver, const QString& button)
{
    return driver.find<QAbstractButton>(button)->isChecked();
}

ErrorMap errorsOf(const Driver& driver)
{
    const Result& result = *driver.live().chosen.result;
    return measureVisibleError(result.source->level(0), decodeLevel(result.texture, 0), result.texture.info());
}

} // namespace

/// Visible quality: choosing it, seeing where it is lost, and saying where it matters.
class QualityTest : public QObject {
    Q_OBJECT

private slots:
    void aGradeIsTheFirstControlAndTheCaptionDescribesTheResult()
    {
        const Driver driver;
        driver.drop({driver.writeImage("a.png", sceneImage({128, 128}))});
        QVERIFY(isDown(driver, "quality-high") && isDown(driver, "alsoPsnr"));
        driver.click("alsoPsnr");
        QCOMPARE(driver.request().target, Target::quality(Quality::High));
        driver.click("quality-low");
        driver.settle();
        QCOMPARE(driver.request().target, Target::quality(Quality::Low));
        QVERIFY(!isDown(driver, "quality-high"));

        // The slider asks for much, and the codec cannot give it.
        driver.click("target-psnr");
        driver.type("targetNumber", "55");
        driver.clickCodec("fractal");
        driver.settle();
        const Result& result = *driver.live().chosen.result;
        QVERIFY(
            driver.label("targetOutcome").startsWith("Short of its aim: " + studio::distanceWords(result.distance)));
        QVERIFY(driver.label("targetOutcome").endsWith(studio::gradeMeaning(result.quality())));
        QCOMPARE(driver.label("resultQuality"), studio::distanceWords(result.distance));
    }

    void aSizeIsSpentOnLooksInANewProject()
    {
        const Driver driver;
        driver.drop({driver.writeImage("a.png")});
        driver.click("target-bpp");
        QCOMPARE(driver.find<QComboBox>("tune")->currentText(), "Looks");
        driver.choose("tune", "PSNR");
        QCOMPARE(driver.request().tune, Tune::Psnr);
    }

    void aTargetThatIsNotUsedIsNotShown()
    {
        const Driver driver;
        driver.drop({driver.writeImage("a.png")});
        driver.choose("preset", "Mobile");
        QVERIFY(isDown(driver, "quality-high") && driver.request().target == Target::quality(Quality::High));
        driver.document().editSelection({}, [](Request& request) { request = {{"bc1"}, Container::Dds}; });
        QVERIFY(!isDown(driver, "quality-high") && !isDown(driver, "target-psnr"));
        QVERIFY(driver.label("targetOutcome").contains("usual format"));
    }

    void visibleErrorIsShownAndItsWorstPlacesVisitedInTurn()
    {
        const Driver driver;
        driver.drop({driver.writeImage("a.png", sceneImage({128, 128}))});
        driver.click("quality-low");
        const studio::Composition& view = driver.canvas().composition();
        const std::vector<Point> worst = errorsOf(driver).worstPlaces(2);
        const QColor plain = driver.colourAt(0.6);
        driver.trigger("comparison-4");
        QTRY_VERIFY_WITH_TIMEOUT(!view.errorPicture.isNull(), kPatience);
        QVERIFY(driver.colourAt(0.6) != plain);
        QCOMPARE(driver.label("legend-top"), "5 or more");

        for (const Point place : {worst.at(0), worst.at(1)}) {
            driver.trigger("next-worst");
            QTRY_COMPARE_WITH_TIMEOUT(view.markedTexel, place, kPatience);
            QVERIFY(view.camera.zoom() >= 4 &&
                    view.camera.texelRect(place, 0).adjusted(-1, -1, 1, 1).contains(view.camera.paneCentre()));
        }
        driver.trigger("previous-worst");
        QCOMPARE(view.markedTexel, worst.at(0));
        QVERIFY(driver.label("status").startsWith("Worst place 1 of"));
        driver.trigger("comparison-4");
        QCOMPARE(view.comparison(), studio::Comparison::Split);
    }

    void paintedImportanceBuysQualityThereAndIsUndoneAndSaved()
    {
        const Driver driver;
        driver.drop({driver.writeImage("a.png", sceneImage({128, 128}))});
        driver.click("quality-low");
        driver.clickCodec("dct");
        studio::Canvas& canvas = driver.canvas();
        const std::size_t bytesBefore = driver.live().texture()->byteCount();
        const QPoint middle = canvas.rect().center();
        driver.trigger("paint-importance");
        QTest::mousePress(&canvas, Qt::LeftButton, {}, middle - QPoint(60, 0));
        QTest::mouseMove(&canvas, middle + QPoint(60, 0));
        QTest::mouseRelease(&canvas, Qt::LeftButton, {}, middle + QPoint(60, 0));
        driver.settle();
        const std::shared_ptr<const Image> mask = driver.document().texture(0).importance.painted;
        QVERIFY(mask != nullptr);
        QCOMPARE(mask->sample(64, 64, 0), 255);
        QCOMPARE(mask->sample(64, 8, 0), 128);
        QVERIFY(driver.live().texture()->byteCount() > bytesBefore);
        QVERIFY(errorsOf(driver).at({64, 64}) < distanceBound(Quality::Low) / 3);

        driver.answerWithFile(driver.path("painted"));
        driver.trigger("save");
        QCOMPARE(readProject(driver.path("painted.weftproj")).textures.at(0).importance,
                 ImportanceMask{.painted = mask});
        driver.trigger("undo");
        QVERIFY(driver.canvas().composition().importanceTint.isNull());
        QCOMPARE(driver.live().texture()->byteCount(), bytesBefore);
    }

    void theTranscodedResultIsASideWithItsSizes()
    {
        const Driver driver;
        driver.drop({driver.writeImage("a.png")});
        const studio::Composition& view = driver.canvas().composition();
        driver.trigger("a-transcoded-bc7");
        const auto blocks = [&] { return view.sides[0].texture.packed()->blocks(); };
        QTRY_VERIFY_WITH_TIMEOUT(blocks() != nullptr, kPatience);
        const PackedTexture expected = transcode(*driver.live().texture(), BlockFormat::Bc7);
        QCOMPARE(decodeLevel(*view.sides[0].texture.packed(), 0), decodeLevel(expected, 0));
        const auto download = serialisePackedFile(*driver.live().texture(), Container::Weft).size();
        QVERIFY(driver.find<QAbstractButton>("a-button")
                    ->text()
                    .endsWith("download " + studio::sizeWords(download) + ", video memory " +
                              studio::sizeWords(expected.byteCount())));

        // Neither the side nor an overlay outlives the project.
        driver.trigger("next-overlay");
        driver.trigger("newProject");
        driver.drop({driver.path("a.png")});
        QVERIFY(driver.canvas().composition().sides[0].texture.original() != nullptr);
        QVERIFY(view.options.overlay.empty());
    }

    void curvesKeepTheirOrderReachLowRatesAndAreRemembered()
    {
        const Driver driver;
        driver.drop({driver.writeImage("a.png", sceneImage({256, 128}, Channels::Grey)), driver.writeImage("b.png")});
        driver.trigger("selectAll");
        driver.unfold("encoder");
        driver.choose("effort", "Fast");
        driver.document().select({}, 0);
        driver.settle();
        driver.click("curvesDockToggleButton");
        const studio::CurveTracer& tracer = driver.session().curves();
        QVERIFY(tracer.isBusy());
        QCOMPARE(tracer.curves().front().name, allCodecs().front()->description().name);
        QTRY_VERIFY_WITH_TIMEOUT(!tracer.isBusy(), kPatience);
        QCOMPARE(tracer.curves().front().name, allCodecs().front()->description().name);
        QVERIFY(std::ranges::find(tracer.curves(), "dct", &Curve::name)->points.front().bpp < 0.4);
        QVERIFY(driver.find("curve-plot")->height() >= 280);

        const std::string traced = curvesAsCsv(tracer.curves());
        driver.click("curvesDockToggleButton");
        for (const char* step : {"next", "previous"}) {
            driver.trigger(step);
            driver.settle();
        }
        QVERIFY(!tracer.isBusy());
        QCOMPARE(curvesAsCsv(tracer.curves()), traced);
    }

    void costsHaveAScaleAndStatisticsHaveWords()
    {
        const Driver driver;
        driver.drop({driver.writeImage("a.png")});
        driver.clickCodec("runs");
        driver.choose("setting-colour", "Palette");
        static_cast<void>(driver.canvas());
        driver.trigger("overlay-lengths");
        QVERIFY(driver.find("legend-top")->isVisible());
        QCOMPARE(driver.label("legend-top"), "1 texel");

        driver.click("statisticsDockToggleButton");
        const auto* figures = driver.find<QTreeWidget>("figures");
        QTRY_VERIFY_WITH_TIMEOUT(figures->isVisible(), kPatience);
        QCOMPARE(figures->findItems("Scan", Qt::MatchExactly).at(0)->text(1), "Hilbert curve");
        QVERIFY(figures->findItems("Colour layout", Qt::MatchExactly).at(0)->text(1).startsWith("Palette, "));
    }
};

const bool kQualityTestAdded = addTestClass<QualityTest>();

} // namespace weft::test

#include "quality_test.moc"
