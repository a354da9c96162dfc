#include "core/image/alpha_coverage.h"

#include "core/image/colour.h"

#include <vector>

namespace weft {
namespace {

constexpr int kOpaque = 65535;
/// Alpha keeps at least this far from the cut-off, or a codec's error would undo the choice of which texels pass.
constexpr float kLeastMargin = 24;

/// The texel's place in Bayer's order, which no other texel shares.
std::uint32_t ditherRank(std::size_t index, int width)
{
    const auto x = static_cast<std::uint32_t>(index % width);
    const auto y = static_cast<std::uint32_t>(index / width);
    std::uint32_t rank = 0;
    for (int bit = 0; bit < 14; ++bit) {
        rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
    }
    return rank;
}

/// Texels pass when their average is above `value`, or equal to it with a dither rank below `rankLimit`.
struct Threshold {
    int value = kOpaque;
    std::uint32_t rankLimit = 0;
    /// How many pass only by their rank.
    std::size_t dithered = 0;
};

Threshold findThreshold(std::span<const std::uint16_t> averages, int width, std::size_t passing)
{
    std::vector<std::uint32_t> histogram(kOpaque + 1);
    for (const std::uint16_t average : averages) {
        ++histogram[average];
    }
    Threshold threshold;
    while (threshold.value > 0 && histogram[threshold.value] <= passing) {
        passing -= histogram[threshold.value--];
    }
    if (passing > 0 && threshold.value > 0) {
        std::vector<std::uint32_t> ranks;
        for (std::size_t i = 0; i < averages.size(); ++i) {
            if (averages[i] == threshold.value) {
                ranks.push_back(ditherRank(i, width));
            }
        }
        std::ranges::nth_element(ranks, ranks.begin() + static_cast<std::ptrdiff_t>(passing));
        threshold.rankLimit = ranks[passing];
        threshold.dithered = passing;
    }
    return threshold;
}

} // namespace

int leastPassingAlpha(double cutoff)
{
    return std::clamp(static_cast<int>(std::ceil(cutoff * 255 - 1e-9)), 1, 255);
}

double alphaCoverage(const Image& rgba8, double cutoff)
{
    const int least = leastPassingAlpha(cutoff);
    std::ptrdiff_t passing = 0;
    for (int y = 0; y < rgba8.height(); ++y) {
        passing += std::ranges::count_if(rgba8.row<Rgba8>(y), [least](Rgba8 texel) { return texel[3] >= least; });
    }
    return static_cast<double>(passing) / static_cast<double>(rgba8.size().area());
}

void matchAlphaCoverage(Image& level, std::span<const std::uint16_t> averages, double cutoff, double coverage)
{
    const int least = leastPassingAlpha(cutoff);
    const auto passing = static_cast<std::size_t>(std::llround(coverage * static_cast<double>(averages.size())));
    const Threshold threshold = findThreshold(averages, level.width(), passing);
    const auto passes = [&](std::size_t i) {
        return averages[i] > threshold.value ||
               (averages[i] == threshold.value && ditherRank(i, level.width()) < threshold.rankLimit);
    };
    int leastPassing = kOpaque;
    for (std::size_t i = 0; i < averages.size(); ++i) {
        leastPassing = passes(i) ? std::min<int>(leastPassing, averages[i]) : leastPassing;
    }

    // Two straight pieces take 0 and 1 to themselves, and the pivot to either side of the cut-off.
    const auto edge = static_cast<float>(least);
    const float pivot = std::clamp(edge * 257, static_cast<float>(threshold.value), static_cast<float>(leastPassing));
    // Dither is the first thing that a codec smooths away, so the more of the choice it makes, the harder the edge.
    const float hardness =
        static_cast<float>(threshold.dithered) / static_cast<float>(std::max<std::size_t>(passing, 1));
    const float lowest = std::min(edge + kLeastMargin, (edge + 255) / 2) * (1 - hardness) + 255 * hardness;
    const float highest = std::max(edge - 1 - kLeastMargin, (edge - 1) / 2) * (1 - hardness);
    std::size_t i = 0;
    for (int y = 0; y < level.height(); ++y) {
        for (Rgba8& texel : level.row<Rgba8>(y)) {
            const float average = averages[i];
            texel[3] =
                roundToByte(passes(i++) ? 255 - (255 - lowest) * (kOpaque - average) / std::max(kOpaque - pivot, 1.0F)
                                        : highest * average / std::max(pivot, 1.0F));
        }
    }
}

} // namespace weft
