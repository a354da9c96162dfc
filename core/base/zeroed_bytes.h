#pragma once

#include <cstdint>
#include <memory>

namespace weft {

struct FreeZeroedBytes {
    void operator()(std::uint8_t* bytes) const;
};

using ZeroedBytes = std::unique_ptr<std::uint8_t, FreeZeroedBytes>;

/// Zeros, aligned for any scalar. A large block takes no memory until it is written, and asks the system for huge
/// pages: otherwise the page faults of filling an image can cost as much as decoding it.
ZeroedBytes allocateZeroed(std::size_t count);

} // namespace weft
