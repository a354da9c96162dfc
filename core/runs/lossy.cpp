#include "core/runs/lossy.h"

#include "core/base/parallel.h"
#include "core/runs/median_cut.h"
#include "core/runs/steering.h"
#include "core/runs/writer.h"

#include <bit>

namespace weft::runs {
namespace {

std::vector<WeightedColour> coloursOf(std::span<const Runs> chunks, std::size_t entries, const Job& job)
{
    constexpr std::size_t kCellsPerEntry = 32;
    ColourHistogram histogram(std::clamp<std::size_t>(entries * kCellsPerEntry, 4096, 65536));
    for (const Runs& runs : chunks) {
        job.check();
        for (const Run& run : runs) {
            histogram.add(run.value, run.texels);
        }
    }
    return histogram.colours();
}

Quantiser fitPalette(std::span<const WeightedColour> colours, std::size_t entries, const Metric& metric,
                     int lloydRounds, const Job& job)
{
    MedianCut cut(colours, metric);
    cut.cutTo(entries, job);
    return {cut.palette(lloydRounds, job), metric};
}

std::vector<Runs> cutAll(const Partitioner& partitioner, double logLambda, const Job& job)
{
    const std::vector<Chunk>& chunks = partitioner.source().chunks();
    std::vector<Runs> cuts(chunks.size());
    parallelFor(cuts.size(), 1, job,
                [&](std::size_t i, std::size_t) { cuts[i] = partitioner.partition(chunks[i].blocks(), logLambda); });
    return cuts;
}

/// When one run a block is still better than the goal, only the palette is left to save on. Finds the smallest that
/// keeps the error within the goal, and replaces `chunks` and `quantiser` if there is one.
void shrinkPalette(const Partitioner& partitioner, const Goal& goal, int lloydRounds, std::vector<Runs>& chunks,
                   Quantiser& quantiser, const Job& job)
{
    const std::vector<Runs> means = cutAll(partitioner, kCoarsestLogLambda, job);
    std::size_t enough = quantiser.palette().size();
    const std::vector<WeightedColour> colours = coloursOf(means, std::bit_ceil(enough), job);
    for (std::size_t tooFew = 0; enough - tooFew > 1;) {
        const std::size_t entries = (tooFew + enough) / 2;
        Quantiser smaller = fitPalette(colours, entries, partitioner.metric(), lloydRounds, job);
        std::vector<Runs> trial = means;
        if (Steering(partitioner, smaller, goal, trial, job).over()) {
            tooFew = entries;
        } else {
            enough = entries;
            chunks = std::move(trial);
            quantiser = std::move(smaller);
        }
    }
}

} // namespace

Payload encodeLossy(const Partitioner& partitioner, const Plan& plan, const Goal& goal, int lloydRounds, const Job& job)
{
    std::vector<Runs> chunks = cutAll(partitioner, plan.logLambda, job);
    job.report(0.4);
    const bool hasPalette = plan.layout.model == ColourModel::Palette;
    const std::size_t entries = std::size_t{1} << plan.layout.depth;
    Quantiser quantiser =
        hasPalette ? fitPalette(coloursOf(chunks, entries, job), entries, partitioner.metric(), lloydRounds, job)
                   : Quantiser(plan.layout, partitioner.metric());
    job.report(0.6);
    Steering steering(partitioner, quantiser, goal, chunks, job);
    job.report(0.8);
    const bool landed = steering.steer(plan.logLambda, job);
    if (!landed && !steering.over() && hasPalette && goal.measure == Goal::Measure::Error) {
        shrinkPalette(partitioner, goal, lloydRounds, chunks, quantiser, job);
    }
    job.report(0.95);
    return writePayload(partitioner.source(), quantiser.layout(), quantiser.palette(), chunks, job);
}

} // namespace weft::runs
