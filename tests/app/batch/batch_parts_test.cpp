#include "app/batch/base64.h"
#include "app/batch/batch.h"
#include "app/batch/budget.h"
#include "app/batch/budget_search.h"
#include "app/batch/digest.h"
#include "app/batch/kind_suggestion.h"
#include "app/batch/texture_queue.h"
#include "core/base/parallel.h"
#include "core/io/file.h"
#include "tests/support/drawn.h"
#include "tests/support/encoding.h"
#include "tests/support/shared_data.h"

#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

#include <thread>

using namespace weft;
namespace fs = std::filesystem;

namespace {

constexpr Size kSize{96, 96};

/// Occlusion, roughness and metalness that have nothing to do with each other.
Image packedImage()
{
    return test::drawImage(kSize, [](int x, int y) {
        return Rgba8{std::uint8_t(180 + x * 7 % 23), std::uint8_t(90 + y * 5 % 31), std::uint8_t(x > 70 ? 255 : 0),
                     255};
    });
}

/// One colour under light that varies.
Image litImage(Rgba8 colour)
{
    return test::drawImage(kSize, [colour](int x, int y) {
        const int light = 150 + (x * x + 3 * y * x + 5 * y) % 100;
        return Rgba8{std::uint8_t(colour[0] * light / 255), std::uint8_t(colour[1] * light / 255),
                     std::uint8_t(colour[2] * light / 255), 255};
    });
}

} // namespace

class BatchPartsTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_scratch;

    [[nodiscard]] fs::path at(const std::string& name) const
    {
        return pathFromUtf8(m_scratch->path().toStdString()) / name;
    }

    ProjectTexture drawTexture(const std::string& name, std::uint32_t seed)
    {
        writeFile(at(name), serialisePng(test::sceneImage({48, 48}, Channels::Rgb, seed)));
        return {{.source = at(name), .request = test::requestFor("dct", Target::psnr(35))}};
    }

