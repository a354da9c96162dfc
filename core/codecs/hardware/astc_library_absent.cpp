// Takes the place of astc_library.cpp in a build without libastcenc.

#include "core/base/error.h"
#include "core/codecs/hardware/astc_library.h"

namespace weft::astc {
namespace {

[[noreturn]] void refuse()
{
    throw Error(Failure::Usage,
                text("this build has no libastcenc, so it cannot encode or decode astc; name another codec"));
}

} // namespace

std::vector<std::uint8_t> compress(const Image& /*texels*/, const Format& /*format*/, Preset /*preset*/,
                                   Metric /*metric*/, const Job& /*job*/)
{
    refuse();
}

Image decompress(std::span<const std::uint8_t> /*blocks*/, Size /*size*/, const Format& /*format*/, const Job& /*job*/)
{
    refuse();
}

std::vector<BlockInfo> inspect(std::span<const std::uint8_t> /*blocks*/, const Format& /*format*/, const Job& /*job*/)
{
    refuse();
}

} // namespace weft::astc
