#pragma once

#include "core/base/job.h"
#include "core/base/range_runner.h"

namespace weft {

/// A RangeRunner over oneTBB that checks `job` before each piece. The pieces depend on `grain` alone, so a result kept
/// per piece (its number is begin / grain) and combined in order is the same on any number of threads. Calls may nest.
void parallelFor(std::size_t count, std::size_t grain, const Job& job, const RangeTask& task);

/// parallelFor() bound to `job`.
RangeRunner parallelRunner(const Job& job = {});

constexpr std::size_t pieceCount(std::size_t count, std::size_t grain)
{
    return (count + grain - 1) / grain;
}

/// Runs `work` with parallelFor() using `threads` threads, even more than there are cores; 0 means one for each core.
void withThreads(int threads, const std::function<void()>& work);

/// How many threads a parallelFor() called from here would use.
int threadCount();

/// Runs `work` so that it gives way to an interface: this thread, and those that help it, keep a low priority from then
/// on.
void runInBackground(const std::function<void()>& work);

} // namespace weft
