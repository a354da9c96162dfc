#include "core/dct/encoder.h"

#include "core/base/parallel.h"
#include "core/base/portable_math.h"
#include "core/codec/mip_plan.h"
#include "core/dct/assembly.h"
#include "core/dct/step_search.h"

namespace weft::dct {
namespace {

/// The squared error, in steps, that a bit is worth. Quality at a given size hardly changes within a third of it.
constexpr double kLambda = 0.088;
/// Stored levels from this one on are too small to matter to the size, and cover so much that their errors show. Their
/// step is held to one that gives about 38 dB, but to no less than a share of the other levels'.
constexpr int kFirstSmallLevel = 4;
constexpr double kSmallLevelStep = 14;
constexpr double kLeastSmallLevelShare = 0.25;

constexpr std::size_t kTilesPerPiece = 16;

struct EffortPlan {
    /// The tiles from which the model and the first step are learnt.
    std::size_t sampleTiles;
    int trainingRounds;
    int shapeTrials;
};

constexpr std::array<EffortPlan, 3> kEffortPlans{{{96, 1, 1}, {256, 2, 2}, {2048, 4, 4}}};

Quantiser quantiserFor(double log2Step, int level, double lambdaScale)
{
    double step = portable::exp2(log2Step);
    if (level >= kFirstSmallLevel) {
        step = std::clamp(kSmallLevelStep, step * kLeastSmallLevelShare, step);
    }
    const double octaves = roughLog2(static_cast<float>(step)) - StepSearch::kFinest;
    const int code = std::clamp(static_cast<int>(std::floor(octaves * kStepCodesPerOctave + 0.5)), 0, kMaxStepCode);
    // λ makes up for the rounding, so that size changes smoothly with the step.
    const double ratio = step / stepOf(code);
    return {code, static_cast<float>(kLambda * lambdaScale * ratio * ratio)};
}

/// Some tiles coded with one model, again and again as the step is searched for.
class Passes {
public:
    Passes(std::span<const TilePlace> places, const TextureInfo& info, const Model& model, const CodingOptions& options)
        : m_places(places), m_options(options), m_choices(places.size()), m_texture{info, model, options.spareSmooth > 0}
    {
        m_texture.tiles.resize(places.size());
    }

    [[nodiscard]] const CodedTexture& texture() const { return m_texture; }

    void codeAll(double log2Step, const Job& job)
    {
        // Choices made for a step far from this one no longer hold.
        if (std::abs(log2Step - m_chosenAt) > 0.25) {
            std::ranges::fill(m_choices, std::nullopt);
            m_chosenAt = log2Step;
        }
        m_log2Step = log2Step;
        code(m_places.size(), 1, job, [](std::size_t i) { return i; }, m_texture.tiles);
    }

    /// Codes tiles again, scattered over the texture and with dearer bits, until the cells take at most `budget`.
    void trim(std::uint64_t budget, int shift, const Job& job)
    {
        const std::size_t count = m_places.size();
        const std::size_t batches = pieceCount(count, std::max<std::size_t>(count / 32, 4 * kTilesPerPiece));
        std::uint64_t bits = m_texture.cellBits(shift);
        std::vector<CodedTile> recoded;
        for (double lambdaScale = 1.25; bits > budget; lambdaScale *= std::min(lambdaScale, 2.0)) {
            for (std::size_t batch = 0; batch < batches && bits > budget; ++batch) {
                const auto numberOf = [&](std::size_t i) { return batch + i * batches; };
                recoded.resize(pieceCount(count - batch, batches));
                code(recoded.size(), lambdaScale, job, numberOf, recoded);
                for (std::size_t i = 0; i < recoded.size() && bits > budget; ++i) {
                    CodedTile& tile = m_texture.tiles[numberOf(i)];
                    bits = bits + paddedBits(recoded[i], shift) - paddedBits(tile, shift);
                    tile = std::move(recoded[i]);
                }
            }
        }
    }

