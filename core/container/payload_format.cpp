#include "core/container/payload_format.h"

// codec_list.inc is written by cmake/codecs.cmake.
#define WEFT_HARDWARE_CODEC(name)

#define WEFT_SHADER_CODEC(name)                                                                                        \
    namespace weft::name {                                                                                             \
    const PayloadFormat& payloadFormat();                                                                              \
    }
#include "codec_list.inc"
#undef WEFT_SHADER_CODEC

namespace weft {

const PayloadFormat& payloadFormat(PayloadId id)
{
#define WEFT_SHADER_CODEC(name) &name::payloadFormat(),
    static const std::vector<const PayloadFormat*> kFormats{
#include "codec_list.inc"
    };
    for (const PayloadFormat* format : kFormats) {
        if (format->id == id) {
            return *format;
        }
    }
    throw Error(Failure::File,
                text("its codec, number %1, is unknown; a newer version of Weft may open it", static_cast<int>(id)));
}

void checkLevelExists(const TextureInfo& info, int level)
{
    if (level < 0 || level >= info.levels) {
        throw Error(Failure::Usage, text("there is no level %1: the last is %2", level, info.levels - 1));
    }
}

Image decodePayload(const Payload& payload, int level, const RangeRunner& run)
{
    checkLevelExists(payload.info(), level);
    return payloadFormat(payload.header().id).decode(payload, level, run);
}

} // namespace weft
