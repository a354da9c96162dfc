#include "tests/fuzz/targets.h"

#include <QTest>

#include <random>

using namespace weft::test;

namespace {

constexpr int kMutantsPerTarget = 1000;

/// One to four changes of the sorts that break parsers. Half fall near the start, where headers and tables are.
FileBytes mutated(FileBytes bytes, std::mt19937& random)
{
    constexpr std::array<std::uint8_t, 5> kEdges{0x00, 0x01, 0x7F, 0x80, 0xFF};
    for (auto changes = 1 + random() % 4; changes > 0 && !bytes.empty(); --changes) {
        const std::size_t reach = random() % 2 == 0 ? std::min<std::size_t>(bytes.size(), 96) : bytes.size();
        const std::size_t at = random() % reach;
        const auto stretch = std::span(bytes).subspan(at, std::min<std::size_t>(bytes.size() - at, 1 + random() % 32));
        switch (random() % 8) {
        case 0:
            bytes.resize(at);
            break;
        case 1:
            std::ranges::fill(stretch, kEdges.at(random() % kEdges.size()));
            break;
        case 2:
            std::ranges::generate(stretch, [&random] { return static_cast<std::uint8_t>(random()); });
            break;
        case 3:
            bytes[at] = kEdges.at(random() % kEdges.size());
            break;
        default:
            bytes[at] ^= static_cast<std::uint8_t>(1 << random() % 8);
        }
    }
    // Without spare capacity, so that the address sanitizer sees a read past the end.
    return {bytes.begin(), bytes.end()};
}

/// Whether the target accepted the input. A broken contract fails the test, which prints the input.
bool accepts(const FuzzTarget& target, const FileBytes& input)
{
    try {
        return target.run(input);
    } catch (const std::exception& error) {
        const QByteArray hex = QByteArray(reinterpret_cast<const char*>(input.data()), std::ssize(input)).toHex();
        QTest::qFail((error.what() + (", with " + hex)).constData(), __FILE__, __LINE__);
        return false;
    }
}

} // namespace

class MutationTest : public QObject {
    Q_OBJECT

private slots:
    void survivesMutants_data()
    {
        QTest::addColumn<FuzzTarget>("target");
        for (const FuzzTarget& target : fuzzTargets()) {
            QTest::newRow(target.name.c_str()) << target;
        }
    }
    void survivesMutants()
    {
        QFETCH(FuzzTarget, target);
        const std::vector<FileBytes> seeds = target.seeds();
        QVERIFY(!seeds.empty());
        for (const FileBytes& seed : seeds) {
            QVERIFY(accepts(target, seed));
        }
        std::mt19937 random(qEnvironmentVariableIntValue("WEFT_MUTATION_SEED"));
        int accepted = 0;
        for (int i = 0; i < kMutantsPerTarget && !QTest::currentTestFailed(); ++i) {
            accepted += accepts(target, mutated(seeds[i % seeds.size()], random)) ? 1 : 0;
        }
        if (target.name == "weft") {
            // Its checksum leaves only the rare mutant that changes nothing.
            QCOMPARE_LT(accepted, kMutantsPerTarget / 10);
        } else {
            // Otherwise the mutants stop at the first check, and test nothing behind it.
            QCOMPARE_GT(accepted, 0);
        }
    }
};

QTEST_GUILESS_MAIN(MutationTest)
#include "mutation_test.moc"
