#pragma once

#include "core/io/byte_reader.h"

#include <array>
#include <bit>

// Pixels packed into little-endian numbers, as TGA and BMP have them.
namespace weft::io {

/// Which bits of a pixel hold R, G, B and A.
using ChannelMasks = std::array<std::uint32_t, 4>;

constexpr ChannelMasks kArgb1555{0x7C00, 0x03E0, 0x001F, 0x8000};
constexpr ChannelMasks kArgb8888{0x00FF0000, 0x0000FF00, 0x000000FF, 0xFF000000};

/// The number in one to four bytes.
inline std::uint32_t littleEndian(Bytes bytes)
{
    std::uint32_t value = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        value |= std::uint32_t{bytes[i]} << (8 * i);
    }
    return value;
}

/// Writes as many channels of `pixel` as `samples` has room for, each scaled to 8 bits. An empty mask gives 0.
inline void unpackPixel(std::uint32_t pixel, const ChannelMasks& masks, std::span<std::uint8_t> samples)
{
    for (std::size_t channel = 0; channel < samples.size(); ++channel) {
        const std::uint32_t mask = masks[channel];
        const int shift = std::countr_zero(mask) % 32;
        const std::uint64_t full = std::max(mask >> shift, 1U);
        const std::uint64_t value = (pixel & mask) >> shift;
        samples[channel] = static_cast<std::uint8_t>(full == 255 ? value : (value * 255 + full / 2) / full);
    }
}

} // namespace weft::io
