#include "core/base/parallel.h"

#include "core/base/platform.h"

#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/info.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>
#include <oneapi/tbb/task_scheduler_observer.h>

#include <optional>

namespace weft {

void parallelFor(std::size_t count, std::size_t grain, const Job& job, const RangeTask& task)
{
    const auto runPiece = [&](std::size_t piece) {
        job.check();
        task(piece * grain, std::min(count, (piece + 1) * grain));
    };
    const std::size_t pieces = pieceCount(count, grain);
    if (pieces == 1) {
        runPiece(0);
        return;
    }
    // A context of its own: when an outer loop is cancelled, this one must throw or finish, never return half done.
    tbb::task_group_context context(tbb::task_group_context::isolated);
    // A thread that waits here takes no outer work, which would hold a second texture in memory under the first.
    tbb::this_task_arena::isolate(
        [&] { tbb::parallel_for(std::size_t{0}, pieces, runPiece, tbb::simple_partitioner(), context); });
}

RangeRunner parallelRunner(const Job& job)
{
    return [job](std::size_t count, std::size_t grain, const RangeTask& task) { parallelFor(count, grain, job, task); };
}

void withThreads(int threads, const std::function<void()>& work)
{
    if (threads == 0) {
        work();
        return;
    }
    std::optional<tbb::global_control> raisedLimit;
    if (threads > tbb::info::default_concurrency()) {
        raisedLimit.emplace(tbb::global_control::max_allowed_parallelism, threads);
    }
    tbb::task_arena(threads).execute(work);
}

void runInBackground(const std::function<void()>& work)
{
    class Lowering final : public tbb::task_scheduler_observer {
    public:
        Lowering() { observe(true); }
        ~Lowering() override { observe(false); }
        void on_scheduler_entry(bool /*isWorker*/) override { platform::lowerThreadPriority(); }
    };
    platform::lowerThreadPriority();
    const Lowering helpers;
    work();
}

int threadCount()
{
    return tbb::this_task_arena::max_concurrency();
}

} // namespace weft
