#pragma once

#include "app/batch/texture_input.h"
#include "app/project/project.h"

#include <map>

namespace weft {

/// What one texture gets of a project's budget, as a real encode measured it.
struct Share {
    /// With these two in place of its own, as withShare() puts them, the texture gives exactly these bytes again.
    Target target;
    /// Only when the budget lowers the resolution.
    std::optional<int> maxSize;
    std::uint64_t bytes = 0;
    /// Against the texture at its own resolution, whatever `maxSize` is. The PSNR is infinite when level 0 is exact.
    double psnr = 0;
    double distance = 0;
    /// Of the encode itself.
    ResultSummary summary;
};

/// One for each texture, in order, and nothing for one that cannot be read or encoded.
using Shares = std::vector<std::optional<Share>>;

/// Trial encodes by their keys. It only saves time: the shares never depend on it.
using TrialMemory = std::map<std::string, ResultSummary>;

struct BudgetOptions {
    /// Keeps the trials' bytes too, so that the chosen ones need not be encoded again.
    ResultCache* cache = nullptr;
    /// Lets the next call skip what has not changed, even when the cache has lost it.
    TrialMemory* memory = nullptr;
    /// Hears of each texture's first trial, on any thread, long before the first round ends.
    std::function<void(std::size_t index, const Share&)> onFirstTrial;
    /// Hears of the best shares so far after each round of trials. Early ones may add up to more than the budget.
    std::function<void(const Shares&)> onRound;
    const SourceStore* sources = &filesOnDisk();
};

/// Shares the project's budget so that the worst texture is as good as it can be: by PSNR, or with Tune::Visual by
/// visible error. A locked texture keeps its own target, and its bytes come off the budget. The others' targets are not
/// used. A step of priority is worth 3 dB, or a factor of √2 in distance.
///
/// It encodes each texture a few times, on every core, so run it in the background. Throws a target Error, which says
/// what budget would do, when even the smallest encodes are too large.
Shares shareBudget(const Project& project, const BudgetOptions& options, const Job& job = {});

ProjectTexture withShare(ProjectTexture texture, const Share& share);

/// Says that the budget lowered the resolution, and what that costs. Nothing when it did not.
std::optional<Text> describeDownscale(const Share& share);

/// Reads a size such as "64MiB", "1.5 GB" or "4096". KiB, MiB and GiB are powers of 1024, and kB, MB and GB of 1000.
/// Throws a usage Error.
std::uint64_t parseByteSize(std::string_view spelt);

} // namespace weft
