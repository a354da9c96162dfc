#include "core/base/zeroed_bytes.h"

#include "core/base/platform.h"

#include <cstddef>
#include <cstdlib>
#include <cstring>

namespace weft {
namespace {

constexpr std::size_t kHugePage = std::size_t{2} << 20;
/// The address of the allocator's block is kept this far before the bytes.
constexpr std::size_t kPrefix = sizeof(std::max_align_t);

} // namespace

void FreeZeroedBytes::operator()(std::uint8_t* bytes) const
{
    void* block = nullptr;
    std::memcpy(&block, bytes - kPrefix, sizeof block);
    std::free(block);
}

ZeroedBytes allocateZeroed(std::size_t count)
{
    const bool large = count >= kHugePage / 2;
    const std::size_t wholePages = (count + kHugePage - 1) / kHugePage * kHugePage;
    std::size_t room = large ? wholePages + kHugePage : count;
    void* const block = std::calloc(kPrefix + room, 1);
    if (block == nullptr) {
        throw std::bad_alloc();
    }
    void* start = static_cast<std::uint8_t*>(block) + kPrefix;
    if (large) {
        std::align(kHugePage, wholePages, start, room);
        platform::adviseHugePages(start, wholePages);
    }
    ZeroedBytes bytes(static_cast<std::uint8_t*>(start));
    std::memcpy(bytes.get() - kPrefix, &block, sizeof block);
    return bytes;
}

} // namespace weft
