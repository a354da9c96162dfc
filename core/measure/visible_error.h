#pragma once

#include "core/base/job.h"
#include "core/image/texture_info.h"
#include "core/measure/error_map.h"
#include "core/measure/visible_error_kernel.h"

// Weft's model of how visible an error is, on the scale of Butteraugli's distance; docs/measures.md describes it.
// Colour is judged over black and over white, data and normals one channel at a time as grey, and HDR at four
// exposures. Every CPU and any number of threads give the same bits.
namespace weft {

/// Measures one version of a level after another, and works again only where they differ.
class VisibleErrorMeter {
public:
    /// `reference` is a texel image, and must outlive the meter.
    VisibleErrorMeter(const Image& reference, const TextureInfo& info);

    /// `decoded` has the reference's size and layout. The map is valid until the next call.
    const ErrorMap& measure(const Image& decoded, const Job& job = {});

private:
    friend ErrorMap measureVisibleError(const Image&, const Image&, const TextureInfo&, const Job&);

    /// Returns a hash of what each patch was measured on, if `remember` is set.
    std::vector<std::uint64_t> update(const Image& decoded, bool remember, const Job& job);

    const Image& m_reference;
    std::vector<Viewing> m_viewings;
    /// Hashes stand for the last version, which for HDR would take 16 bytes a texel. Empty after a cancelled
    /// measurement.
    std::vector<std::uint64_t> m_hashes;
    /// The distances at full size and at half size, and their mix.
    std::array<ErrorMap, 2> m_scales;
    ErrorMap m_map;
};

/// Compares two texel images of one size and layout.
ErrorMap measureVisibleError(const Image& reference, const Image& decoded, const TextureInfo& info,
                             const Job& job = {});

} // namespace weft
