#include "core/measure/distortion.h"

#include "core/base/parallel.h"
#include "core/base/portable_math.h"
#include "core/measure/distortion_kernel.h"
#include "core/measure/exposure.h"

#include <limits>
#include <numeric>

namespace weft {
namespace {

constexpr double kDecibelsPerOctave = 3.0102999566398120;
constexpr double kPeakSquared = 255.0 * 255.0;

void addGrey16RowErrors(std::span<const std::uint16_t> reference, std::span<const std::uint16_t> decoded,
                        ErrorSums& sums)
{
    for (std::size_t x = 0; x < reference.size(); ++x) {
        const auto error = static_cast<std::uint32_t>(std::abs(reference[x] - decoded[x]));
        sums.squares[0] += std::uint64_t{error} * error;
        sums.largest[0] = std::max(sums.largest[0], error);
    }
}

/// `addRow` sums errors of which `step` make one of 255, and squares of which `squareUnit` make one.
Distortion sumRows(Size size, const TextureInfo& info, double step, double squareUnit, const Job& job,
                   const std::function<void(int y, ErrorSums&)>& addRow)
{
    constexpr std::size_t kRowsPerPiece = 64;
    std::vector<ErrorSums> pieces(pieceCount(size.height, kRowsPerPiece));
    parallelFor(size.height, kRowsPerPiece, job, [&](std::size_t begin, std::size_t end) {
        ErrorSums sums;
        for (auto y = static_cast<int>(begin); y < static_cast<int>(end); ++y) {
            addRow(y, sums);
        }
        pieces[begin / kRowsPerPiece] = sums;
    });

    Distortion distortion;
    for (const int place : channelOffsets(info.channels)) {
        std::uint64_t squares = 0;
        std::uint32_t largest = 0;
        for (const ErrorSums& sums : pieces) {
            squares += sums.squares[place];
            largest = std::max(largest, sums.largest[place]);
        }
        distortion.channelMse[distortion.channels] =
            static_cast<double>(squares) / (squareUnit * static_cast<double>(size.area()));
        distortion.channelMaxError[distortion.channels++] = largest / step;
    }
    return distortion;
}

/// The squared errors of the worst exposure, and the largest errors of any.
Distortion measureExposures(const Image& reference, const Image& decoded, const TextureInfo& info, const Job& job)
{
    Distortion worst;
    for (const float gain : exposureGains(reference)) {
        Distortion one = sumRows(reference.size(), info, 1, 1, job, [&](int y, ErrorSums& sums) {
            std::vector<Rgba8> was(reference.width());
            std::vector<Rgba8> is(reference.width());
            exposeRow(reference.row<RgbaFloat>(y), gain, was);
            exposeRow(decoded.row<RgbaFloat>(y), gain, is);
            addRowErrors(was, is, sums);
        });
        for (int channel = 0; channel < one.channels; ++channel) {
            one.channelMaxError[channel] = std::max(one.channelMaxError[channel], worst.channelMaxError[channel]);
        }
        one.channelMse = one.mse() > worst.mse() ? one.channelMse : worst.channelMse;
        worst = one;
    }
    return worst;
}

} // namespace

double Distortion::mse() const
{
    return std::accumulate(channelMse.begin(), channelMse.end(), 0.0) / std::max(channels, 1);
}

double Distortion::rms() const
{
    return std::sqrt(mse());
}

double Distortion::psnr() const
{
    return psnrFromMse(mse());
}

double Distortion::maxError() const
{
    return std::ranges::max(channelMaxError);
}

Distortion measureDistortion(const Image& reference, const Image& decoded, const TextureInfo& info, HiddenColour hidden,
                             const Job& job)
{
    if (reference.size() != decoded.size() || reference.rowBytes() != decoded.rowBytes()) {
        throw std::invalid_argument("measureDistortion: the images differ in size or layout");
    }
    if (reference.sampleType() == SampleType::Float32) {
        return measureExposures(reference, decoded, info, job);
    }
    if (reference.sampleType() == SampleType::Unorm16) {
        constexpr double kStep = 257;
        return sumRows(reference.size(), info, kStep, kStep * kStep, job, [&](int y, ErrorSums& sums) {
            addGrey16RowErrors(reference.row<std::uint16_t>(y), decoded.row<std::uint16_t>(y), sums);
        });
    }
    if (info.alphaIsCoverage()) {
        return sumRows(reference.size(), info, 1, kPeakSquared, job, [&](int y, ErrorSums& sums) {
            addPremultipliedRowErrors(reference.row<Rgba8>(y), decoded.row<Rgba8>(y), hidden == HiddenColour::Counted,
                                      sums);
        });
    }
    return sumRows(reference.size(), info, 1, 1, job,
                   [&](int y, ErrorSums& sums) { addRowErrors(reference.row<Rgba8>(y), decoded.row<Rgba8>(y), sums); });
}

double psnrFromMse(double mse)
{
    return mse > 0 ? kDecibelsPerOctave * portable::log2(kPeakSquared / mse) : std::numeric_limits<double>::infinity();
}

double mseFromPsnr(double psnr)
{
    return kPeakSquared * portable::exp2(-psnr / kDecibelsPerOctave);
}

} // namespace weft