private slots:
    void init() { m_scratch.emplace(); }

    void conventionalNamesGiveTheKind()
    {
        for (const char* name :
             {"T_OldDoor_NormalGL2k.png", "door_n.tga", "rock_nor_gl_1k.jpg", "a_Normal_OpenGL.png"}) {
            QVERIFY2(kindFromName(name) == Kind::Normal, name);
        }
        for (const char* name : {"rock_MaskMap.png", "rock_maskmap.png", "Door_MetallicSmoothness.tif", "DoorORM.png",
                                 "T_Door_OcclusionRoughnessMetallic.tga", "T_Rock_RMA_4K.png", "door_Mixed_AO.png",
                                 "door_metallic.1001.png", "door_detail_mask.png", "door_rgh.png"}) {
            QVERIFY2(suggestKind(name, litImage({200, 120, 60})) == Kind::Data, name);
        }
        for (const char* name :
             {"height_chart_albedo.png", "Door_BaseMap.png", "T_Mask_BC.png", "rough_base_color.png"}) {
            QVERIFY2(suggestKind(name, packedImage()) == Kind::Colour, name);
        }
        QVERIFY(!kindFromName("metal_door.png") && !kindFromName("normandy.png") && !kindFromName("gas_mask.png"));
    }

    void everydayWordsAreCheckedAgainstTheContent()
    {
        for (const char* name : {"gas_mask.png", "robot_arm.png", "door_metal.png", "lava_flow.png", "speed_bump.png",
                                 "lip_gloss.png", "key_m.png", "button_normal.png"}) {
            QVERIFY2(suggestKind(name, litImage({120, 140, 90})) == Kind::Colour, name);
            QVERIFY2(suggestKind(name, litImage({255, 110, 0})) == Kind::Colour, name);
        }
        for (const char* name : {"rock_mask.png", "rock_arm_1k.png", "rock_metal.png", "T_Rock_M.png"}) {
            QVERIFY2(suggestKind(name, packedImage()) == Kind::Data, name);
        }
        QCOMPARE(suggestKind("rock_metal.png", litImage({200, 200, 200})), Kind::Data);
        QCOMPARE(suggestKind("robot_arm.png", litImage({200, 200, 200})), Kind::Colour);
        const Image flow = test::drawImage(kSize, [](int x, int y) {
            return Rgba8{std::uint8_t(100 + x * 3 % 56), std::uint8_t(100 + y * 5 % 56), 0, 255};
        });
        QCOMPARE(suggestKind("river_flow.png", flow), Kind::Data);
        QCOMPARE(suggestKind("river_normal.png", flow), Kind::Normal);
    }

    void normalsWithSomethingInAlphaAreData()
    {
        QCOMPARE(suggestKind("a_normal.png", test::flatImage(kSize, {128, 128, 255, 255})), Kind::Normal);
        QCOMPARE(suggestKind("a_normal.png", test::flatImage(kSize, {128, 128, 255, 90})), Kind::Data);
        QCOMPARE(suggestKind("a_normal.png", test::flatImage(kSize, {128, 128, 255, 0})), Kind::Normal);
    }

    void realTexturesAreKnownByTheirContent()
    {
        WEFT_SKIP_WITHOUT_SHARED_DATA();
        for (const fs::path& path : test::sharedFiles("textures", ".png")) {
            const std::string name = toUtf8(path.filename());
            const Image image = readImageFile(path).image;
            const bool isNormalMap = name.find("normal") != std::string::npos;
            QVERIFY2((suggestKind("untitled.png", image) == Kind::Normal) == isNormalMap, name.c_str());
            if (name.starts_with("albedo") || name.starts_with("orm")) {
                QVERIFY2((suggestKind("robot_arm.png", image) == Kind::Data) == name.starts_with("orm"), name.c_str());
            }
        }
    }

    void sizesAreReadInEitherUnit()
    {
        QCOMPARE(parseByteSize("64MiB"), 64U << 20);
        QCOMPARE(parseByteSize("1.5 kb"), 1500U);
        for (const char* wrong : {"", "0", "-4", "MiB", "64M", "1,5MiB", "99999999999GiB"}) {
            QVERIFY2(!test::errorFrom(Failure::Usage, [&] { parseByteSize(wrong); }).empty(), wrong);
        }
    }

    void base64AgreesWithQt()
    {
        const QByteArray bytes = QByteArray::fromHex("00ff10fbefbe7f80");
        for (int length = 0; length <= bytes.size(); ++length) {
            const std::string part = bytes.left(length).toStdString();
            QCOMPARE(toBase64(asBytes(part)), bytes.left(length).toBase64().toStdString());
            QVERIFY(std::ranges::equal(fromBase64(toBase64(asBytes(part))).value(), asBytes(part)));
        }
        QVERIFY(!fromBase64("ab*d"));
    }

    void theBudgetSearchTakesFewRounds()
    {
        const auto bytesAt = [](int quality) { return std::uint64_t(1000 + std::pow(quality / 10.0, 4)); };
        for (const int best : {153, 287, 399, 400, 452, 700}) {
            BudgetSearch search(bytesAt(best));
            int found = 0;
            int rounds = 0;
            for (std::optional<int> tried = 400; tried; tried = search.next({*tried, bytesAt(*tried)}), ++rounds) {
                found = *tried <= best ? std::max(found, *tried) : found;
            }
            QVERIFY2(found >= best - 1 && rounds <= 7, qPrintable(QString("%1 in %2 rounds").arg(found).arg(rounds)));
        }
    }

    void texturesInMemoryNeverOutnumberThreadsAndLargeOnesAreAlone()
    {
        const auto isLarge = [](std::size_t index) { return index % 50 == 1; };
        std::atomic<int> open = 0;
        std::atomic<bool> tooMany = false;
        std::vector<int> calls(300);
        std::vector<double> progress;
        withThreads(3, [&] {
            forEachTexture(
                calls.size(), Job({}, [&](double done) { progress.push_back(done); }),
                [&](std::size_t index) { return isLarge(index) ? kTexelsInFlight / 2 : 1; },
                [&](std::size_t index, const Job& job) {
                    tooMany = ++open > (isLarge(index) ? 1 : 3) || tooMany;
                    parallelFor(16, 1, job, [](std::size_t, std::size_t) { std::this_thread::yield(); });
                    ++calls[index];
                    tooMany = (isLarge(index) && calls[298] == 0) || tooMany;
                    --open;
                });
        });
        QVERIFY(!tooMany);
        QCOMPARE(std::ranges::count(calls, 1), 300);
        QVERIFY(std::ranges::is_sorted(progress) && progress.back() == 1);
    }

    void theSizeOfATextureIsKnownWithoutDecodingIt()
    {
        // Only a header, which no reader could decode.
        writeFile(at("sky.pfm"), "PF\n9000 8000\n-1\n");
        QCOMPARE(filesOnDisk().texelsOf({.source = at("sky.pfm")}), std::size_t{9000} * 8000 * sizeof(float));
    }

    void theEncodersDigestFollowsItsSources()
    {
        const auto digestOfTree = [this] {
            const auto define = [](const char* name, const fs::path& path) {
                return QString("-D%1=%2").arg(name, path.c_str());
            };
            QProcess::execute(WEFT_CMAKE_COMMAND, {define("ROOT", at("tree")), define("OUTPUT", at("digest.cpp")), "-P",
                                                   test::sourceTree("app/batch/encoder_digest.cmake").c_str()});
            return readFile(at("digest.cpp"));
        };
        writeFile(at("tree/core/codecs/dct/encode/encoder.cpp"), "int step = 1;");
        const auto first = digestOfTree();
        writeFile(at("tree/app/studio/main.cpp"), "int main();");
        QVERIFY(digestOfTree() == first);
        writeFile(at("tree/core/codecs/dct/encode/encoder.cpp"), "int step = 2;");
        QVERIFY(digestOfTree() != first);
    }

    void aKeyFollowsContentAndSettingsButNotNames()
    {
        ProjectTexture texture = drawTexture("a.png", 1);
        std::set keys{resultKey(texture), resultKey(drawTexture("b.png", 1))};
        QCOMPARE(keys.size(), 1U);
        keys.insert(resultKey(drawTexture("b.png", 2)));
        texture.preparation.flipY = true;
        keys.insert(resultKey(texture));
        texture.request.tune = Tune::Visual;
        keys.insert(resultKey(texture));
        for (const std::uint32_t seed : {1, 2}) {
            texture.importance.painted = std::make_shared<const Image>(test::noiseImage({4, 4}, seed));
            keys.insert(resultKey(texture));
        }
        QCOMPARE(keys.size(), 6U);
    }

    void theCacheKeepsWhatWasUsedLastWithinItsLimit()
    {
        TextureInput input = filesOnDisk().read(drawTexture("a.png", 1));
        const EncodedTexture encoded = input.encode({});
        ResultCache roomy(at("roomy"));
        roomy.store("one", encoded);
        ResultCache cache(at("cache"), roomy.bytesUsed() * 5);
        writeFile(at("cache/notes.txt"), "not an entry");
        for (int i = 0; i < 12; ++i) {
            cache.store(std::to_string(i), encoded);
            QVERIFY(cache.bytesUsed() <= cache.limitBytes());
            // Some file systems keep coarse times.
            for (const fs::directory_entry& entry : fs::directory_iterator(at("cache"))) {
                fs::last_write_time(entry, entry.last_write_time() - std::chrono::minutes(1));
            }
            QVERIFY(cache.findSummary("0"));
        }
        QVERIFY(cache.find("11") && !cache.find("1"));
        cache.clear();
        QVERIFY(cache.bytesUsed() == 0 && fs::exists(at("cache/notes.txt")));
    }

    void aDamagedEntryIsAbsentAndNotesStayTranslatable()
    {
        TextureInput input = filesOnDisk().read(drawTexture("a.png", 1));
        EncodedTexture encoded = input.encode({});
        encoded.summary.notes = {text("%1, cube", text("exact"))};
        ResultCache cache(at("cache"));
        cache.store("key", encoded);
        const auto marked = [](const char* pattern) { return std::string(pattern) + '!'; };
        QCOMPARE(cache.find("key").value().summary.notes.at(0).translated(marked), "exact!, cube!");

        const fs::path entry = fs::directory_iterator(at("cache"))->path();
        const std::vector<std::uint8_t> whole = readFile(entry);
        for (std::size_t place = 0; place < whole.size(); place += 97) {
            std::vector<std::uint8_t> altered = whole;
            altered[place] ^= 1;
            writeFile(entry, altered);
            QVERIFY(!cache.find("key"));
        }
        ResultCache unwritable(at("a.png") / "cache");
        QCOMPARE(encodeCached(input, &unwritable).summary.figures.bytes, encoded.summary.figures.bytes);
    }

    void anotherBudgetFindsTheHardwareFormatsKept()
    {
        Project project{.textures = {drawTexture("a.png", 1), drawTexture("b.png", 2), drawTexture("c.png", 3)},
                        .tune = Tune::Visual};
        for (ProjectTexture& texture : project.textures) {
            texture.request.container = Container::Dds;
            texture.request.codecs = {"bc1", "bc7"};
        }
        ResultCache cache(at("cache"));
        std::atomic<int> firstTrials = 0;
        const auto countOfBc7 = [&](std::uint64_t budget) {
            project.budgetBytes = budget;
            const Shares shares = shareBudget(
                project, {.cache = &cache, .onFirstTrial = [&](std::size_t, const Share&) { ++firstTrials; }});
            return std::ranges::count(shares, "bc7",
                                      [](const auto& share) { return share.value().summary.figures.codec; });
        };
        // Each takes 1152 bytes in bc1, and twice that in bc7.
        QCOMPARE(countOfBc7(4700), 1);
        QCOMPARE(firstTrials, 3);
        QCOMPARE(countOfBc7(5800), 2);
        const std::uint64_t kept = cache.bytesUsed();
        QCOMPARE(countOfBc7(5200), 1);
        QCOMPARE(countOfBc7(6400), 2);
        QCOMPARE(cache.bytesUsed(), kept);
    }

    void anExportAfterASearchEncodesNothing()
    {
        Project project{.textures = {drawTexture("a.png", 1), drawTexture("b.png", 2)}, .budgetBytes = 3000};
        ResultCache cache(at("cache"));
        const Shares shares = shareBudget(project, {.cache = &cache});
        const std::uint64_t kept = cache.bytesUsed();
        const BatchOptions options{.outputFolder = at("out"), .cache = &cache};
        QCOMPARE(outdatedTextures(project, options), std::vector({true, true}));
        const BatchReport report = runBatch(project, options);
        QCOMPARE(cache.bytesUsed(), kept);
        for (std::size_t i = 0; i < shares.size(); ++i) {
            QVERIFY(!report.items[i].encoded && report.items[i].figures.bytes == shares[i].value().bytes);
            project.textures[i] = withShare(project.textures[i], shares[i].value());
        }
        drawTexture("b.png", 3);
        QCOMPARE(outdatedTextures(project, options), std::vector({false, true}));
    }
};

QTEST_GUILESS_MAIN(BatchPartsTest)
#include "batch_parts_test.moc"
