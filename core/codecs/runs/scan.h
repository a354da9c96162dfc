#pragma once

#include "core/base/names.h"
#include "core/image/image.h"

// Blocks are coded apart, so only the order within a block matters. Each is therefore a rectangle with a curve of its
// own, which fits an image of any size, where one curve over the whole image would need a power-of-two square.
namespace weft::runs {

/// The order belongs to the format.
enum class Scan { Hilbert, Moore, ZOrder, Rows, Columns, Tiles };

/// The rectangle that a block of 1 << `blockShift` texels covers.
Size blockShape(Scan scan, int blockShift);

/// How many texels the scan visits before this one of a block.
int scanPosition(Scan scan, Size shape, Point texel);

/// The texels of a block, in the order of the scan.
std::vector<Point> scanOrder(Scan scan, Size shape);

} // namespace weft::runs

template <>
struct weft::EnumNames<weft::runs::Scan> {
    static constexpr auto kNames = std::array{"hilbert", "moore", "z-order", "rows", "columns", "tiles"};
};
