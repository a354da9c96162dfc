#include "core/measure/exposure.h"

#include "core/base/parallel.h"
#include "core/image/colour.h"
#include "core/measure/vision.h"

#include <numeric>

namespace weft {
namespace {

constexpr std::size_t kRowsPerPiece = 32;
constexpr float kLeastFloor = 1.0F / 16384;

/// The median of the values, none negative, that `visit` passes to its argument. It counts the high half of their bits
/// and then the low half, so it needs no copy of them.
template <typename Visit>
float medianOf(std::size_t count, const Visit& visit)
{
    std::size_t rank = count / 2;
    std::uint32_t found = 0;
    for (const int shift : {16, 0}) {
        std::vector<std::uint32_t> counts(1 << 16);
        const std::uint32_t known = shift == 0 ? 0xFFFF0000 : 0;
        visit([&](float value) {
            const auto bits = std::bit_cast<std::uint32_t>(std::abs(value));
            counts[bits >> shift & 0xFFFF] += (bits & known) == found ? 1 : 0;
        });
        std::uint32_t digit = 0;
        for (; rank >= counts[digit]; ++digit) {
            rank -= counts[digit];
        }
        found |= digit << shift;
    }
    return std::bit_cast<float>(found);
}

} // namespace

float middleGreyGain(const Image& hdr)
{
    const float median = medianOf(hdr.size().area(), [&](const auto& take) {
        for (int y = 0; y < hdr.height(); ++y) {
            for (const RgbaFloat& texel : hdr.row<RgbaFloat>(y)) {
                take(0.2126F * texel[0] + 0.7152F * texel[1] + 0.0722F * texel[2]);
            }
        }
    });
    // An image that is mostly black, such as a light map's atlas, has no middle grey, and is shown as it is.
    return median > 0 ? 0.18F / std::max(median, kLeastFloor * kLeastFloor) : 1;
}

std::array<float, kJudgedStops.size()> exposureGains(const Image& hdr)
{
    const float gain = middleGreyGain(hdr);
    std::array<float, kJudgedStops.size()> gains{};
    std::ranges::transform(kJudgedStops, gains.begin(), [gain](int stops) { return std::ldexp(gain, stops); });
    return gains;
}

void exposeRow(std::span<const RgbaFloat> hdr, float gain, std::span<Rgba8> shown)
{
    std::ranges::transform(hdr, shown.begin(), [gain](const RgbaFloat& texel) {
        return Rgba8{linearToSrgb(texel[0] * gain), linearToSrgb(texel[1] * gain), linearToSrgb(texel[2] * gain), 255};
    });
}

Image expose(const Image& hdr, float gain, const Job& job)
{
    Image shown = Image::rgba8(hdr.size());
    parallelFor(hdr.height(), kRowsPerPiece, job, [&](std::size_t begin, std::size_t end) {
        for (auto y = static_cast<int>(begin); y < static_cast<int>(end); ++y) {
            exposeRow(hdr.row<RgbaFloat>(y), gain, shown.row<Rgba8>(y));
        }
    });
    return shown;
}

float stopsFloor(std::span<const Image* const> slices)
{
    const float median = medianOf(3 * slices.size() * slices.front()->size().area(), [&](const auto& take) {
        for (const Image* hdr : slices) {
            for (int y = 0; y < hdr->height(); ++y) {
                for (const RgbaFloat& texel : hdr->row<RgbaFloat>(y)) {
                    std::for_each_n(texel.begin(), 3, take);
                }
            }
        }
    });
    return std::max(median / 16, kLeastFloor);
}

double rmsStops(const Image& reference, const Image& decoded, const Job& job)
{
    return rmsStops(reference, decoded, stopsFloor(std::array{&reference}), job);
}

double rmsStops(const Image& reference, const Image& decoded, float floor, const Job& job)
{
    constexpr double kStopsPerNeper = 1.4426950408889634;
    std::vector<double> sums(pieceCount(reference.height(), kRowsPerPiece));
    parallelFor(reference.height(), kRowsPerPiece, job, [&](std::size_t begin, std::size_t end) {
        std::array<double, 4> squares{};
        for (auto y = static_cast<int>(begin); y < static_cast<int>(end); ++y) {
            const std::span<const RgbaFloat> was = reference.row<RgbaFloat>(y);
            const std::span<const RgbaFloat> is = decoded.row<RgbaFloat>(y);
            for (std::size_t x = 0; x < was.size(); ++x) {
                for (int c = 0; c < 4; ++c) {
                    const float error = vision::logarithm((is[x][c] + floor) / (was[x][c] + floor));
                    squares[c] += error * error;
                }
            }
        }
        sums[begin / kRowsPerPiece] = squares[0] + squares[1] + squares[2];
    });
    const auto samples = static_cast<double>(3 * reference.size().area());
    return kStopsPerNeper * std::sqrt(std::accumulate(sums.begin(), sums.end(), 0.0) / samples);
}

} // namespace weft
