#include "core/image/hidden_colour.h"

#include "core/base/parallel.h"

#include <optional>

namespace weft {
namespace {

using Rgb8 = std::array<std::uint8_t, 3>;

/// The mean, weighted by alpha, of the 3×3 texels about a column of these rows. It reads no hidden colour, so other
/// threads may be writing that.
std::optional<Rgb8> visibleMean(const std::array<std::span<Rgba8>, 3>& rows, const std::array<int, 3>& columns)
{
    std::array<int, 3> sum{};
    int weight = 0;
    for (const std::span<Rgba8> row : rows) {
        for (const int column : columns) {
            const Rgba8& texel = row[column];
            if (texel[3] != 0) {
                weight += texel[3];
                for (int c = 0; c < 3; ++c) {
                    sum[c] += texel[c] * texel[3];
                }
            }
        }
    }
    if (weight == 0) {
        return std::nullopt;
    }
    const auto mean = [&](int c) { return static_cast<std::uint8_t>((sum[c] + weight / 2) / weight); };
    return Rgb8{mean(0), mean(1), mean(2)};
}

} // namespace

bool hasHiddenTexels(const Image& rgba8)
{
    for (int y = 0; y < rgba8.height(); ++y) {
        if (std::ranges::any_of(rgba8.row<Rgba8>(y), [](Rgba8 texel) { return texel[3] == 0; })) {
            return true;
        }
    }
    return false;
}

void fillHiddenColour(Image& level, const Image& coarser, Wrap wrap, const Job& job)
{
    const int width = level.width();
    const int height = level.height();
    const int beforeFirst = wrapCoordinate(-1, width, wrap.u);
    const int afterLast = wrapCoordinate(width, width, wrap.u);
    parallelFor(height, 32, job, [&](std::size_t begin, std::size_t end) {
        for (auto y = static_cast<int>(begin); y < static_cast<int>(end); ++y) {
            const std::array rows{level.row<Rgba8>(wrapCoordinate(y - 1, height, wrap.v)), level.row<Rgba8>(y),
                                  level.row<Rgba8>(wrapCoordinate(y + 1, height, wrap.v))};
            const std::span<const Rgba8> parents = coarser.row<Rgba8>(std::min(y / 2, coarser.height() - 1));
            for (int x = 0; x < width; ++x) {
                if (rows[1][x][3] == 0) {
                    const Rgba8 parent = parents[std::min(x / 2, coarser.width() - 1)];
                    const Rgb8 colour =
                        visibleMean(rows, {x > 0 ? x - 1 : beforeFirst, x, x + 1 < width ? x + 1 : afterLast})
                            .value_or(Rgb8{parent[0], parent[1], parent[2]});
                    std::ranges::copy(colour, rows[1][x].begin());
                }
            }
        }
    });
}

} // namespace weft
