#include "core/container/crc32.h"

#include <array>

namespace weft {
namespace {

/// Table n holds the effect of a byte that n zero bytes follow, so that eight bytes are taken a step.
constexpr auto kTables = [] {
    std::array<std::array<std::uint32_t, 256>, 8> tables{};
    for (std::uint32_t byte = 0; byte < 256; ++byte) {
        std::uint32_t remainder = byte;
        for (auto& table : tables) {
            for (int bit = 0; bit < 8; ++bit) {
                remainder = remainder >> 1 ^ ((remainder & 1) != 0 ? 0xEDB88320 : 0);
            }
            table[byte] = remainder;
        }
    }
    return tables;
}();

} // namespace

std::uint32_t crc32(std::span<const std::uint8_t> bytes, std::uint32_t crc)
{
    std::uint32_t state = ~crc;
    for (; bytes.size() >= 8; bytes = bytes.subspan(8)) {
        std::uint32_t next = 0;
        for (int i = 0; i < 8; ++i) {
            next ^= kTables[7 - i][bytes[i] ^ (std::uint64_t{state} >> 8 * i & 255)];
        }
        state = next;
    }
    for (const std::uint8_t byte : bytes) {
        state = state >> 8 ^ kTables[0][(state ^ byte) & 255];
    }
    return ~state;
}

} // namespace weft
