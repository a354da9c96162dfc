#include "core/base/vector_targets.h"
#include "core/image/convert.h"
#include "core/io/file.h"
#include "core/io/image_file.h"
#include "core/io/loaders.h"
#include "core/io/png_plain.h"
#include "tests/core/io/samples.h"
#include "tests/support/drawn.h"
#include "tests/support/encoding.h"
#include "tests/support/shared_data.h"

#include <QTemporaryDir>
#include <QTest>

#include <stb_image.h>

#include <fstream>

using namespace weft;
using namespace weft::test;

namespace {

/// As 16-bit RGBA, whatever the layout.
Image widened(const Image& image)
{
    Image wide(image.size(), 4, SampleType::Unorm16);
    const int scale = image.sampleType() == SampleType::Unorm16 ? 1 : 257;
    const int channels = image.channels();
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            for (int c = 0; c < 3; ++c) {
                wide.setSample(x, y, c, scale * image.sample(x, y, channels >= 3 ? c : 0));
            }
            wide.setSample(x, y, 3, channels % 2 == 0 ? scale * image.sample(x, y, channels - 1) : 65535);
        }
    }
    return wide;
}

/// 16-bit RGBA from stb_image, which shares no code with Weft's readers.
Image readByStb(const std::filesystem::path& path)
{
    Size size;
    const std::unique_ptr<stbi_us, decltype(&stbi_image_free)> samples(
        stbi_load_16(path.string().c_str(), &size.width, &size.height, nullptr, 4), stbi_image_free);
    Image image(size, 4, SampleType::Unorm16);
    std::copy_n(samples.get(), size.area() * 4, image.row<std::uint16_t>(0).data());
    return image;
}

double meanDifference(const Image& a, const Image& b)
{
    double sum = 0;
    for (std::size_t i = 0; i < a.bytes().size(); i += 7) {
        sum += 7 * std::abs(a.bytes()[i] - b.bytes()[i]);
    }
    return sum / static_cast<double>(a.bytes().size());
}

QString refusalOf(std::span<const std::uint8_t> file)
{
    return QString::fromStdString(errorFrom(Failure::File, [&] { parseImageFile(file); }));
}

} // namespace

class ImageFileTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { m_samples = sampleFiles(); }

    void readsEveryVariant_data()
    {
        QTest::addColumn<std::size_t>("index");
        for (std::size_t index = 0; index < m_samples.size(); ++index) {
            QTest::newRow(m_samples[index].name.c_str()) << index;
        }
    }
    void readsEveryVariant()
    {
        QFETCH(std::size_t, index);
        const SampleFile& sample = m_samples[index];
        for (const ImageLayout layout : {ImageLayout::Stored, ImageLayout::PreferRgba8}) {
            const Image image = parseImageFile(sample.bytes, layout).image;
            // Less than a tenth of a 16-bit step is left for the rounding of floats.
            QCOMPARE_LE(differenceOf(image, sample.expected), sample.tolerance + 3e-4);
            io::ByteSource source(sample.bytes);
            const io::ImageHeader header = io::probeImage(source);
            QVERIFY(header.size == image.size() && header.sampleType == image.sampleType());
        }
    }

    /// A cut may take only a footer or padding, and then the pixels must all be there.
    void neverGivesPartOfAnImage()
    {
        for (const SampleFile& sample : m_samples) {
            const Image whole = parseImageFile(sample.bytes).image;
            for (std::size_t length = 0; length < sample.bytes.size(); length += 1 + length / 40) {
                const auto cut = std::span(sample.bytes).first(length);
                QVERIFY2(!refusalOf(cut).isEmpty() || parseImageFile(cut).image == whole,
                         (sample.name + " cut at " + std::to_string(length)).c_str());
            }
        }
    }

    void namesTheCause_data()
    {
        QTest::addColumn<FileBytes>("file");
        QTest::addColumn<QString>("cause");
        QTest::newRow("empty") << FileBytes() << "empty";
        QTest::newRow("LFS") << bytesOf("version https://git-lfs.github.com/spec/v1\noid sha256:0\n") << "Git LFS";
        QTest::newRow("text") << bytesOf("Dear artist, here is no image at all.") << "not an image";
        QTest::newRow("EXR") << fromHex("762f3101 02000000") << "truncated";
        QTest::newRow("EXR attribute of 2 GB") << fromHex("762f3101 02000000 6100 6200 ffffff7f") << "an attribute";
        QTest::newRow("the same within a longer int")
            << fromHex("762f3101 02000000 6100 696e7400 0c000000 00000000 6300 6200 ffffff7f 00") << "an attribute";
        QTest::newRow("the same in a second part")
            << fromHex("762f3101 02100000 6100 6200 00000000 00 6100 6200 ffffff7f") << "an attribute";
        QTest::newRow("multichannel PSD")
            << fromHex("38425053 0001 000000000000 0003 00000001 00000001 0008 0007") << "multichannel";
        QTest::newRow("huge Radiance") << bytesOf("#?RGBE\n\n-Y 1 +X 16385\n") << "16384";
        QTest::newRow("huge PFM") << bytesOf("PF\n99999999999 1\n-1\n") << "16384";
        QTest::newRow("Radiance run past its row")
            << fromHex("233f0a0a 2d592031202b5820380a 02020008 8900") << "run passes";
        QTest::newRow("Radiance without exposure") << bytesOf("#?RGBE\nEXPOSURE=0\n\n-Y 1 +X 1\nabcd") << "exposure";
        FileBytes exr = serialiseExr(floats(1, 1, {1}));
        const std::string_view window("dataWindow\0box2i", 16);
        // The name, the type, the length and the first corner lead the last column, whose second byte this is.
        std::search(exr.begin(), exr.end(), window.begin(), window.end())[window.size() + 1 + 4 + 8 + 1] = 0x40;
        QTest::newRow("huge EXR") << exr << "16384";
        QTest::newRow("PSD without a merged image")
            << fromHex("38425053 0001 000000000000 0001 00000001 00000001 0008 0001 00000000"
                       "00000012 3842494d 0421 0000 00000005 00000001 00 00  00000000 0000 ff")
            << "Maximize Compatibility";
        const Image scene = sceneImage({64, 64});
        QTest::newRow("GIF") << convertedImage(scene, "gif") << "GIF";
        for (const char* format : {"png", "jpeg", "tga", "bmp", "tiff", "webp", "psd", "hdr", "pfm"}) {
            FileBytes file = convertedImage(scene, format);
            file.resize(file.size() * 3 / 4);
            QTest::addRow("cut %s", format) << file << "truncated";
        }
        FileBytes mended = convertedImage(scene, "jpeg");
        mended.resize(mended.size() * 3 / 4);
        mended.insert(mended.end(), {0xFF, 0xD9});
        QTest::newRow("cut JPEG with an end marker") << mended << "truncated";
    }
    void namesTheCause()
    {
        QFETCH(FileBytes, file);
        QFETCH(QString, cause);
        QVERIFY2(refusalOf(file).contains(cause), qPrintable(refusalOf(file)));
    }

    void notesWhatItLeavesOutOrChanges()
    {
        for (const auto& [name, note] : {std::pair("psd with a saved selection", "saved selections"),
                                         {"tiff with one texel above its alpha", "(1) have more colour"},
                                         {"tiff of 24-bit grey", "top 16 bits"},
                                         {"exr with a tall data window, from the bottom", "display window"}}) {
            const auto sample = std::ranges::find(m_samples, name, &SampleFile::name);
            QVERIFY2(sample != m_samples.end() && joined(parseImageFile(sample->bytes).notes).contains(note), name);
        }
    }

    void unpremultipliesATgaDespiteOneBrightTexel()
    {
        // The extension area ends in its attributes type.
        const LoadedImage loaded = parseImageFile(
            fromHex("00 00 02 0000 0000 00 0000 0000 0200 0100 20 08  00113333 0011c033  ef01" +
                    std::string(2UL * 492, '0') + "04  1a000000 00000000 54525545564953494f4e2d5846494c452e00"));
        QVERIFY(loaded.image == pixels(2, 4, "ff550033 ff550033"));
        QVERIFY(joined(loaded.notes).contains("(1) have more colour"));
    }

    void takesAJpegWithoutItsEndOnlyWhenEveryRowIsThere()
    {
        const FileBytes plain = convertedImage(sceneImage({40, 24}), "jpeg");
        for (const std::vector<std::string>& coding :
             std::vector<std::vector<std::string>>{{"-optimize"}, {"-progressive"}, {"-restart", "1"}}) {
            const FileBytes whole = runProgram("jpegtran", coding, plain);
            for (const std::size_t lost : {1, 2}) {
                const LoadedImage loaded = parseImageFile(std::span(whole).first(whole.size() - lost));
                QVERIFY(loaded.image == parseImageFile(whole).image);
                QVERIFY(joined(loaded.notes).contains("end marker"));
            }
            // Among these are cuts between scans, and at restart markers.
            for (std::size_t length = 3; length < whole.size() - 2; ++length) {
                QVERIFY(refusalOf(std::span(whole).first(length)).contains("truncated"));
            }
        }
        FileBytes zeroed(plain.begin(), plain.end() - 40);
        zeroed.resize(20000);
        QVERIFY(refusalOf(zeroed).contains("truncated"));
    }

    void writesFloats()
    {
        const Image image = floats(2, 4, {0, 1e-9F, -3, 1, 65504, 1e20F, 0.1F, 0.5, 1, 2, 3, 0, 4, 5, 6, 1});
        QVERIFY(parseImageFile(serialiseExr(image)).image == image);
        QVERIFY(parseImageFile(serialiseExr(floats(1, 2, {7, 0.5}))).image == floats(1, 2, {7, 0.5}));
        QVERIFY(serialisePfm(floats(1, 2, {1, 0, 100, 0})) == fromHex("50660a 3120320a 2d312e300a 0000c842 0000803f"));
        const Image scene = sceneImage({9, 5});
        QVERIFY(toRgba8(parseImageFile(runProgram("convert", {"pfm:-", "-set", "colorspace", "srgb", "png24:-"},
                                                  serialisePfm(scene)))
                            .image) == scene);
    }

    /// The same panoramas in two formats, from two writers.
    void readsTheHdrCollection()
    {
        WEFT_SKIP_WITHOUT_SHARED_DATA();
        const auto read = [](const char* name) { return readImageFile(sharedData("hdr") / name).image; };
        QCOMPARE_LT(differenceOf(read("venice-half-piz.exr"), read("venice_sunset_1k.hdr")), 2);
        QCOMPARE_LT(differenceOf(read("arboretum.exr"), read("arboretum.hdr")), 3);
    }

    void findsTheFormatFromTheContentOnAnyPath()
    {
        const QTemporaryDir folder;
        const auto path = pathFromUtf8(folder.path().toStdString() + "/Übung 石 🧱.png");
        const Image scene = sceneImage({5, 3});
        writeFile(path, convertedImage(scene, "tga"));
        QVERIFY(toRgba8(readImageFile(path).image) == scene);

        writeFile(path, std::string_view());
        QVERIFY(errorFrom(Failure::File, [&] { readImageFile(path); }).find(toUtf8(path)) != std::string::npos);
    }

    void roundsSixteenBitsAndExpandsGrey()
    {
        Image deep({1, 1}, 1, SampleType::Unorm16);
        deep.setSample(0, 0, 0, 0x8080);
        QVERIFY(toRgba8(parseImageFile(serialisePng(deep)).image) == flatImage({1, 1}, {128, 128, 128, 255}));
        const Image grey = flatImage({1, 1}, {20, 20, 20, 128});
        QVERIFY(toRgba8(parseImageFile(serialisePng(compactImage(grey, Channels::GreyAlpha))).image) == grey);
    }

    void keepsAlphaOfAnIndexedPng()
    {
        const Image cutOut = drawImage({4, 4}, [](int x, int) { return x < 2 ? Rgba8{9, 99, 199, 255} : Rgba8{}; });
        const FileBytes file = convertedImage(cutOut, "png8");
        QVERIFY(!io::findChunk(io::pngChunks(file), "tRNS").empty());
        QVERIFY(parseImageFile(file).image == cutOut);
    }

    /// Noise makes the writer choose every filter, and reaches every case of Paeth's.
    void plainPngIsExactOnEveryVectorTarget()
    {
        for (const VectorTarget& target : vectorTargets()) {
            const ForcedVectorTarget forced(target);
            for (const Size size : {Size{1, 1}, Size{1, 40}, Size{2, 9}, Size{37, 90}}) {
                for (const Channels channels : {Channels::Grey, Channels::GreyAlpha, Channels::Rgb, Channels::Rgba}) {
                    const Image image = compactImage(noiseImage(size), channels);
                    const FileBytes file = serialisePng(image);
                    const auto chunks = io::pngChunks(file);
                    QVERIFY(io::readPlainPng(chunks, size, ImageLayout::Stored) == image);
                    QVERIFY(io::readPlainPng(chunks, size, ImageLayout::PreferRgba8) ==
                            (channels == Channels::Rgb ? toRgba8(image) : image));
                }
            }
        }
    }

    void keepsValuesWhateverTheGamma()
    {
        const Image scene = sceneImage({9, 9});
        const auto withGamma = [&](const char* gamma) {
            return parseImageFile(runProgram(
                "convert", {"png:-", "-set", "gamma", gamma, "-define", "png:include-chunk=none,gAMA", "png32:-"},
                serialisePng(scene)));
        };
        QVERIFY(withGamma("0.8").image == scene);
        QVERIFY(joined(withGamma("0.8").notes).contains("gamma"));
        QVERIFY(withGamma("0.45455").notes.empty());
    }

    void notesOnlyAProfileThatIsNotSrgb()
    {
        const QTemporaryDir folder;
        const std::string profilePath = folder.path().toStdString() + "/profile.icc";
        const Image scene = sceneImage({9, 9});
        for (const bool srgb : {true, false}) {
            writeFile(profilePath, iccProfile(srgb));
            for (const char* format : {"png24:-", "jpeg:-", "tiff:-", "psd:-"}) {
                const auto read = [&](const std::vector<std::string>& arguments) {
                    return parseImageFile(runProgram("convert", arguments, serialisePng(scene)));
                };
                const LoadedImage loaded = read({"png:-", "-profile", profilePath, format});
                QVERIFY2(joined(loaded.notes).contains("ICC") != srgb, format);
                QVERIFY2(loaded.image == read({"png:-", format}).image, format);
            }
        }
    }

    void turnsATiffUpright()
    {
        const Image scene = sceneImage({5, 3});
        for (const char* orientation :
             {"top-right", "bottom-right", "bottom-left", "left-top", "right-top", "right-bottom", "left-bottom"}) {
            for (const char* type : {"truecolor", "palette"}) {
                const FileBytes file =
                    convertedImage(scene, std::string("-orient ") + orientation + " -type " + type + " tiff");
                const LoadedImage loaded = parseImageFile(file);
                const FileBytes upright = runProgram("convert", {"tiff:-", "-auto-orient", "png24:-"}, file);
                QVERIFY2(loaded.image == parseImageFile(upright).image, orientation);
                QVERIFY(joined(loaded.notes).contains("upright"));
            }
        }
    }

    void readsPngSuite()
    {
        WEFT_SKIP_WITHOUT_SHARED_DATA();
        const auto paths = sharedFiles("pngsuite", ".png");
        QCOMPARE_GT(paths.size(), 170U);
        for (const auto& path : paths) {
            const std::string name = path.filename().string();
            if (name[0] == 'x') {
                QVERIFY2(!refusalOf(readFile(path)).isEmpty(), name.c_str());
            } else {
                QVERIFY2(widened(readImageFile(path).image) == readByStb(path), name.c_str());
            }
        }
    }

    void readsTheTgaCollection()
    {
        WEFT_SKIP_WITHOUT_SHARED_DATA();
        std::ifstream table(sharedData("tga/SOURCES.tsv"));
        std::size_t checked = 0;
        for (std::string line; std::getline(table, line);) {
            const QStringList fields = QString::fromStdString(line).split('\t');
            if (fields[0].endsWith(".tga")) {
                const Image image = readImageFile(sharedData("tga") / fields[0].toStdString()).image;
                QVERIFY2(widened(image) == readByStb(sharedData("tga") / fields[2].toStdString()),
                         qPrintable(fields[0]));
                ++checked;
            }
        }
        QCOMPARE_GT(checked, 0U);
        QCOMPARE(checked, sharedFiles("tga", ".tga").size());
    }

    void readsTheJpegCollection()
    {
        WEFT_SKIP_WITHOUT_SHARED_DATA();
        const auto read = [](const std::string& name) { return readImageFile(sharedData("jpeg") / (name + ".jpg")); };
        // Decoders may differ in rounding, and in how they enlarge chroma.
        for (const std::string name : {"testorig", "testimgint", "made-420-restart", "made-422", "made-444",
                                       "made-cmyk", "made-grey", "made-progressive"}) {
            const Image outside = toRgba8(readByStb(sharedData("jpeg") / (name + ".jpg")));
            QVERIFY2(meanDifference(toRgba8(read(name).image), outside) < 0.25, name.c_str());
        }
        // The same coefficients, arithmetically coded.
        QVERIFY(read("testimgari").image == read("testimgint").image);

        const LoadedImage upright = read("Landscape_1");
        QVERIFY(!joined(upright.notes).contains("upright"));
        for (int orientation = 2; orientation <= 8; ++orientation) {
            const LoadedImage turned = read("Landscape_" + std::to_string(orientation));
            QVERIFY(turned.image.size() == upright.image.size());
            // Each shows its own number in the middle.
            QCOMPARE_LT(meanDifference(turned.image, upright.image), 4.0);
            QVERIFY(joined(turned.notes).contains("upright"));
        }
    }

private:
    std::vector<SampleFile> m_samples;
};

QTEST_GUILESS_MAIN(ImageFileTest)
#include "image_file_test.moc"
