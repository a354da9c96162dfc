#include "core/measure/visible_error.h"

#include "core/base/parallel.h"
#include "core/measure/exposure.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

#include <cstring>
#include <utility>

namespace weft {
namespace {

/// What the distances at full and at half size count for. They are Butteraugli's shares, times the calibration.
constexpr float kCalibration = 1.015F;
constexpr std::array kScaleShares{0.85F * kCalibration, 0.5F * kCalibration};

std::vector<Viewing> viewingsOf(const Image& reference, const TextureInfo& info)
{
    std::vector<Viewing> viewings;
    if (reference.sampleType() == SampleType::Float32) {
        for (const float gain : exposureGains(reference)) {
            viewings.push_back({.gain = gain});
        }
    } else if (info.kind == Kind::Colour) {
        const std::optional<int> grey = channelCount(info.channels) < 3 ? std::optional(0) : std::nullopt;
        viewings.push_back(
            {.greyChannel = grey, .background = info.alphaIsCoverage() ? std::optional(0.0F) : std::nullopt});
        if (info.alphaIsCoverage()) {
            viewings.push_back({.greyChannel = grey, .background = 1});
        }
    } else {
        for (const int channel : channelOffsets(info.channels)) {
            viewings.push_back({.greyChannel = channel});
        }
    }
    return viewings;
}

/// The texels that a patch's distances depend on.
struct Footprint {
    Footprint(const Patch& patch, Size size)
        : left(std::max(patch.corner.x - kPatchMargin, 0) << patch.scale),
          top(std::max(patch.corner.y - kPatchMargin, 0) << patch.scale),
          right(std::min((patch.corner.x + kPatchSide + kPatchMargin) << patch.scale, size.width)),
          bottom(std::min((patch.corner.y + kPatchSide + kPatchMargin) << patch.scale, size.height))
    {
    }

    [[nodiscard]] bool isEqualIn(const Image& first, const Image& second) const
    {
        const std::size_t texelBytes = first.rowBytes() / first.width();
        for (int y = top; y < bottom; ++y) {
            if (std::memcmp(&first.row<std::uint8_t>(y)[left * texelBytes],
                            &second.row<std::uint8_t>(y)[left * texelBytes], (right - left) * texelBytes) != 0) {
                return false;
            }
        }
        return true;
    }

    [[nodiscard]] std::uint64_t hashIn(const Image& image) const
    {
        const std::size_t texelBytes = image.rowBytes() / image.width();
        std::uint64_t hash = 0;
        for (int y = top; y < bottom; ++y) {
            hash = XXH64(&image.row<std::uint8_t>(y)[left * texelBytes], (right - left) * texelBytes, hash);
        }
        return hash;
    }

    [[nodiscard]] bool isOpaqueIn(const Image& rgba8) const
    {
        std::uint8_t common = 255;
        for (int y = top; y < bottom && common == 255; ++y) {
            for (const Rgba8& texel : rgba8.row<Rgba8>(y).subspan(left, right - left)) {
                common &= texel[3];
            }
        }
        return common == 255;
    }

    int left;
    int top;
    int right;
    int bottom;
};

std::vector<Patch> patchesOf(Size size)
{
    std::vector<Patch> patches;
    for (int scale = 0; scale < 2; ++scale) {
        const Size scaled = size.inBlocks(1 << scale, 1 << scale);
        for (int y = 0; y < scaled.height; y += kPatchSide) {
            for (int x = 0; x < scaled.width; x += kPatchSide) {
                patches.push_back(
                    {scale, {x, y}, {std::min(kPatchSide, scaled.width - x), std::min(kPatchSide, scaled.height - y)}});
            }
        }
    }
    return patches;
}

void clearPatch(const Patch& patch, ErrorMap& map)
{
    const int side = ErrorMap::kPlaceSide >> patch.scale;
    const Size places = patch.size.inBlocks(side, side);
    for (int y = 0; y < places.height; ++y) {
        std::ranges::fill(map.row(patch.corner.y / side + y).subspan(patch.corner.x / side, places.width), 0.0F);
    }
}

} // namespace

VisibleErrorMeter::VisibleErrorMeter(const Image& reference, const TextureInfo& info)
    : m_reference(reference),
      m_viewings(viewingsOf(reference, info)),
      m_scales{ErrorMap(reference.size()), ErrorMap(reference.size())},
      m_map(reference.size())
{
}

std::vector<std::uint64_t> VisibleErrorMeter::update(const Image& decoded, bool remember, const Job& job)
{
    if (m_reference.size() != decoded.size() || m_reference.rowBytes() != decoded.rowBytes()) {
        throw std::invalid_argument("measureVisibleError: the images differ in size or layout");
    }
    const std::vector<std::uint64_t> last = std::exchange(m_hashes, {});
    const std::vector<Patch> patches = patchesOf(decoded.size());
    std::vector<std::uint64_t> hashes(patches.size());
    parallelFor(patches.size(), 1, job, [&](std::size_t index, std::size_t /*end*/) {
        const Patch& patch = patches[index];
        const Footprint footprint(patch, decoded.size());
        hashes[index] = remember ? footprint.hashIn(decoded) : 0;
        if (!last.empty() && last[index] == hashes[index]) {
            return;
        }
        clearPatch(patch, m_scales[patch.scale]);
        if (footprint.isEqualIn(m_reference, decoded)) {
            return;
        }
        for (const Viewing& viewing : m_viewings) {
            if (viewing.background != 1 || !footprint.isOpaqueIn(m_reference) || !footprint.isOpaqueIn(decoded)) {
                raiseToPatchDistances(m_reference, decoded, viewing, patch, m_scales[patch.scale]);
            }
        }
    });
    parallelFor(m_map.grid().height, 64, job, [&](std::size_t begin, std::size_t end) {
        for (auto y = static_cast<int>(begin); y < static_cast<int>(end); ++y) {
            std::ranges::transform(
                m_scales[0].row(y), m_scales[1].row(y), m_map.row(y).begin(),
                [](float full, float half) { return kScaleShares[0] * full + kScaleShares[1] * half; });
        }
    });
    return hashes;
}

const ErrorMap& VisibleErrorMeter::measure(const Image& decoded, const Job& job)
{
    m_hashes = update(decoded, true, job);
    return m_map;
}

ErrorMap measureVisibleError(const Image& reference, const Image& decoded, const TextureInfo& info, const Job& job)
{
    VisibleErrorMeter meter(reference, info);
    meter.update(decoded, false, job);
    return std::move(meter.m_map);
}

} // namespace weft
