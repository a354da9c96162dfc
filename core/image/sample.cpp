#include "core/image/sample.h"

#include "core/base/parallel.h"
#include "core/image/colour.h"

namespace weft {
namespace {

using Rgb = std::array<float, 3>;

constexpr int kThreads = 64;
constexpr Rgb kIndigo{44, 66, 128};
constexpr Rgb kTeal{38, 140, 146};
constexpr Rgb kLinen{232, 220, 192};
constexpr Rgb kMadder{196, 66, 52};
constexpr Rgb kGold{236, 176, 62};

/// From 0 to 1.
float hashed(int x, int y)
{
    std::uint32_t bits = static_cast<std::uint32_t>(x) * 0x9E3779B1U + static_cast<std::uint32_t>(y) * 0x85EBCA77U;
    bits = (bits ^ bits >> 15) * 0x2C1B3C6DU;
    bits = (bits ^ bits >> 13) * 0x297A2D39U;
    return static_cast<float>(bits >> 8) / (1 << 24);
}

Rgb mix(const Rgb& from, const Rgb& to, float blend)
{
    const float share = std::clamp(blend, 0.0F, 1.0F);
    return {from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share,
            from[2] + (to[2] - from[2]) * share};
}

/// The tartan's stripes, which mirror about every sixteenth thread.
Rgb dye(int thread)
{
    const int place = std::min(thread % 32, 31 - thread % 32);
    return place < 1 ? kGold : place < 7 ? kIndigo : place < 9 ? kLinen : place < 14 ? kTeal : kMadder;
}

/// A two-over, two-under twill.
Rgb cloth(float u, float v)
{
    const auto column = static_cast<int>(u * kThreads);
    const auto row = static_cast<int>(v * kThreads);
    const int phase = (column + row) % 4;
    const bool warpOnTop = phase < 2;
    const int thread = warpOnTop ? column : row;
    const float inColumn = u * kThreads - static_cast<float>(column);
    const float inRow = v * kThreads - static_cast<float>(row);
    const float across = warpOnTop ? inColumn : inRow;
    const float along = ((warpOnTop ? inRow : inColumn) + static_cast<float>(phase % 2)) / 2;

    const float roundness = std::sqrt(4 * across * (1 - across)) * std::sqrt(std::sqrt(4 * along * (1 - along)));
    const float strand = (across + along * 0.9F) * 5;
    const float inStrand = strand - std::floor(strand);
    const float fibre = hashed(static_cast<int>(strand) + 16 * thread, (warpOnTop ? row : column) - phase % 2);
    const float light = 0.3F + roundness * (0.5F + 0.16F * fibre + 0.6F * inStrand * (1 - inStrand));
    const Rgb colour = dye(thread);
    return {colour[0] * light, colour[1] * light, colour[2] * light};
}

float distanceToLetter(float x, float y)
{
    // Half of a W, from its middle peak outwards.
    static constexpr std::array<std::array<float, 2>, 3> kCorners{{{0, -0.035F}, {0.052F, 0.07F}, {0.112F, -0.065F}}};
    float nearest = 1;
    for (std::size_t i = 0; i + 1 < kCorners.size(); ++i) {
        const float dx = kCorners[i + 1][0] - kCorners[i][0];
        const float dy = kCorners[i + 1][1] - kCorners[i][1];
        const float px = std::abs(x) - kCorners[i][0];
        const float py = y - kCorners[i][1];
        const float t = std::clamp((px * dx + py * dy) / (dx * dx + dy * dy), 0.0F, 1.0F);
        nearest = std::min(nearest, std::sqrt((px - t * dx) * (px - t * dx) + (py - t * dy) * (py - t * dy)));
    }
    return nearest;
}

Rgb shade(float u, float v, float texelsPerUnit)
{
    const float x = u - 0.5F;
    const float y = v - 0.5F;
    const float radius = std::sqrt(x * x + y * y);
    const auto inside = [texelsPerUnit](float distance, float edge) {
        return (edge - distance) * texelsPerUnit + 0.5F;
    };
    Rgb colour = mix(cloth(u, v), {0, 0, 0}, std::min((0.235F - radius) * 20, 0.6F));
    colour = mix(colour, kGold, inside(radius, 0.21F));
    colour = mix(colour, mix({34, 44, 84}, {14, 18, 40}, y * 2.5F + 0.5F), inside(radius, 0.195F));
    return mix(colour, kLinen, inside(distanceToLetter(x, y), 0.017F));
}

} // namespace

Image drawSampleTexture(int side)
{
    Image image = Image::rgba8({side, side});
    const auto scale = static_cast<float>(side);
    parallelFor(side, 32, {}, [&](std::size_t begin, std::size_t end) {
        for (std::size_t y = begin; y < end; ++y) {
            float x = 0.5F;
            for (Rgba8& texel : image.row<Rgba8>(static_cast<int>(y))) {
                const Rgb colour = shade(x++ / scale, (static_cast<float>(y) + 0.5F) / scale, scale);
                texel = {roundToByte(colour[0]), roundToByte(colour[1]), roundToByte(colour[2]), 255};
            }
        }
    });
    return image;
}

} // namespace weft
