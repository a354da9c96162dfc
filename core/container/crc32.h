#pragma once

#include <cstdint>
#include <span>

namespace weft {

/// The CRC-32 of PNG and zlib, continued from `crc`. The decoder library may not depend on zlib for it.
std::uint32_t crc32(std::span<const std::uint8_t> bytes, std::uint32_t crc = 0);

} // namespace weft
