#pragma once

#include "core/codec/codec.h"

namespace weft {

/// Shader codecs first, then hardware formats.
const std::vector<const Codec*>& allCodecs();

/// Throws a usage Error that lists the codecs.
const Codec& findCodec(std::string_view name);

const Codec& codecOf(const PackedTexture& texture);

/// The codecs whose textures the container holds.
std::vector<const Codec*> codecsFor(Container container);

/// The texel image of a level. Throws a usage Error when the level does not exist.
Image decodeLevel(const PackedTexture& texture, int level, const Job& job = {});

} // namespace weft
