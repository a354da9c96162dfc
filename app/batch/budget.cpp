#include "app/batch/budget.h"

#include "app/batch/budget_search.h"
#include "app/batch/budget_trials.h"
#include "app/batch/texture_queue.h"
#include "app/common/byte_size.h"
#include "app/common/unicode.h"

#include <queue>

// The worst texture is best when all have the same score. So each round encodes every texture at one score, and the
// rounds search for the highest that fits. What that leaves over is then spent on better encodes from other rounds.
namespace weft {
namespace {

constexpr int kMaxRounds = 32;
constexpr int kFirstQuality = 400;

std::uint64_t totalBytes(const Shares& shares)
{
    std::uint64_t total = 0;
    for (const std::optional<Share>& share : shares) {
        total += share ? share->bytes : 0;
    }
    return total;
}

/// Each texture's smallest trial that reaches the score, or else its best.
Shares sharesAt(const std::vector<TextureTrials>& textures, double score)
{
    Shares shares;
    for (const TextureTrials& texture : textures) {
        const Trial* trial = texture.nearest(score);
        shares.push_back(trial != nullptr ? std::optional(trial->share) : std::nullopt);
    }
    return shares;
}

/// Starts each texture at its smallest trial, and improves the worst for as long as the budget allows.
Shares allot(const std::vector<TextureTrials>& textures, std::uint64_t budget)
{
    Shares shares = sharesAt(textures, -HUGE_VAL);
    std::uint64_t total = totalBytes(shares);
    using Ranked = std::pair<double, std::size_t>;
    std::priority_queue<Ranked, std::vector<Ranked>, std::greater<>> worstFirst;
    for (std::size_t i = 0; i < textures.size(); ++i) {
        if (const Trial* smallest = textures[i].nearest(-HUGE_VAL)) {
            worstFirst.emplace(smallest->score, i);
        }
    }
    while (!worstFirst.empty() && std::isfinite(worstFirst.top().first)) {
        const auto [score, i] = worstFirst.top();
        worstFirst.pop();
        const Trial* better = textures[i].nearest(std::nextafter(score, HUGE_VAL));
        const std::uint64_t grown = total - shares[i]->bytes + better->share.bytes;
        if (better->score > score && grown <= budget) {
            total = grown;
            shares[i] = better->share;
            worstFirst.emplace(better->score, i);
        }
    }
    return shares;
}

} // namespace

Shares shareBudget(const Project& project, const BudgetOptions& options, const Job& job)
{
    const std::uint64_t budget = project.budgetBytes.value();
    TrialStore store(options);
    std::vector<TextureTrials> textures;
    textures.reserve(project.textures.size());
    for (const ProjectTexture& texture : project.textures) {
        textures.emplace_back(texture, project, store);
    }

    BudgetSearch search(budget);
    std::optional<int> quality = kFirstQuality;
    double done = 0;
    for (int round = 0; quality && round < kMaxRounds; ++round) {
        // The number of rounds is not known, so each takes a share of the progress that is left.
        const double from = std::exchange(done, done + (1 - done) * 0.3);
        const double score = *quality / 10.0;
        forEachTexture(
            textures.size(), job.part(from, done),
            [&](std::size_t index) { return options.sources->texelsOf(project.textures[index]); },
            [&](std::size_t index, const Job& part) {
                textures[index].tryScore(score, part);
                const Trial* trial = textures[index].nearest(score);
                if (round == 0 && trial != nullptr && options.onFirstTrial) {
                    options.onFirstTrial(index, trial->share);
                }
            });
        quality = search.next({*quality, totalBytes(sharesAt(textures, score))});
        if (quality && options.onRound) {
            options.onRound(allot(textures, budget));
        }
    }
    Shares shares = allot(textures, budget);
    if (const std::uint64_t total = totalBytes(shares); total > budget) {
        throw Error(Failure::Target, text("a budget of %1 is too small: these textures need at least %2 (%3 bytes)",
                                          byteSize(budget), byteSize(total), total));
    }
    store.forgetUnused();
    job.report(1);
    return shares;
}

ProjectTexture withShare(ProjectTexture texture, const Share& share)
{
    texture.request.target = share.target;
    if (share.maxSize) {
        texture.preparation.maxSize = share.maxSize;
    }
    return texture;
}

std::optional<Text> describeDownscale(const Share& share)
{
    if (!share.maxSize) {
        return std::nullopt;
    }
    const Size size = share.summary.figures.size;
    return text("the budget scales it down to %1×%2; against the full size it has %3 dB and a distance of %4",
                size.width, size.height, fixed(std::min(share.psnr, kExactPsnr), 1), fixed(share.distance, 2));
}

std::uint64_t parseByteSize(std::string_view spelt)
{
    static const std::map<std::string, double> kUnits{{"", 1},     {"b", 1},        {"kb", 1e3},     {"mb", 1e6},
                                                      {"gb", 1e9}, {"kib", 0x1p10}, {"mib", 0x1p20}, {"gib", 0x1p30}};
    const std::size_t digits = std::min(spelt.find_first_not_of("0123456789."), spelt.size());
    const auto unit = kUnits.find(lowerCaseAscii(trimmed(spelt.substr(digits))));
    const double bytes = unit == kUnits.end() ? 0 : parseReal(spelt.substr(0, digits)).value_or(0) * unit->second;
    if (bytes < 1 || bytes > 0x1p53) {
        throw Error(Failure::Usage, text("'%1' is not a size such as 4096, 512KiB or 64MiB", spelt));
    }
    return static_cast<std::uint64_t>(bytes);
}

} // namespace weft
