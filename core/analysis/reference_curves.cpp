#include "core/analysis/reference_curves.h"

#include "core/base/parallel.h"
#include "core/image/colour.h"

// Subsampling and median cut are the two baselines of Andújar and Martínez.
namespace weft {
namespace {

struct Tap {
    int index;
    float weight;
};
using Filter = std::vector<std::vector<Tap>>;

/// Averages areas when it shrinks a side, and interpolates as a GPU's bilinear filter does when it enlarges one.
Filter resamplingFilter(int from, int to, WrapMode wrap)
{
    const double step = static_cast<double>(from) / to;
    const double width = std::max(step, 1.0);
    Filter filter(to);
    for (int i = 0; i < to; ++i) {
        const double left = (i + 0.5) * step - width / 2;
        for (auto k = static_cast<int>(std::floor(left)); k < left + width; ++k) {
            const double overlap = std::min<double>(k + 1, left + width) - std::max<double>(k, left);
            filter[i].push_back({wrapCoordinate(k, from, wrap), static_cast<float>(overlap / width)});
        }
    }
    return filter;
}

Image resample(const Image& image, Size size, Wrap wrap, const Job& job)
{
    const Filter across = resamplingFilter(image.width(), size.width, wrap.u);
    const Filter down = resamplingFilter(image.height(), size.height, wrap.v);
    Image result = Image::rgba8(size);
    parallelFor(size.height, 16, job, [&](std::size_t begin, std::size_t end) {
        for (std::size_t y = begin; y < end; ++y) {
            std::vector<float> blended(image.rowBytes());
            for (const Tap tap : down[y]) {
                std::ranges::transform(blended, image.row<std::uint8_t>(tap.index), blended.begin(),
                                       [tap](float sum, float sample) { return sum + tap.weight * sample; });
            }
            std::uint8_t* sample = result.row<std::uint8_t>(static_cast<int>(y)).data();
            for (const std::vector<Tap>& taps : across) {
                std::array<float, 4> sum{};
                for (const Tap tap : taps) {
                    for (int c = 0; c < 4; ++c) {
                        sum[c] += tap.weight * blended[4 * tap.index + c];
                    }
                }
                sample = std::ranges::transform(sum, sample, roundToByte).out;
            }
        }
    });
    return result;
}

void traceSubsampling(const Source& source, const Request& /*request*/, std::span<const double> rates, const Job& job,
                      const OnReferencePoint& onPoint)
{
    const TextureInfo& info = source.info();
    const std::size_t rawBytes = info.texelCount() * channelCount(info.channels);
    for (const double bpp : rates) {
        const double share = bpp * static_cast<double>(info.size.area()) / 8 / static_cast<double>(rawBytes);
        const auto scaled = [share](int side) { return std::max(1, static_cast<int>(side * std::sqrt(share))); };
        if (share < 1) {
            TextureInfo small = info;
            small.size = {scaled(info.size.width), scaled(info.size.height)};
            small.levels = std::min(info.levels, fullLevelCount(small.size));
            onPoint(small.texelCount() * channelCount(info.channels),
                    resample(resample(source.level(0), small.size, info.wrap, job), info.size, info.wrap, job));
        }
    }
}

} // namespace

std::span<const ReferenceCurve> referenceCurves()
{
    static constexpr std::array kCurves{ReferenceCurve{"subsampling", true, traceSubsampling}};
    return kCurves;
}

} // namespace weft
