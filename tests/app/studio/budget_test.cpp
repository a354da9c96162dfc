#include "app/project/project_file.h"
#include "app/studio/project/project_model.h"
#include "app/studio/project/totals.h"
#include "core/io/file.h"
#include "tests/app/studio/driver.h"
#include "tests/support/drawn.h"

#include <QCheckBox>
#include <QDialog>
#include <QLineEdit>

namespace weft::test {
namespace {

void setBudget(const Driver& driver, const QString& mebibytes)
{
    driver.click("budgetOn");
    driver.type("budget", mebibytes);
    driver.settle();
}

void addProfile(const Driver& driver, const QString& name, const QString& platform)
{
    driver.onDialog([&](QDialog* dialog) {
        child<QLineEdit>(dialog, "profileName")->setText(name);
        driver.choose("profilePlatforms", platform);
        driver.click("accept");
    });
    driver.click("addProfile");
    driver.settle();
}

} // namespace

/// Budgets, locks, priorities and profiles, and the results that are kept.
class BudgetTest : public QObject {
    Q_OBJECT

private slots:
    void aBudgetIsSharedOutAndNoRowGoesBlank()
    {
        const Driver driver;
        driver.dropThree();
        driver.click("budgetOn");
        driver.type("budget", "0.01");
        QVERIFY(driver.label("targetOutcome").endsWith("Sharing the budget…"));
        QVERIFY(!driver.column(studio::ProjectModel::Memory).contains(""));
        driver.settle();
        const std::uint64_t budget = driver.document().project().budgetBytes.value();
        QCOMPARE(budget, 10485U);
        QVERIFY(driver.totalBytes() <= budget && driver.totalBytes() > budget * 3 / 4);
        QCOMPARE(driver.live().texture()->byteCount(), driver.figures(0).bytes);
        QVERIFY(driver.label("targetOutcome").startsWith("The budget sets the target."));
        // The search has encoded all that is exported.
        QCOMPARE(driver.exportBatch().mid(1), QStringList(3, "Written from a kept result"));
    }

    void anExportDuringASearchWaitsForItOrIsStopped()
    {
        const Driver driver;
        driver.dropThree();
        driver.click("budgetOn");
        driver.type("budget", "0.01");
        QVERIFY(studio::Totals(driver.session()).remarks().front().startsWith("Sharing the budget: "));
        QCOMPARE(driver.exportBatch("out", true), QStringList("Stopped. Nothing was written."));
        QVERIFY(!exists(driver.path("out")));
        driver.type("budget", "0.02");
        QCOMPARE(driver.exportBatch().mid(1), QStringList(3, "Written from a kept result"));
        QVERIFY(!driver.session().budget().isBusy());
    }

    void choosingATargetLocksAndAPriorityTakesMore()
    {
        const Driver driver;
        driver.dropThree();
        setBudget(driver, "0.03");
        driver.click("target-lossless");
        driver.settle();
        QVERIFY(driver.document().texture(0).locked && driver.find<QCheckBox>("locked")->isChecked());
        QVERIFY(std::isinf(driver.figures(0).psnr));
        QCOMPARE(driver.column(studio::ProjectModel::BudgetColumn).front(), "Locked");
        QVERIFY(driver.totalBytes() <= driver.document().project().budgetBytes);

        const std::uint64_t before = driver.figures(1).bytes;
        driver.clickLine("b.png");
        driver.choose("priority", "Highest");
        driver.settle();
        QVERIFY(driver.figures(1).bytes > before && driver.figures(1).distance < driver.figures(2).distance);

        // A locked texture answers for its own target.
        driver.click("quality-ultra");
        driver.clickCodec("fractal");
        driver.settle();
        QVERIFY(driver.session().results().of(1).isBelowAim() && !driver.session().results().of(2).isBelowAim());
    }

    void aBudgetLowersTheResolutionOnlyWhenAllowed()
    {
        const Driver driver;
        driver.writeImage("art/a.png", sceneImage({128, 128}));
        driver.drop({driver.path("art")});
        // Its one rate does not fit at the full size.
        driver.choose("container", "DDS");
        driver.clickCodec("bc1");
        setBudget(driver, "0.01");
        QVERIFY(!driver.session().budget().failure().isEmpty());
        QVERIFY(driver.label("targetOutcome").startsWith("The budget cannot be met"));
        QCOMPARE(studio::Totals(driver.session()).remarks().back(), "Raise it, or allow lower resolution");
        driver.click("allowDownscale");
        driver.settle();
        QVERIFY(driver.totalBytes() <= 10485 && driver.figures(0).size.width < 128);
        driver.trigger("showTexture");
        QCOMPARE(driver.canvas().composition().info()->size, driver.figures(0).size);
        QVERIFY(driver.notice("textureNotice").contains(QString::number(driver.figures(0).size.width)));
    }

    void eachProfileHasItsOwnBudgetAndOverrides()
    {
        const Driver driver;
        driver.dropThree();
        addProfile(driver, "desktop", "Desktop");
        QVERIFY(driver.figures(1).codec.starts_with("bc"));
        driver.click("quality-low");
        driver.choose("wrapU", "Clamp");
        QCOMPARE(driver.document().texture(0).profileOverrides.at("desktop").target, Target::quality(Quality::Low));
        QCOMPARE(driver.request().target, Target());
        QCOMPARE(driver.request().texture.wrap.u, WrapMode::Clamp);
        driver.exportBatch("desktop");
        QVERIFY(exists(driver.path("desktop/sub/c.dds")));

        addProfile(driver, "web", "No limit");
        setBudget(driver, "0.01");
        QVERIFY(driver.totalBytes() <= 10485 && !driver.document().project().budgetBytes);
        driver.choose("profile", "desktop");
        QVERIFY(!driver.find<QCheckBox>("budgetOn")->isChecked());
        QCOMPARE(driver.document().current()->request.target, Target::quality(Quality::Low));

        const Project whole = driver.document().project();
        driver.click("removeProfile");
        QVERIFY(driver.document().texture(0).profileOverrides.empty() && driver.document().profile() == nullptr);
        driver.trigger("undo");
        QCOMPARE(driver.document().project(), whole);
        QCOMPARE(driver.document().profileName(), "desktop");
        driver.click("followProfile");
        QCOMPARE(driver.document().current()->request.target, Target());
    }

    void aReopenedProjectEncodesNothing()
    {
        Driver driver;
        driver.dropThree();
        const QStringList sizes = driver.column(studio::ProjectModel::Memory);
        driver.answerWithFile(driver.path("art/level"));
        driver.trigger("save");
        driver.restart();
        // Nothing may be encoded in the background, and the view's encoder would show a draft.
        driver.session().setPaused(true);
        bool drafted = false;
        const QObject watch;
        connect(&driver.session().liveEncoder(), &studio::LiveEncoder::changed, &watch,
                [&] { drafted = drafted || driver.live().chosen.state == studio::ResultState::Draft; });
        driver.drop({driver.path("art/level.weftproj")});
        QCOMPARE(driver.column(studio::ProjectModel::Memory), sizes);
        QVERIFY(!drafted);
        QCOMPARE(driver.exportBatch().mid(1), QStringList(3, "Written from a kept result"));
    }
};

const bool kBudgetTestAdded = addTestClass<BudgetTest>();

} // namespace weft::test

#include "budget_test.moc"
