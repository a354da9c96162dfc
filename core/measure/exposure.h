#pragma once

#include "core/base/job.h"
#include "core/image/image.h"

// How HDR is shown and measured. Every image here is a texel image of four floats.
namespace weft {

/// The exposures, in stops, at which HDR is judged. The worst one counts.
constexpr std::array kJudgedStops{-4, -2, 0, 2};

/// What the values are multiplied by at an exposure of 0: it brings the median luminance to 0.18.
float middleGreyGain(const Image& hdr);

/// The gain at each of kJudgedStops.
std::array<float, kJudgedStops.size()> exposureGains(const Image& hdr);

/// The values times `gain`, clamped and encoded as sRGB, in opaque RGBA8.
Image expose(const Image& hdr, float gain, const Job& job = {});
void exposeRow(std::span<const RgbaFloat> hdr, float gain, std::span<Rgba8> shown);

/// What rmsStops() adds to every value, so that errors in what is nearly black do not count without bound: a sixteenth
/// of the median sample, and at least 2⁻¹⁴.
float stopsFloor(std::span<const Image* const> slices);

/// The RMS of log2((decoded + floor) ÷ (reference + floor)) over R, G and B.
double rmsStops(const Image& reference, const Image& decoded, float floor, const Job& job);
/// The same, with the reference's own stopsFloor().
double rmsStops(const Image& reference, const Image& decoded, const Job& job = {});

} // namespace weft
