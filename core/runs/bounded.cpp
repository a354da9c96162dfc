#include "core/runs/bounded.h"

#include "core/base/parallel.h"
#include "core/runs/colour_histogram.h"
#include "core/runs/writer.h"

#include <bit>

namespace weft::runs {
namespace {

/// How many depths are tried, from the coarsest that can keep the bound. Finer ones cost bits and gain few texels.
constexpr std::size_t kDepthsTried = 3;

using Values = std::array<int, 4>;

/// The most that a channel can be off once it is rounded to `depth` bits.
int worstRounding(int depth, int full)
{
    std::uint32_t widest = 0;
    for (std::uint32_t level = 0; level < lowBits(depth); ++level) {
        widest = std::max(widest, widen(level + 1, depth, full) - widen(level, depth, full));
    }
    return static_cast<int>(widest / 2);
}

/// Makes each run as long as some colour of the layout can stay within the bound of all its texels. Any part of such a
/// run would do as a run too, so no partition has fewer.
class BoundedCutter {
public:
    BoundedCutter(const BlockSource& source, ColourLayout layout, const Metric& metric, int bound)
        : m_source(source),
          m_quantiser(layout, metric),
          m_full(fullDepth(metric.channels())),
          m_bound(bound),
          m_direct(layout.model == ColourModel::Direct)
    {
        const std::uint32_t top = lowBits(m_full);
        const auto widened = [&](std::uint32_t level) { return static_cast<int>(widen(level, layout.depth, m_full)); };
        for (int value = 0; m_direct && value <= static_cast<int>(top); ++value) {
            const std::uint32_t level = nearestLevel(value, layout.depth, m_full);
            m_nearest.push_back(widened(level));
            m_above.push_back(widened(level) >= value ? widened(level) : widened(level + 1));
            m_below.push_back(widened(level) <= value ? widened(level) : widened(level - 1));
        }
    }

    /// The runs' colours are ones that the layout holds exactly, unless it is YUV.
    [[nodiscard]] Runs cut(const Chunk& chunk) const
    {
        Runs runs;
        std::vector<Colour> colours(m_source.blockTexels());
        for (const BlockId block : chunk.blocks()) {
            const std::span<const std::uint16_t> ends = m_source.read(block, colours.data());
            for (std::size_t first = 0; first < ends.size(); first += runs.back().texels) {
                Run run = longestRun(std::span(colours).subspan(first, ends.size() - first));
                run.end = ends[first + run.texels - 1];
                runs.push_back(run);
            }
        }
        runs.shrink_to_fit();
        return runs;
    }

private:
    /// The values that each channel of a run's colour may take.
    struct Window {
        Values low;
        Values high;
    };

    [[nodiscard]] Values valuesOf(Colour colour) const
    {
        return m_full == 16 ? Values{static_cast<int>(colour)}
                            : Values{byteOf(colour, 0), byteOf(colour, 1), byteOf(colour, 2), byteOf(colour, 3)};
    }

    [[nodiscard]] Window narrowed(Window window, const Values& texel) const
    {
        for (std::size_t c = 0; c < texel.size(); ++c) {
            window.low[c] = std::max(window.low[c], texel[c] - m_bound);
            window.high[c] = std::min(window.high[c], texel[c] + m_bound);
        }
        return window;
    }

    /// Channels that are not in use stay zero.
    [[nodiscard]] Colour centreOf(const Window& window) const
    {
        Colour centre = 0;
        for (int c = 0; c < channelCount(m_source.info().channels); ++c) {
            centre |= static_cast<Colour>((window.low[c] + window.high[c]) / 2) << (8 * c);
        }
        return centre;
    }

    [[nodiscard]] bool holdsColour(const Window& window) const
    {
        const auto& [low, high] = window;
        const Values found = m_direct ? Values{m_above[low[0]], m_above[low[1]], m_above[low[2]], m_above[low[3]]}
                                      : valuesOf(m_quantiser.colour(m_quantiser.code(centreOf(window))));
        bool inside = true;
        for (std::size_t c = 0; c < found.size(); ++c) {
            inside = inside && found[c] >= low[c] && found[c] <= high[c];
        }
        return inside;
    }

