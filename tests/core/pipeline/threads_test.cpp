#include "core/base/parallel.h"
#include "core/codec/registry.h"
#include "core/measure/flip.h"
#include "core/measure/metrics.h"
#include "tests/support/drawn.h"
#include "tests/support/encoding.h"

#include <QTest>

namespace weft::test {

/// Takes every codec's threaded loops, and those that measure, through images large enough to be shared out. The
/// preset `threads` runs it under ThreadSanitizer.
class ThreadsTest : public QObject {
    Q_OBJECT

    /// The decoded texels, and the figures of their error. Nothing when the codec cannot hold the image.
    static std::optional<std::pair<Image, std::array<double, 3>>> outcome(const Image& image, const Request& request,
                                                                          int threads)
    {
        std::optional<std::pair<Image, std::array<double, 3>>> found;
        withThreads(threads, [&] {
            Compressor compressor(std::make_shared<const Image>(image), Reuse::No);
            if (const auto result = compressor.attempt(request, candidatesOf(request).front(), {})) {
                const Image& source = result->source->level(0);
                const Image decoded = decodeLevel(result->texture, 0);
                const TextureInfo& info = result->texture.info();
                found = {
                    decoded,
                    {result->distance, measureMetrics(source, decoded, info).ssim, measureFlip(source, decoded, info)}};
            }
        });
        return found;
    }

private slots:
    void threadsChangeNoResult()
    {
        for (const Codec* codec : allCodecs()) {
            const CodecDescription& description = codec->description();
            std::vector<Target> targets{Target()};
            if (!description.capabilities.fixedRate) {
                targets.push_back(Target::bpp(description.typicalBpp));
            }
            int held = 0;
            for (const auto& [channels, kind] : {std::pair{Channels::Rgba, Kind::Colour},
                                                 {Channels::NormalXy, Kind::Normal},
                                                 {Channels::Grey, Kind::Data},
                                                 {Channels::Rgb, Kind::Hdr}}) {
                const Image image = sceneImage({288, 136}, channels);
                for (const Target& target : targets) {
                    Request request = requestFor(description.name, target, MipMode::Auto);
                    request.texture.kind = kind;
                    if (const auto shared = outcome(image, request, 3)) {
                        ++held;
                        QVERIFY2(shared == outcome(image, request, 1), description.name.c_str());
                    }
                }
                // The first kind that it holds takes it through its loops.
                if (held > 0) {
                    break;
                }
            }
            QVERIFY2(held > 0, description.name.c_str());
        }
    }
};

} // namespace weft::test

QTEST_APPLESS_MAIN(weft::test::ThreadsTest)
#include "threads_test.moc"
