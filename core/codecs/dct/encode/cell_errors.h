#pragma once

#include "core/base/job.h"
#include "core/codecs/dct/encode/lanes.h"
#include "core/measure/exact_areas.h"
#include "core/measure/visible_error.h"

namespace weft::dct {

/// What decoding a tile showed in each of its cells.
struct TileErrors {
    /// The worst distance in the cell, each place divided by what the importance mask allows there.
    FloatLanes own{};
    /// The same, as far out as the cell's error can add much.
    FloatLanes near{};
    /// The largest error in what must be exact.
    IntLanes inexact{};
    /// The cell has no error at all, so that it can be blamed for none.
    std::array<bool, kTileCells> isExact{};
};

/// Judges the decodings of one stored image, cell by cell.
class CellJudge {
public:
    /// `image` must outlive it.
    CellJudge(const Image& image, const TextureInfo& info, const Image* importance, const Job& job);

    /// For each tile, row by row.
    [[nodiscard]] const std::vector<TileErrors>& tiles() const { return m_tiles; }
    /// The worst distance, whatever the importance mask says.
    [[nodiscard]] double distance() const { return m_distance; }
    [[nodiscard]] Point worstPlace() const { return m_worstPlace; }
    /// The least that the importance mask allows in each cell of a tile.
    [[nodiscard]] FloatLanes allowances(Point tile) const;

    void judge(const Image& decoded, const Job& job);

private:
    void inspectTexels(const Image& decoded, Point tile, TileErrors& errors) const;
    [[nodiscard]] float worstIn(const ErrorMap& map, Point corner, int reach) const;
    [[nodiscard]] float highlightError(const Image& decoded, Point corner, Size size) const;

    const Image& m_image;
    VisibleErrorMeter m_meter;
    ExactAreas m_exactAreas;
    std::optional<ErrorMap> m_allowance;
    /// For HDR: the brightness past which no judged exposure shows an error, and the sum of all samples.
    float m_highlight = 0;
    float m_energy = 0;
    std::vector<TileErrors> m_tiles;
    double m_distance = 0;
    Point m_worstPlace;
    int m_rounds = 0;
};

} // namespace weft::dct
