#pragma once

#include "core/base/job.h"
#include "core/image/texture_info.h"

// The colour under zero alpha shows when a filter mixes it with a visible neighbour's.
namespace weft {

bool hasHiddenTexels(const Image& rgba8);

/// Gives each texel of zero alpha the colour of its visible neighbours, or where it has none the colour of `coarser`,
/// the next mip level, which has been filled already.
void fillHiddenColour(Image& level, const Image& coarser, Wrap wrap, const Job& job);

} // namespace weft
