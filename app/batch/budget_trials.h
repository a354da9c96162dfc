#pragma once

#include "app/batch/budget.h"

// A *score* puts both tunings on one rising scale, on which 6 more takes about twice the bytes. For Tune::Psnr it is
// the PSNR, and for Tune::Visual it falls with the logarithm of the distance. A texture's priority is taken off.
namespace weft {

/// Makes each measurement once, and finds it again in the memory or the cache. Safe on any thread.
class TrialStore {
public:
    explicit TrialStore(const BudgetOptions& options) : m_options(options) {}

    ResultSummary encode(const TextureRecipe& recipe, const Job& job);
    /// The errors, against `full`, of `smaller` once it is enlarged again: as encoded, or else before any encoding.
    ResultSummary compare(const TextureRecipe& full, const TextureRecipe& smaller, bool encoded, const Job& job);

    /// Keeps the memory from growing with every edit.
    void forgetUnused();

private:
    ResultSummary remembered(const std::string& key, const std::function<ResultSummary()>& measure);

    const BudgetOptions& m_options;
    std::mutex m_mutex;
    TrialMemory m_used;
};

struct Trial {
    Share share;
    double score = 0;
};

/// The encodes of one texture that a budget can choose among.
class TextureTrials {
public:
    TextureTrials(const ProjectTexture& texture, const Project& project, TrialStore& store);

    /// Adds the smallest encode that reaches the score, or else the best, at each resolution that could reach it.
    void tryScore(double score, const Job& job);

    /// The smallest trial that reaches the score, or else the best. Null when the texture cannot be encoded.
    [[nodiscard]] const Trial* nearest(double score) const;

private:
    struct Resolution {
        std::optional<int> maxSize;
        /// What scaling down loses before anything is encoded.
        double psnr = HUGE_VAL;
        double distance = 0;
        /// The best score, once a higher one has proved out of reach.
        double ceiling = HUGE_VAL;
        /// A trial that overshot is also the smallest for every score from the one asked for to the one reached.
        std::vector<std::pair<double, double>> covered;
    };

    [[nodiscard]] double scoreOf(double psnr, double distance) const;
    [[nodiscard]] Target targetFor(double score, const Resolution& resolution) const;
    [[nodiscard]] Share encode(Target target, std::optional<int> maxSize, const Job& job) const;
    void tryAt(Resolution& resolution, double score, const Job& job);
    /// Tries the formats on the way up to the score at targets that no budget affects, so that every search finds the
    /// trials of the last one kept.
    void climbTo(double score, const Job& job);
    void addLowerResolutions(double score, const Job& job);

    const ProjectTexture& m_texture;
    Tune m_tune;
    bool m_mayDownscale;
    TrialStore& m_store;
    /// Its own first, and each next one half as large.
    std::vector<Resolution> m_resolutions{1};
    std::vector<Trial> m_trials;
    bool m_failed = false;
};

} // namespace weft
