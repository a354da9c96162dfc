#pragma once

#include "core/codecs/wavelet/lifting.h"
#include "core/container/payload.h"

// The payload of the wavelet codec, which docs/formats/wavelet.md specifies. Every constant here belongs to the format.
//
// A *stage* is one level of the wavelet transform, counted from 1 at the finest; *level* always means a mip level. A
// *pyramid* is one or two channels that share a filter and stages. A *layer* holds the subbands of one channel at one
// stage, and a *cell* their coefficients at one place.
namespace weft::wavelet {

constexpr int kMaxStages = 5;
constexpr int kBlockSide = 4;
constexpr int kTableEntries = 16;
/// The highest code of a LATC endpoint.
constexpr int kLatcTop = 255;
/// Endpoints count in this fraction of a stored value.
constexpr int kUnit = 32;

/// The first pyramid holds luma and alpha, or a normal's X and Y. The second holds Co and Cg.
constexpr int kPyramids = 2;
constexpr int kChannels = 2 * kPyramids;

constexpr int pyramidOf(int channel)
{
    return channel / 2;
}

/// The coded channels that a texture has, rising.
std::span<const int> codedChannels(Channels channels);

/// LL, HL, LH and HH, of which the first letter is the filter across.
constexpr int kOrientations = 4;
constexpr int kLowPass = 0;

enum class Mode : std::uint8_t { Discarded, Local1, Local2, Local3, Local4, Local5, Local6, Latc, Uniform4, Uniform8 };
constexpr std::size_t kModeCount = 10;

constexpr bool isLocal(Mode mode)
{
    return mode >= Mode::Local1 && mode <= Mode::Local6;
}

/// For each coefficient.
constexpr int indexBits(Mode mode)
{
    return std::array{0, 1, 2, 3, 4, 5, 6, 3, 4, 8}[static_cast<std::size_t>(mode)];
}

/// For each block, to choose its endpoints.
constexpr int selectorBits(Mode mode)
{
    return mode == Mode::Latc ? 16 : isLocal(mode) ? 8 : 0;
}

constexpr int tableWords(Mode mode)
{
    return isLocal(mode) ? kTableEntries : 1;
}

/// The index and selector bits of a subband of this size.
constexpr std::uint64_t codeBits(Mode mode, Size grid)
{
    return grid.area() * indexBits(mode) + grid.inBlocks(kBlockSide, kBlockSide).area() * selectorBits(mode);
}

/// A lower and an upper endpoint, in kUnit.
struct TableEntry {
    std::int16_t low = 0;
    std::int16_t high = 0;

    [[nodiscard]] std::uint32_t pack() const;
    static TableEntry unpack(std::uint32_t word);
};

/// The size of the subbands at `stage` when an image is split `depth` times. Stage 0 is the padded image.
constexpr Size gridAt(Size image, int depth, int stage)
{
    const Size coarsest = image.inBlocks(1 << depth, 1 << depth);
    return {coarsest.width << (depth - stage), coarsest.height << (depth - stage)};
}

/// How the shader undoes the transform. The picture is the same.
enum class Reconstruction { Immediate, Recursive, Indirect };

struct Pyramid {
    Filter filter = Filter::Haar;
    int stages = 1;
};

/// Whether a level that is `levelsDown` below level 0 and derived from it takes its texels from a low-pass band of
/// twice its size. A Haar low-pass band is a mip level as it stands. A biorthogonal one is off centre and far from an
/// average.
constexpr bool halvesLowPass(Filter filter, int levelsDown)
{
    return filter != Filter::Haar && levelsDown > 0;
}

/// The stages that such a level leaves out.
constexpr int derivedSkip(Filter filter, int levelsDown)
{
    return levelsDown - (halvesLowPass(filter, levelsDown) ? 1 : 0);
}

/// What all levels of a texture share.
struct Structure {
    Channels channels = Channels::Rgb;
    std::array<Pyramid, kPyramids> pyramids;
    Reconstruction reconstruction = Reconstruction::Immediate;
    /// Levels 1 to this come from the low-pass bands of level 0.
    int derivedLevels = 0;
    /// For each channel, three bits a stage that say which detail subbands any level may hold.
    std::array<std::uint16_t, kChannels> keptDetails{};

    [[nodiscard]] const Pyramid& pyramid(int channel) const { return pyramids[pyramidOf(channel)]; }
    /// How far a derived level is below level 0; 0 for a stored one.
    [[nodiscard]] int levelsDown(int level) const { return level <= derivedLevels ? level : 0; }
    /// Whether the layers have a place for this subband. The last stage always has the low-pass band.
    [[nodiscard]] bool keeps(int channel, int stage, int orientation) const;
    /// The same for all orientations, one bit each. A layer exists when it is not zero.
    [[nodiscard]] unsigned keptMask(int channel, int stage) const;
    void keep(int channel, int stage, int orientation);

    /// The words that the directory has for each level.
    [[nodiscard]] std::size_t recordWords() const;
    /// Where a layer's two words lie in a level's record.
    [[nodiscard]] std::size_t entryOffset(int channel, int stage) const;
    [[nodiscard]] std::size_t entryAddress(int level, int channel, int stage) const;

    [[nodiscard]] std::uint32_t codecField() const;
    /// Fills the words between the header and the directory.
    void writeKeptDetails(std::span<std::uint32_t> words) const;
    /// Throws a file Error when a field is out of range.
    static Structure of(const Payload& payload);
};

constexpr std::size_t kDirectoryAddress = kHeaderWords + kPyramids;
constexpr std::size_t kEntryWords = 2;

/// A layer as the directory describes it. Its tables, selectors and cells follow each other from `address` on.
struct Layer {
    std::uint32_t address = 0;
    /// How many of its pyramid's finest stages the level leaves out.
    int skip = 0;
    unsigned keptMask = 0;
    std::array<Mode, kOrientations> modes{};
    Size grid;

    /// The sums of each over the orientations before `end`.
    [[nodiscard]] int cellBits(int end = kOrientations) const;
    [[nodiscard]] int blockBits(int end = kOrientations) const;
    [[nodiscard]] std::uint64_t tableAddress(int end) const;

    [[nodiscard]] Size blocks() const { return grid.inBlocks(kBlockSide, kBlockSide); }
    [[nodiscard]] std::uint64_t selectorAddress() const { return tableAddress(kOrientations); }
    [[nodiscard]] std::uint64_t cellAddress() const;
    [[nodiscard]] std::uint64_t endAddress() const;

    [[nodiscard]] std::array<std::uint32_t, kEntryWords> entry() const;
};

/// How many of the finest stages of a channel's pyramid a level leaves out.
int skipOf(const Payload& payload, const Structure& structure, int level, int channel);

/// A layer that the structure lacks or the level leaves out has no subbands. Throws a file Error for an unknown mode.
Layer layerOf(const Payload& payload, const Structure& structure, int level, int channel, int stage);

} // namespace weft::wavelet

template <>
struct weft::EnumNames<weft::wavelet::Mode> {
    static constexpr auto kNames = std::array{"discard", "local1", "local2", "local3",   "local4",
                                              "local5",  "local6", "latc",   "uniform4", "uniform8"};
};

template <>
struct weft::EnumNames<weft::wavelet::Reconstruction> {
    static constexpr auto kNames = std::array{"immediate", "recursive", "indirect"};
};