    /// For passes over all the tiles of these groups.
    [[nodiscard]] PackedTexture pack(const std::vector<LevelGroup>& groups)
    {
        m_texture.levels.clear();
        std::uint32_t firstTile = 0;
        for (const LevelGroup& group : groups) {
            for (int depth = 0; depth < group.levelCount; ++depth) {
                m_texture.levels.push_back({firstTile, depth, quantiserFor(m_log2Step, group.firstLevel, 1).stepCode});
            }
            firstTile += static_cast<std::uint32_t>(tileGrid(group.image->size()).area());
        }
        return PackedTexture(m_texture.assemble());
    }

private:
    void code(std::size_t count, double lambdaScale, const Job& job,
              const std::function<std::size_t(std::size_t)>& numberOf, std::vector<CodedTile>& coded)
    {
        std::vector<Quantiser> quantisers(m_texture.info.levels);
        for (int level = 0; level < m_texture.info.levels; ++level) {
            quantisers[level] = quantiserFor(m_log2Step, level, lambdaScale);
        }
        parallelFor(count, kTilesPerPiece, job, [&](std::size_t begin, std::size_t end) {
            const auto coder = std::make_unique<TileCoder>(m_texture.model, m_texture.info, m_options);
            for (std::size_t i = begin; i < end; ++i) {
                const std::size_t number = numberOf(i);
                coded[i] = coder->code(m_places[number], quantisers[m_places[number].level], m_choices[number]);
            }
        });
    }

    std::span<const TilePlace> m_places;
    CodingOptions m_options;
    std::vector<std::optional<TileChoice>> m_choices;
    CodedTexture m_texture;
    double m_log2Step = 0;
    double m_chosenAt = 0;
};

/// The progress of a search's trials, whose number is not known.
class Trials {
public:
    explicit Trials(const Job& job) : m_job(job) {}

    const Job& next()
    {
        m_job.report(m_done);
        m_done += (1 - m_done) / 2;
        return m_job;
    }

private:
    const Job& m_job;
    double m_done = 0.2;
};

class DctEncoder final : public VariableRateEncoder {
public:
    DctEncoder(std::shared_ptr<const Source> prepared, const EncoderSettings& settings, Effort effort)
        : VariableRateEncoder(std::move(prepared)),
          m_plan(kEffortPlans.at(static_cast<std::size_t>(effort))),
          m_options{.shapeTrials = m_plan.shapeTrials,
                    .maxSymbols = settings.maxSymbols,
                    .spareSmooth = static_cast<float>(settings.spareSmooth),
                    .weighsByAlpha = info().alphaIsCoverage() && !source().options().errorBounded}
    {
    }

private:
    [[nodiscard]] const TextureInfo& info() const { return source().info(); }
    [[nodiscard]] double share() const
    {
        return static_cast<double>(m_places.size()) / static_cast<double>(m_sample.size());
    }

    void prepare(const Job& job)
    {
        if (!m_groups.empty()) {
            return;
        }
        m_groups = planMips(source(), kTileDepth, job);
        for (const LevelGroup& group : m_groups) {
            const Size grid = tileGrid(group.image->size());
            for (int tile = 0; tile < grid.width * grid.height; ++tile) {
                m_places.push_back({group.image.get(), {tile % grid.width, tile / grid.width}, group.firstLevel});
            }
        }
        // One tile from each of equal stretches, at a place that golden-ratio steps keep from lining up in columns.
        const std::size_t count = std::min(m_places.size(), m_plan.sampleTiles);
        for (std::size_t i = 0; i < count; ++i) {
            const std::size_t first = i * m_places.size() / count;
            const std::size_t length = (i + 1) * m_places.size() / count - first;
            m_sample.push_back(m_places[first + (i * 40503 % 65536 * length >> 16)]);
        }
    }

    [[nodiscard]] Model train(double log2Step, int rounds, const Job& job) const
    {
        return trainModel(m_sample, static_cast<float>(share()), info(), static_cast<float>(portable::exp2(log2Step)),
                          rounds, job);
    }

    /// The bits that the cells may take in a payload of `payloadBits`, when it has room for any.
    [[nodiscard]] std::uint64_t cellBudget(const Passes& passes, std::uint64_t payloadBits) const
    {
        const std::uint64_t fixed = passes.texture().fixedBits(m_places.size()) + lowBits(offsetShiftFor(payloadBits));
        return payloadBits - std::min(fixed, payloadBits);
    }

