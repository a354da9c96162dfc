#include "core/io/png_filter_kernel.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/io/png_filter_kernel.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace weft::io::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

// Each pixel depends on the one before, so a vector holds the channels of one pixel.
using Words = hn::CappedTag<std::int16_t, 4>;
using Samples = hn::Rebind<std::uint8_t, Words>;

/// The neighbour nearest to left + above - corner, in Fabian Giesen's form with one threshold.
hn::Vec<Words> paeth(hn::Vec<Words> left, hn::Vec<Words> above, hn::Vec<Words> corner)
{
    const auto threshold = hn::Sub(hn::Sub(hn::Add(hn::Add(corner, corner), corner), above), left);
    const auto low = hn::Min(left, above);
    const auto high = hn::Max(left, above);
    return hn::IfThenElse(hn::Gt(threshold, low), hn::IfThenElse(hn::Gt(high, threshold), corner, low), high);
}

template <PngFilter Filter>
void restoreRow(const std::uint8_t* stored, int channels, const Rgba8* above, std::span<Rgba8> row)
{
    Rgba8 unused{};
    std::fill(unused.begin() + channels, unused.end(), 255);
    for (std::size_t c = 0; c < 4; c += hn::Lanes(Samples())) {
        const auto filler = hn::LoadU(Samples(), &unused[c]);
        auto pixel = hn::Zero(Samples());
        auto wideLeft = hn::Zero(Words());
        auto wideCorner = hn::Zero(Words());
        for (std::size_t x = 0; x < row.size(); ++x) {
            const auto residual = hn::LoadU(Samples(), stored + x * channels + c);
            const auto up = hn::LoadU(Samples(), &above[x][c]);
            if constexpr (Filter == PngFilter::None) {
                pixel = residual;
            } else if constexpr (Filter == PngFilter::Paeth) {
                const auto wideUp = hn::PromoteTo(Words(), up);
                const auto sum = hn::Add(hn::PromoteTo(Words(), residual), paeth(wideLeft, wideUp, wideCorner));
                wideLeft = hn::And(sum, hn::Set(Words(), 255));
                wideCorner = wideUp;
                pixel = hn::DemoteTo(Samples(), wideLeft);
            } else if constexpr (Filter == PngFilter::Average) {
                // The complements make the average round down.
                pixel = hn::Add(residual, hn::Not(hn::AverageRound(hn::Not(pixel), hn::Not(up))));
            } else {
                pixel = hn::Add(residual, Filter == PngFilter::Sub ? pixel : up);
            }
            hn::StoreU(hn::Or(pixel, filler), Samples(), &row[x][c]);
        }
    }
}

void unfilter(PngFilter filter, const std::uint8_t* stored, int channels, const Rgba8* above, std::span<Rgba8> row)
{
    switch (filter) {
    case PngFilter::None:
        return restoreRow<PngFilter::None>(stored, channels, above, row);
    case PngFilter::Sub:
        return restoreRow<PngFilter::Sub>(stored, channels, above, row);
    case PngFilter::Up:
        return restoreRow<PngFilter::Up>(stored, channels, above, row);
    case PngFilter::Average:
        return restoreRow<PngFilter::Average>(stored, channels, above, row);
    case PngFilter::Paeth:
        return restoreRow<PngFilter::Paeth>(stored, channels, above, row);
    }
}

} // namespace
} // namespace weft::io::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace weft::io {

HWY_EXPORT(unfilter);

void unfilterPngRow(PngFilter filter, const std::uint8_t* stored, int channels, const Rgba8* above,
                    std::span<Rgba8> row)
{
    HWY_DYNAMIC_DISPATCH(unfilter)(filter, stored, channels, above, row);
}

} // namespace weft::io
#endif
