#include "core/codecs/dct/encode/visual_passes.h"

#include "core/base/parallel.h"
#include "core/codec/registry.h"
#include "core/measure/distortion.h"
#include "core/measure/exposure.h"

#include <utility>

namespace weft::dct {
namespace {

constexpr std::size_t kTilesPerPiece = 16;
constexpr int kHalfOctave = kStepCodesPerOctave / 2;
constexpr float kStepRange = kMaxCoarseness / 2.0F;
/// In octaves. The second keeps the weights finite where a goal cannot be met.
constexpr float kLongestRise = 1.5F;
constexpr float kMostStrictness = 10;
/// Alpha of 0 and 255 first aims this far past those values for each unit of the distance.
constexpr float kOvershootPerDistance = 0.75F;

float log2StepOf(int stepCode)
{
    return roughLog2(stepOf(stepCode));
}

/// log2 of distance ÷ aim.
float excessOf(float distance, double aim)
{
    return roughLog2(std::max(distance / static_cast<float>(aim), 1e-3F));
}

} // namespace

VisualPasses::VisualPasses(const VisualWork& work, double aim, double psnrStep, double smoothStep, const Job& job)
    : m_work(work),
      m_tiles(work.places.size()),
      m_failures(m_tiles.size()),
      m_drift(m_tiles.size()),
      m_changed(m_tiles.size(), 1)
{
    const float perLevel = valuesPerLevel(work.places.front());
    std::size_t firstTile = 0;
    m_images.reserve(work.groups.size());
    for (const LevelGroup& group : work.groups) {
        const Image& image = *group.image;
        const float gain = image.isRgba8() ? 1 : exposureGains(image).back();
        m_images.push_back({group,
                            firstTile,
                            CellJudge(image, work.info, work.importance, job),
                            {0, static_cast<float>(smoothStep) * perLevel, gain}});
        firstTile += tileGrid(image.size()).area();
    }
    setPsnrStep(psnrStep);
    for (std::size_t tile = 0; tile < m_tiles.size(); ++tile) {
        const FloatLanes allowances = m_images[imageOf(tile)].judge.allowances(work.places[tile].tile);
        CellDemands& demands = m_tiles[tile].demands;
        for (int cell = 0; cell < kTileCells; ++cell) {
            demands.strictness[cell] = -roughLog2(static_cast<float>(aim) * allowances[cell]);
            demands.allowances[cell] = allowances[cell];
            demands.alphaOvershoots[cell] =
                hasAlpha(work.info.channels) ? static_cast<float>(aim) * kOvershootPerDistance : 0;
        }
    }
    m_model = train(job);
    m_texture.emplace(CodedTexture{work.info, *m_model, true, {}, std::vector<CodedTile>(m_tiles.size())});
    for (StoredImage& image : m_images) {
        chooseStep(image);
    }
}

std::size_t VisualPasses::imageOf(std::size_t tile) const
{
    return std::ranges::upper_bound(m_images, tile, {}, &StoredImage::firstTile) - m_images.begin() - 1;
}

std::span<VisualTile> VisualPasses::tilesOf(const StoredImage& image)
{
    return std::span(m_tiles).subspan(image.firstTile, image.judge.tiles().size());
}

Model VisualPasses::train(const Job& job)
{
    std::vector<TilePlace> sample;
    std::ranges::transform(m_work.sample, std::back_inserter(sample),
                           [&](std::size_t tile) { return m_work.places[tile]; });
    const auto scale = [&](std::size_t number, TileSpectra& spectra, const Frame::Matrix& axes) {
        const std::size_t tile = m_work.sample[number];
        const auto weights = std::make_unique_for_overwrite<VisualWeights>();
        weighTile(spectra, sample[number], m_work.info, axes, m_tiles[tile].demands, m_images[imageOf(tile)].setting,
                  *weights);
        spectra.spectra() = weights->scaled;
        m_tiles[tile].wantedSteps = weights->wantedSteps;
        m_tiles[tile].symbolCounts = weights->symbolCounts;
    };
    /// About the step of a cell that is held to a distance of 1.
    constexpr float kUsualStep = 7;
    const float step = kUsualStep * valuesPerLevel(sample.front()) * roughExp2(-m_tiles.front().demands.strictness[0]);
    const float share = static_cast<float>(m_tiles.size()) / static_cast<float>(sample.size());
    return trainModel(sample, share, m_work.info, step, m_work.trainingRounds, job, scale);
}

void VisualPasses::chooseStep(StoredImage& image)
{
    // How many symbols want each step code.
    constexpr int kCodesPerBin = 8;
    std::array<double, (kMaxStepCode + 1) / kCodesPerBin> symbols{};
    double total = 0;
    for (const VisualTile& tile : tilesOf(image)) {
        for (int cell = 0; cell < kTileCells; ++cell) {
            const float bin = (tile.wantedSteps[cell] - log2StepOf(0)) * kStepCodesPerOctave / kCodesPerBin;
            symbols[static_cast<int>(std::clamp(bin + 0.5F, 0.0F, symbols.size() - 1.0F))] += tile.symbolCounts[cell];
            total += tile.symbolCounts[cell];
        }
    }
    if (total < 1e-3) {
        // Nothing is known of an image that the sample missed, and an empty one takes any step.
        image.stepCode = &image == &m_images.front() ? 7 * kStepCodesPerOctave : (&image - 1)->stepCode;
        return;
    }
    // A step that is too fine costs bits. One that is too coarse cannot meet the aim, and so costs much more.
    constexpr double kCoarsePenalty = 4;
    double least = std::numeric_limits<double>::infinity();
    for (int base = 0; base * kCodesPerBin + kMaxCoarseness * kHalfOctave <= kMaxStepCode; ++base) {
        double cost = 0;
        for (int bin = 0; bin < std::ssize(symbols); ++bin) {
            const double above = static_cast<double>((bin - base) * kCodesPerBin) / kStepCodesPerOctave;
            const double outside = std::max(above - kStepRange, -above * kCoarsePenalty);
            // Where all cells fit, the range is centred on them.
            cost += symbols[bin] * ((outside > 0 ? outside * outside : 0) +
                                    1e-3 * (above - kStepRange / 2) * (above - kStepRange / 2));
        }
        if (cost < least) {
            least = cost;
            image.stepCode = base * kCodesPerBin;
        }
    }
}

void VisualPasses::markChanged(const StoredImage& image)
{
    std::fill_n(m_changed.begin() + static_cast<std::ptrdiff_t>(image.firstTile), image.judge.tiles().size(), 1);
}

const PackedTexture& VisualPasses::code(const Job& job)
{
    std::vector<std::size_t> changed;
    for (std::size_t tile = 0; tile < m_tiles.size(); ++tile) {
        if (std::exchange(m_changed[tile], 0) != 0) {
            changed.push_back(tile);
            m_images[imageOf(tile)].isJudged = false;
        }
    }
    parallelFor(changed.size(), kTilesPerPiece, job, [&](std::size_t begin, std::size_t end) {
        const auto coder = std::make_unique<TileCoder>(*m_model, m_work.info, m_work.options);
        for (const std::size_t tile : std::span(changed).subspan(begin, end - begin)) {
            const StoredImage& image = m_images[imageOf(tile)];
            m_texture->tiles[tile] =
                coder->codeVisually(m_work.places[tile], image.stepCode, image.setting, m_tiles[tile]);
        }
    });
    m_texture->levels.clear();
    for (const StoredImage& image : m_images) {
        m_texture->addLevels(image.group.levelCount, image.stepCode);
    }
    m_packed.emplace(m_texture->assemble(m_work.places.front().transfer));
    return *m_packed;
}

QualityVerdict VisualPasses::judge(const Job& job)
{
    QualityVerdict verdict;
    for (StoredImage& image : m_images) {
        if (!image.isJudged) {
            const Image decoded = decodeLevel(m_packed.value(), image.group.firstLevel, job);
            if (image.group.firstLevel == 0) {
                m_psnr = measureDistortion(*image.group.image, decoded, m_work.info, HiddenColour::Ignored, job).psnr();
            }
            image.judge.judge(decoded, job);
            image.isJudged = true;
        }
        for (const TileErrors& errors : image.judge.tiles()) {
            verdict.weightedDistance = std::max<double>(verdict.weightedDistance, std::ranges::max(errors.own));
            verdict.keepsExactAreas = verdict.keepsExactAreas && std::ranges::max(errors.inexact) == 0;
        }
    }
    verdict.distance = m_images.front().judge.distance();
    verdict.worstPlace = m_images.front().judge.worstPlace();
    verdict.psnr = m_psnr;
    return verdict;
}

void VisualPasses::balance(double aim)
{
    /// A coding's errors are partly chance, so a cell moves only this share of the way.
    constexpr float kGain = 0.8F;
    constexpr float kNeighbourShare = 0.3F;
    /// In octaves: the most that a cell's demands fall at a time, and in all.
    constexpr float kLongestFall = 0.5F;
    constexpr float kLowestDrift = -0.8F;
    for (StoredImage& image : m_images) {
        for (std::size_t i = 0; i < image.judge.tiles().size(); ++i) {
            const TileErrors& errors = image.judge.tiles()[i];
            VisualTile& tile = m_tiles[image.firstTile + i];
            FloatLanes& drift = m_drift[image.firstTile + i];
            tile.startActivity.reset();
            for (int cell = 0; cell < kTileCells; ++cell) {
                const float distance = errors.own[cell] + kNeighbourShare * (errors.near[cell] - errors.own[cell]);
                float move = std::clamp(kGain * excessOf(distance, aim), -kLongestFall, kLongestRise);
                move = errors.isExact[cell] ? 0 : std::max(move, kLowestDrift - drift[cell]);
                drift[cell] += move;
                tile.demands.strictness[cell] += move;
                tile.wantedSteps[cell] -= move;
            }
        }
        chooseStep(image);
        markChanged(image);
    }
}

float VisualPasses::leastRise(double aim) const
{
    /// The share of failing cells at which each would rise by an octave.
    constexpr double kFewCells = 0.003;
    constexpr std::array kRange{0.12, 0.3};
    std::ptrdiff_t failing = 1;
    for (const StoredImage& image : m_images) {
        for (const TileErrors& errors : image.judge.tiles()) {
            failing += std::ranges::count_if(errors.own, [aim](float distance) { return distance > aim; });
        }
    }
    const double share = static_cast<double>(failing) / static_cast<double>(m_tiles.size() * kTileCells);
    return static_cast<float>(std::clamp(kFewCells / share, kRange[0], kRange[1]));
}

bool VisualPasses::mend(double aim, double boldness, bool keepsExactAreas)
{
    /// What each earlier failure of a cell adds to its moves.
    constexpr float kPersistence = 0.3F;
    /// The share of a move that a cell makes for its neighbour's failure.
    constexpr float kNeighbourShare = 0.25F;
    constexpr float kRiseForExactness = 0.1F;
    /// When a cell wants a step this many octaves below the finest, its weights can do no more.
    constexpr float kSpentOctaves = 1.25F;
    const float least = leastRise(aim);
    bool any = false;
    for (StoredImage& image : m_images) {
        bool needsFinerSteps = false;
        for (std::size_t i = 0; i < image.judge.tiles().size(); ++i) {
            const TileErrors& errors = image.judge.tiles()[i];
            const std::size_t number = image.firstTile + i;
            CellDemands& demands = m_tiles[number].demands;
            for (int cell = 0; cell < kTileCells; ++cell) {
                const int inexact = keepsExactAreas ? errors.inexact[cell] : 0;
                if (errors.near[cell] <= aim && inexact == 0) {
                    continue;
                }
                // Where only exact cells are near a failure, the next rounds look further for its cause.
                any = true;
                m_changed[number] = 1;
                if (errors.isExact[cell]) {
                    continue;
                }
                const bool fails = errors.own[cell] > aim;
                const float persistence = 1 + kPersistence * static_cast<float>(m_failures[number][cell]++);
                if (errors.near[cell] > aim) {
                    const float rise = excessOf(fails ? errors.own[cell] : errors.near[cell], aim) + least;
                    const float share = static_cast<float>(boldness) * (fails ? 1 : kNeighbourShare);
                    demands.strictness[cell] += std::min(rise * persistence * share, kLongestRise);
                }
                if (inexact > 0) {
                    const bool alpha = hasAlpha(m_work.info.channels);
                    demands.alphaOvershoots[cell] += alpha ? persistence * static_cast<float>(inexact + 1) : 0;
                    (alpha ? demands.alphaStrictness : demands.strictness)[cell] += kRiseForExactness * persistence;
                }
                demands.strictness[cell] = std::min(demands.strictness[cell], kMostStrictness);
                demands.alphaStrictness[cell] = std::min(demands.alphaStrictness[cell], kMostStrictness);
                const bool spent = m_tiles[number].wantedSteps[cell] < log2StepOf(image.stepCode) - kSpentOctaves;
                needsFinerSteps = needsFinerSteps || (spent && fails && errors.own[cell] == errors.near[cell]);
            }
        }
        // By whole half octaves, so that most cells keep their step and their symbols.
        if (needsFinerSteps && image.stepCode >= kHalfOctave) {
            image.stepCode -= kHalfOctave;
            markChanged(image);
        }
    }
    return any;
}

void VisualPasses::shift(double octaves)
{
    for (VisualTile& tile : m_tiles) {
        tile.startActivity.reset();
        for (int cell = 0; cell < kTileCells; ++cell) {
            tile.demands.strictness[cell] += static_cast<float>(octaves);
            tile.wantedSteps[cell] -= static_cast<float>(octaves);
        }
    }
    for (StoredImage& image : m_images) {
        chooseStep(image);
        markChanged(image);
    }
}

void VisualPasses::setPsnrStep(double step)
{
    m_images.front().setting.psnrStep = static_cast<float>(step);
    markChanged(m_images.front());
}

double VisualPasses::distanceOfWorst(double share) const
{
    // By sixty-fourths of an octave, from a distance of 1/16.
    constexpr int kBinsPerOctave = 64;
    constexpr double kLeast = 1.0 / 16;
    std::vector<double> symbols(std::size_t{14} * kBinsPerOctave);
    double total = 0;
    for (const StoredImage& image : m_images) {
        for (std::size_t i = 0; i < image.judge.tiles().size(); ++i) {
            for (int cell = 0; cell < kTileCells; ++cell) {
                const auto bin = static_cast<int>(kBinsPerOctave * excessOf(image.judge.tiles()[i].near[cell], kLeast));
                const double count = m_tiles[image.firstTile + i].symbolCounts[cell] + 1;
                symbols[std::clamp<std::ptrdiff_t>(bin, 0, std::ssize(symbols) - 1)] += count;
                total += count;
            }
        }
    }
    auto bin = static_cast<int>(symbols.size());
    for (double above = 0; bin > 0 && above <= share * total;) {
        above += symbols[--bin];
    }
    return kLeast * roughExp2(static_cast<float>(bin) / kBinsPerOctave);
}

} // namespace weft::dct