    [[nodiscard]] Run longestRun(std::span<const Colour> colours) const
    {
        const int top = static_cast<int>(lowBits(m_full));
        Window window{{}, {top, top, top, top}};
        Values sums{};
        int texels = 0;
        for (const Colour colour : colours) {
            const Values texel = valuesOf(colour);
            const Window next = narrowed(window, texel);
            if (!holdsColour(next)) {
                break;
            }
            window = next;
            std::transform(sums.begin(), sums.end(), texel.begin(), sums.begin(), std::plus<>());
            ++texels;
        }
        if (texels == 0) {
            return {.value = colours.front(), .texels = 1};
        }
        // Of the colours that keep the bound, the one nearest the mean has the least squared error.
        Colour colour = m_direct ? 0 : centreOf(window);
        for (std::size_t c = 0; m_direct && c < sums.size(); ++c) {
            const int nearest = m_nearest[(sums[c] + texels / 2) / texels];
            colour |= static_cast<Colour>(std::clamp(nearest, m_above[window.low[c]], m_below[window.high[c]]))
                      << (8 * c);
        }
        return {.value = colour, .texels = static_cast<std::uint16_t>(texels)};
    }

    const BlockSource& m_source;
    Quantiser m_quantiser;
    int m_full;
    int m_bound;
    bool m_direct;
    /// For each value, the nearest that a direct layout holds, and the nearest on either side.
    std::vector<int> m_nearest;
    std::vector<int> m_above;
    std::vector<int> m_below;
};

/// Every colour of the runs, or none if they are more than a palette holds.
std::vector<Colour> distinctColours(std::span<const Runs> chunks, std::size_t runCount, const Job& job)
{
    ColourHistogram histogram(std::min(std::bit_ceil(runCount), std::size_t{1} << kMaxPaletteDepth));
    for (const Runs& runs : chunks) {
        job.check();
        for (const Run& run : runs) {
            histogram.add(run.value, run.texels);
        }
        if (!histogram.exact()) {
            return {};
        }
    }
    std::vector<Colour> colours;
    for (const WeightedColour& entry : histogram.colours()) {
        colours.push_back(entry.colour);
    }
    return colours;
}

} // namespace

Payload encodeBounded(const BlockSource& source, std::span<const ColourLayout> layouts, Indexing indexing,
                      double maxError, const Job& job)
{
    const Channels channels = source.info().channels;
    const Metric metric({.channels = channels, .kind = Kind::Data}, Distance::Rgb);
    const int bound = static_cast<int>(std::min(maxError, 255.0) * (channels == Channels::Grey16 ? 257 : 1));
    while (layouts.size() > 1 && (layouts.front().model == ColourModel::Yuv ||
                                  worstRounding(layouts.front().depth, fullDepth(channels)) > bound)) {
        layouts = layouts.subspan(1);
    }
    layouts = layouts.first(std::min(layouts.size(), kDepthsTried));

    const auto cutAll = [&](ColourLayout layout) {
        const BoundedCutter cutter(source, layout, metric, bound);
        std::vector<Runs> cuts(source.chunks().size());
        parallelFor(cuts.size(), 1, job, [&](std::size_t i, std::size_t) { cuts[i] = cutter.cut(source.chunks()[i]); });
        return cuts;
    };

    // One cut is held at a time, which bounds the memory. The best is made again unless it was the last.
    std::vector<Runs> chunks;
    std::optional<Quantiser> best;
    std::size_t bestLayout = 0;
    std::pair<bool, double> leastCost{true, HUGE_VAL};
    for (std::size_t i = 0; i < layouts.size(); ++i) {
        chunks.clear();
        chunks = cutAll(layouts[i]);
        std::size_t runs = 0;
        for (const Runs& chunk : chunks) {
            runs += chunk.size();
        }
        const auto offer = [&](Quantiser quantiser) {
            const PayloadCost size(source, quantiser.layout(), quantiser.palette().size());
            const std::pair cost{indexing == Indexing::WhenPossible && quantiser.palette().empty(),
                                 size.words(static_cast<double>(runs))};
            if (cost < leastCost) {
                leastCost = cost;
                best = std::move(quantiser);
                bestLayout = i;
            }
        };
        offer({layouts[i], metric});
        if (indexing != Indexing::Never) {
            if (std::vector<Colour> colours = distinctColours(chunks, runs, job); !colours.empty()) {
                offer({std::move(colours), metric});
            }
        }
        job.report(static_cast<double>(i + 1) / static_cast<double>(layouts.size() + 1));
    }
    if (bestLayout + 1 != layouts.size()) {
        chunks.clear();
        chunks = cutAll(layouts[bestLayout]);
    }
    parallelFor(chunks.size(), 1, job,
                [&](std::size_t i, std::size_t) { best->quantise(chunks[i], source.blockTexels()); });
    return writePayload(source, *best, chunks, job);
}

} // namespace weft::runs
