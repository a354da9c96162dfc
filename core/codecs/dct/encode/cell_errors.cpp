#include "core/codecs/dct/encode/cell_errors.h"

#include "core/base/parallel.h"
#include "core/measure/exposure.h"
#include "core/measure/importance.h"

#include <cstring>

namespace weft::dct {
namespace {

constexpr int kCellPlaces = kCellSide / ErrorMap::kPlaceSide;
/// How far outside a cell its error is blamed. A failure that outlasts the usual rounds has its cause further off.
constexpr int kNearPlaces = 2;
constexpr int kUsualRounds = 8;
constexpr int kFarPlaces = 12;

/// An error shows some way off, so beside an important place the allowance may only double every 12 texels.
void soften(ErrorMap& allowance)
{
    constexpr float kGrowth = 1.1225F;
    const Size grid = allowance.grid();
    for (const int way : {1, -1}) {
        for (int y = way > 0 ? 0 : grid.height - 1; y >= 0 && y < grid.height; y += way) {
            const std::span<float> row = allowance.row(y);
            const std::span<const float> before = allowance.row(std::clamp(y - way, 0, grid.height - 1));
            for (int x = way > 0 ? 0 : grid.width - 1; x >= 0 && x < grid.width; x += way) {
                row[x] = std::min({row[x], kGrowth * before[x], kGrowth * row[std::clamp(x - way, 0, grid.width - 1)]});
            }
        }
    }
}

Point cornerOf(Point tile, int cell)
{
    return {tile.x * kTileSide + cell % kTileCellsAcross * kCellSide,
            tile.y * kTileSide + cell / kTileCellsAcross * kCellSide};
}

/// Calls `visit` with each place of the cell at `corner`, and of a rim of `reach` places around it.
template <typename Visit>
void forEachPlace(Size grid, Point corner, int reach, Visit visit)
{
    const Point first{corner.x / ErrorMap::kPlaceSide, corner.y / ErrorMap::kPlaceSide};
    for (int y = std::max(first.y - reach, 0); y < std::min(first.y + kCellPlaces + reach, grid.height); ++y) {
        visit(y, std::max(first.x - reach, 0), std::min(first.x + kCellPlaces + reach, grid.width));
    }
}

} // namespace

CellJudge::CellJudge(const Image& image, const TextureInfo& info, const Image* importance, const Job& job)
    : m_image(image), m_meter(image, info), m_exactAreas(image, info, job), m_tiles(tileGrid(image.size()).area())
{
    if (importance != nullptr) {
        m_allowance = allowanceOf(*importance, image.size());
        soften(*m_allowance);
    }
    if (image.sampleType() == SampleType::Float32) {
        m_highlight = 1 / exposureGains(image).front();
        double energy = 0;
        for (int y = 0; y < image.height(); ++y) {
            for (const RgbaFloat& texel : image.row<RgbaFloat>(y)) {
                energy += texel[0] + texel[1] + texel[2];
            }
        }
        m_energy = static_cast<float>(energy);
    }
}

FloatLanes CellJudge::allowances(Point tile) const
{
    constexpr float kMost = 4;
    FloatLanes least;
    least.fill(m_allowance ? kMost : 1);
    for (int cell = 0; cell < kTileCells && m_allowance; ++cell) {
        forEachPlace(m_allowance->grid(), cornerOf(tile, cell), 1, [&](int y, int begin, int end) {
            for (int x = begin; x < end; ++x) {
                least[cell] = std::min(least[cell], m_allowance->row(y)[x]);
            }
        });
    }
    return least;
}

float CellJudge::worstIn(const ErrorMap& map, Point corner, int reach) const
{
    float worst = 0;
    forEachPlace(map.grid(), corner, reach, [&](int y, int begin, int end) {
        const std::span<const float> distances = map.row(y);
        const std::span<const float> allowed = m_allowance ? m_allowance->row(y) : std::span<const float>();
        for (int x = begin; x < end; ++x) {
            worst = std::max(worst, allowed.empty() ? distances[x] : distances[x] / allowed[x]);
        }
    });
    return worst;
}

/// What every exposure clips still lights a scene, so its hue and its energy are held too, on the distance's scale.
float CellJudge::highlightError(const Image& decoded, Point corner, Size size) const
{
    /// What a distance of 1 allows a cell that holds all the image's energy: the share of a highlight's brightness by
    /// which any of its channels may be off, and the share of the cell's energy in any channel. A dimmer cell is
    /// allowed more, as independent errors add up.
    constexpr float kTexelShare = 0.006F;
    constexpr float kEnergyShare = 0.002F;
    constexpr std::array kTexelShareRange{0.025F, 0.12F};
    float worst = 0;
    float energy = 0;
    std::array<float, 3> changes{};
    for (int y = corner.y; y < corner.y + size.height; ++y) {
        for (int x = corner.x; x < corner.x + size.width; ++x) {
            const RgbaFloat& was = m_image.row<RgbaFloat>(y)[x];
            const RgbaFloat& is = decoded.row<RgbaFloat>(y)[x];
            const float brightness = std::max({was[0], was[1], was[2]});
            for (int c = 0; c < 3; ++c) {
                worst = brightness > m_highlight ? std::max(worst, std::abs(is[c] - was[c]) / brightness) : worst;
                energy += was[c];
                changes[c] += is[c] - was[c];
            }
        }
    }
    const float rootShare = std::sqrt(std::max(energy / m_energy, 1e-6F));
    const float change = std::max({std::abs(changes[0]), std::abs(changes[1]), std::abs(changes[2])});
    return std::max(worst / std::clamp(kTexelShare / rootShare, kTexelShareRange[0], kTexelShareRange[1]),
                    change / (kEnergyShare * rootShare * m_energy));
}

void CellJudge::inspectTexels(const Image& decoded, Point tile, TileErrors& errors) const
{
    const std::size_t texelBytes = m_image.rowBytes() / m_image.width();
    errors = {};
    for (int cell = 0; cell < kTileCells; ++cell) {
        const Point corner = cornerOf(tile, cell);
        const Size size{std::min(kCellSide, m_image.width() - corner.x),
                        std::min(kCellSide, m_image.height() - corner.y)};
        bool exact = true;
        for (int y = corner.y; y < corner.y + size.height && size.width > 0 && exact; ++y) {
            exact = std::memcmp(&m_image.row<std::uint8_t>(y)[corner.x * texelBytes],
                                &decoded.row<std::uint8_t>(y)[corner.x * texelBytes], size.width * texelBytes) == 0;
        }
        errors.isExact[cell] = exact;
        if (!exact) {
            errors.inexact[cell] = m_exactAreas.largestError(decoded, corner, size);
            errors.own[cell] = m_energy > 0 ? highlightError(decoded, corner, size) : 0;
        }
    }
}

void CellJudge::judge(const Image& decoded, const Job& job)
{
    const int across = tileGrid(m_image.size()).width;
    const auto forEachTile = [&](const std::function<void(Point, TileErrors&)>& work) {
        parallelFor(m_tiles.size(), 64, job, [&](std::size_t begin, std::size_t end) {
            for (auto tile = static_cast<int>(begin); tile < static_cast<int>(end); ++tile) {
                work({tile % across, tile / across}, m_tiles[tile]);
            }
        });
    };
    forEachTile([&](Point tile, TileErrors& errors) { inspectTexels(decoded, tile, errors); });
    const ErrorMap& map = m_meter.measure(decoded, job);
    const int reach = std::clamp(kNearPlaces + 2 * (++m_rounds - kUsualRounds), kNearPlaces, kFarPlaces);
    m_distance = map.worst();
    m_worstPlace = map.worstPlace();
    forEachTile([&](Point tile, TileErrors& errors) {
        for (int cell = 0; cell < kTileCells; ++cell) {
            const Point corner = cornerOf(tile, cell);
            if (corner.x < m_image.width() && corner.y < m_image.height()) {
                errors.own[cell] = std::max(errors.own[cell], worstIn(map, corner, 0));
                errors.near[cell] = std::max(errors.own[cell], worstIn(map, corner, reach));
            }
        }
    });
}

} // namespace weft::dct
