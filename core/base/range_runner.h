#pragma once

#include <cstddef>
#include <functional>

namespace weft {

/// Work on the items from `begin` up to `end`.
using RangeTask = std::function<void(std::size_t begin, std::size_t end)>;

/// Calls `task` once for each piece [k × grain, min((k + 1) × grain, count)), in any order and on any thread. Decoders
/// take one, so that they run on every core inside Weft and still need no thread library inside a game.
using RangeRunner = std::function<void(std::size_t count, std::size_t grain, const RangeTask& task)>;

/// The RangeRunner that stays on the calling thread.
inline void runInOrder(std::size_t count, std::size_t grain, const RangeTask& task)
{
    for (std::size_t begin = 0; begin < count; begin += grain) {
        task(begin, count - begin < grain ? count : begin + grain);
    }
}

} // namespace weft
