#include "app/batch/budget_trials.h"

#include "app/batch/downscale.h"
#include "core/base/portable_math.h"

namespace weft {
namespace {

constexpr double kLowestPsnr = 1;
constexpr double kHighestPsnr = 99;
constexpr double kPsnrPerPriority = 3;

/// A distance of 2, the default's, scores as its 40 dB do.
constexpr double kScoreOfUnitDistance = 44;
constexpr double kScorePerOctave = 4;
/// Beyond these the model says nothing useful, and the ends of the PSNR scale take over.
constexpr double kLeastDistance = 0.1;
constexpr double kGreatestDistance = 25;

/// How far the score drops each time, for a texture whose first trial needs more fetches than it may have.
constexpr double kRetreat = 2;

/// More than any container has formats.
constexpr int kMaxRungs = 20;
/// Enough to change a target's last digit.
constexpr double kLeastScoreStep = 1e-6;

constexpr std::size_t kMaxHalvings = 4;
constexpr int kSmallestSide = 16;
/// A lower resolution is tried only when it leaves the encoder this much of the score.
constexpr double kDownscaleMargin = 0.5;
/// How much more visible a codec's error is for each halving, once it is enlarged.
constexpr double kEnlargedErrorGain = 1.4;

/// The target that a result which missed `target` does meet.
Target reachedTarget(const Target& target, const BatchFigures& figures)
{
    if (target.measure == Target::Measure::Psnr) {
        return Target::psnr(std::floor(std::min(figures.psnr, target.value) * 100) / 100);
    }
    const bool missesBound = figures.distance > target.value && figures.distance <= kGreatestDistance;
    return missesBound ? Target::distance(std::ceil(figures.distance * 100) / 100) : target;
}

} // namespace

ResultSummary TrialStore::remembered(const std::string& key, const std::function<ResultSummary()>& measure)
{
    TrialMemory& memory = m_options.memory != nullptr ? *m_options.memory : m_used;
    std::unique_lock lock(m_mutex);
    if (!memory.contains(key)) {
        lock.unlock();
        const auto kept = m_options.cache != nullptr ? m_options.cache->findSummary(key) : std::nullopt;
        ResultSummary summary = kept ? *kept : measure();
        lock.lock();
        memory[key] = std::move(summary);
    }
    return m_used.try_emplace(key, memory.at(key)).first->second;
}

ResultSummary TrialStore::encode(const TextureRecipe& recipe, const Job& job)
{
    TextureInput input = m_options.sources->read(recipe);
    return remembered(input.key(), [&] { return encodeCached(input, m_options.cache, job).summary; });
}

ResultSummary TrialStore::compare(const TextureRecipe& full, const TextureRecipe& smaller, bool encoded, const Job& job)
{
    TextureInput original = m_options.sources->read(full);
    TextureInput scaled = m_options.sources->read(smaller);
    const std::string key = original.key() + (encoded ? ">" : "~") + scaled.key();
    return remembered(key, [&] {
        const PreparedTexture& reference = original.prepared(job);
        const EnlargedError error =
            encoded ? measureEnlarged(reference, encodeCached(scaled, m_options.cache, job).texture, job)
                    : measureEnlarged(reference, scaled.prepared(job), job);
        ResultSummary summary{.figures = {.psnr = error.psnr, .distance = error.distance}};
        if (m_options.cache != nullptr) {
            m_options.cache->storeSummary(key, summary);
        }
        return summary;
    });
}

void TrialStore::forgetUnused()
{
    if (m_options.memory != nullptr) {
        *m_options.memory = std::move(m_used);
    }
}

TextureTrials::TextureTrials(const ProjectTexture& texture, const Project& project, TrialStore& store)
    : m_texture(texture), m_tune(project.tune), m_mayDownscale(project.allowDownscale), m_store(store)
{
}

double TextureTrials::scoreOf(double psnr, double distance) const
{
    if (m_tune == Tune::Psnr) {
        return psnr - m_texture.priority * kPsnrPerPriority;
    }
    return distance <= 0
               ? HUGE_VAL
               : kScoreOfUnitDistance - kScorePerOctave * (portable::log2(distance) + m_texture.priority / 2.0);
}

Target TextureTrials::targetFor(double score, const Resolution& resolution) const
{
    // The squared errors of scaling and of encoding add up.
    if (m_tune == Tune::Psnr) {
        double psnr = score + m_texture.priority * kPsnrPerPriority;
        if (std::isfinite(resolution.psnr)) {
            psnr = std::ceil(psnrFromMse(mseFromPsnr(psnr) - mseFromPsnr(resolution.psnr)) * 10) / 10;
        }
        return Target::psnr(std::clamp(psnr, kLowestPsnr, kHighestPsnr));
    }
    double distance = portable::exp2((kScoreOfUnitDistance - score) / kScorePerOctave - m_texture.priority / 2.0);
    distance = std::sqrt(distance * distance - resolution.distance * resolution.distance);
    for (const Resolution* larger = m_resolutions.data(); larger != &resolution; ++larger) {
        distance /= kEnlargedErrorGain;
    }
    if (distance < kLeastDistance || distance > kGreatestDistance) {
        return Target::psnr(distance < kLeastDistance ? kHighestPsnr : kLowestPsnr);
    }
    return Target::distance(std::floor(distance * 1000) / 1000);
}

Share TextureTrials::encode(Target target, std::optional<int> maxSize, const Job& job) const
{
    const Job quiet = job.reportingTo({});
    Share share{target, maxSize};
    share.summary = m_store.encode(withShare(m_texture, share), job);
    if (share.summary.miss && !m_texture.locked) {
        share.target = reachedTarget(target, share.summary.figures);
        share.summary = m_store.encode(withShare(m_texture, share), quiet);
    }
    const std::optional<double> maxFetches = m_texture.request.maxFetches;
    if (share.summary.miss &&
        (m_texture.locked || share.summary.figures.fetchesPerSample > maxFetches.value_or(HUGE_VAL))) {
        throw Error(Failure::Target, *share.summary.miss);
    }
    const BatchFigures errors =
        maxSize ? m_store.compare(withShare(m_texture, {}), withShare(m_texture, share), true, quiet).figures
                : share.summary.figures;
    share.bytes = share.summary.figures.bytes;
    share.psnr = errors.psnr;
    share.distance = errors.distance;
    return share;
}

void TextureTrials::tryAt(Resolution& resolution, double score, const Job& job)
{
    const auto covers = [score](const auto& scores) { return scores.first <= score && score <= scores.second; };
    const double margin = resolution.maxSize ? kDownscaleMargin : 0;
    if (score >= resolution.ceiling || score + margin > scoreOf(resolution.psnr, resolution.distance) ||
        std::ranges::any_of(resolution.covered, covers)) {
        return;
    }
    const Target target = targetFor(score, resolution);
    try {
        Trial trial{encode(target, resolution.maxSize, job)};
        const Share& share = trial.share;
        const bool met = share.target == target && !share.summary.miss;
        trial.score = scoreOf(share.psnr, share.distance);
        if (met && !resolution.maxSize && target.measure == Target::Measure::Quality) {
            // An importance mask allows a greater distance where it matters less.
            trial.score = std::max(trial.score, score);
        }
        resolution.covered.emplace_back(score, trial.score);
        if (!met && trial.score < score) {
            resolution.ceiling = trial.score;
        }
        m_trials.push_back(std::move(trial));
    } catch (const Error& error) {
        // Such as a limit on fetches that only the lower rates keep to, or a size that a platform cannot load.
        resolution.ceiling = score;
        const bool lowerMayFit = error.failure() == Failure::Target && m_texture.request.maxFetches && score > 1;
        if (m_trials.empty() && lowerMayFit) {
            tryAt(resolution, score - kRetreat, job.reportingTo({}));
        } else if (m_trials.empty() || error.failure() == Failure::File) {
            throw;
        }
    }
}

void TextureTrials::climbTo(double score, const Job& job)
{
    Resolution& full = m_resolutions.front();
    double rung = std::floor(score / kScorePerOctave) * kScorePerOctave;
    for (int step = 0; step < kMaxRungs && rung <= score; ++step) {
        tryAt(full, rung, job);
        double reached = rung;
        for (const auto& [asked, got] : full.covered) {
            reached = asked <= rung ? std::max(reached, got) : reached;
        }
        if (reached == rung) {
            return;
        }
        rung = reached + kLeastScoreStep;
    }
}

void TextureTrials::addLowerResolutions(double score, const Job& job)
{
    const Size size = m_trials.front().share.summary.figures.size;
    while (m_resolutions.size() <= kMaxHalvings &&
           scoreOf(m_resolutions.back().psnr, m_resolutions.back().distance) > score) {
        const int side = std::max(size.width, size.height) >> m_resolutions.size();
        if (side < kSmallestSide) {
            return;
        }
        const BatchFigures loss =
            m_store.compare(withShare(m_texture, {}), withShare(m_texture, {.maxSize = side}), false, job).figures;
        m_resolutions.push_back({side, loss.psnr, loss.distance});
    }
}

void TextureTrials::tryScore(double score, const Job& job)
{
    if (m_failed || (m_texture.locked && !m_trials.empty())) {
        return;
    }
    try {
        if (m_texture.locked) {
            m_trials.push_back({encode(m_texture.request.target, std::nullopt, job), HUGE_VAL});
            return;
        }
        // A search by PSNR keeps to the trials of Weft 0.1, and so to its results.
        if (m_tune == Tune::Visual && m_texture.request.container != Container::Weft) {
            climbTo(score, job.reportingTo({}));
        }
        tryAt(m_resolutions.front(), score, job);
        if (m_mayDownscale && !m_trials.empty()) {
            const Job quiet = job.reportingTo({});
            addLowerResolutions(score, quiet);
            for (Resolution& lower : std::span(m_resolutions).subspan(1)) {
                tryAt(lower, score, quiet);
            }
        }
    } catch (const Error&) {
        // Whoever encodes the texture for real reports why.
        m_failed = true;
    }
}

const Trial* TextureTrials::nearest(double score) const
{
    const auto order = [score](const Trial& trial) {
        return std::pair(-std::min(trial.score, score), trial.share.bytes);
    };
    return m_failed || m_trials.empty() ? nullptr : &*std::ranges::min_element(m_trials, {}, order);
}

} // namespace weft