    /// log2 of how far the cells are over their budget, when each tile stands for `tileShare`.
    [[nodiscard]] double excess(const Passes& passes, double tileShare, std::uint64_t payloadBits) const
    {
        const auto bits = static_cast<double>(passes.texture().cellBits(offsetShiftFor(payloadBits)));
        constexpr double kSlack = 64;
        return portable::log2((bits * tileShare + kSlack) /
                              (static_cast<double>(cellBudget(passes, payloadBits)) + kSlack));
    }

    /// Moves the search's start to the step at which the sample meets the budget.
    void searchSample(StepSearch& search, const Model& model, std::uint64_t payloadBits, const Job& job) const
    {
        CodingOptions quick = m_options;
        quick.shapeTrials = 1;
        Passes passes(m_sample, info(), model, quick);
        const auto measure = [&](double log2Step) {
            passes.codeAll(log2Step, job);
            return excess(passes, share(), payloadBits);
        };
        search.start = search.run(measure).next;
    }

    [[nodiscard]] Encoding fitSize(std::size_t budget, const Job& job) override
    {
        prepare(job);
        const std::uint64_t payloadBits = 32 * std::uint64_t{payloadWordsWithin(budget)};
        const double bpp = static_cast<double>(payloadBits) / static_cast<double>(info().size.area());
        StepSearch search{.start = 5 - portable::log2(bpp), .slope = -1, .least = -0.2, .most = 0.2, .maxTrials = 8};
        search.start = std::clamp(search.start, StepSearch::kFinest, StepSearch::kCoarsest);
        searchSample(search, train(search.start, 1, job), payloadBits, job);
        const Model model = train(search.start, m_plan.trainingRounds, job);
        search.least = -0.03;
        search.most = 0.05;
        searchSample(search, model, payloadBits, job);

        // A little over the budget will do, since trimming is cheaper than another pass and lands exactly.
        search.least = -0.003;
        search.most = 0.04;
        search.maxTrials = 12;
        Passes passes(m_places, info(), model, m_options);
        Trials trials(job);
        const StepSearch::Outcome outcome = search.run([&](double log2Step) {
            passes.codeAll(log2Step, trials.next());
            return excess(passes, 1, payloadBits);
        });
        if (outcome.enough && *outcome.enough != outcome.last) {
            passes.codeAll(*outcome.enough, trials.next());
        }
        passes.trim(cellBudget(passes, payloadBits), offsetShiftFor(payloadBits), job);
        return {passes.pack(m_groups)};
    }

    [[nodiscard]] Encoding fitPsnr(double psnr, const Job& job) override
    {
        prepare(job);
        // A step of 16 gives about 39.5 dB on a photograph, and each doubling takes 5 dB.
        constexpr double kSlope = -5;
        StepSearch search{.start = 4 + (psnr - 39.5) / kSlope, .slope = kSlope, .most = 0.04, .maxTrials = 14};
        std::optional<Model> model;
        std::optional<Passes> passes;
        double trainedAt = 0;
        std::optional<PackedTexture> smallest;
        std::optional<PackedTexture> last;
        Trials trials(job);
        search.run([&](double log2Step) {
            if (!model || std::abs(log2Step - trainedAt) > 0.5) {
                passes.reset();
                model = train(log2Step, m_plan.trainingRounds, job);
                passes.emplace(m_places, info(), *model, m_options);
                trainedAt = log2Step;
            }
            passes->codeAll(log2Step, trials.next());
            last = passes->pack(m_groups);
            const double margin = measuredPsnr(*last, job) - psnr;
            if (margin >= 0 && (!smallest || last->byteCount() <= smallest->byteCount())) {
                smallest = last;
            }
            return margin;
        });
        return {smallest.value_or(last.value())};
    }

    EffortPlan m_plan;
    CodingOptions m_options;
    std::vector<LevelGroup> m_groups;
    std::vector<TilePlace> m_places;
    std::vector<TilePlace> m_sample;
};

} // namespace

std::unique_ptr<Encoder> makeEncoder(std::shared_ptr<const Source> source, const EncoderSettings& settings,
                                     Effort effort)
{
    return std::make_unique<DctEncoder>(std::move(source), settings, effort);
}

} // namespace weft::dct
