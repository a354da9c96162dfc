#pragma once

#include "core/base/names.h"
#include "core/io/image_file.h"

#include <optional>

namespace weft {

enum class AlphaUse { Keep, Ignore };

template <>
struct EnumNames<AlphaUse> {
    static constexpr auto kNames = std::array{"keep", "ignore"};
};

/// Channels are numbered in this order.
constexpr std::string_view kChannelLetters = "rgba";

/// What fills one channel of a packed texture.
struct PackedChannel {
    /// An index into the texture's sources. Without one, the channel is `constant`.
    std::optional<std::size_t> source;
    /// The source's channel. Without one it is the channel being filled, or red for alpha from an opaque source.
    std::optional<int> channel;
    /// 0 or 1.
    int constant = 0;

    bool operator==(const PackedChannel&) const = default;
};

/// What is done to a texture's sources before they are encoded, in this order. Errors are measured against the result.
struct Preparation {
    Orientation orientation = Orientation::Apply;
    /// Each source has its bottom row first.
    bool flipY = false;
    /// Where any is set, the others are 0, or 1 for alpha.
    std::array<std::optional<PackedChannel>, 4> pack;
    AlphaUse alpha = AlphaUse::Keep;
    std::array<bool, 4> invert{};
    bool flipGreen = false;
    /// The sources are six faces, or one cross, strip or panorama.
    bool cube = false;
    /// The sources are layers. With `cube`, each layer is given as a cube is.
    bool array = false;
    /// Scales down, never up, until the longer side is at most this.
    std::optional<int> maxSize;

    [[nodiscard]] bool packs() const;
    bool operator==(const Preparation&) const = default;
};

/// Throws a usage Error when the preparation makes no sense, or none for so many sources.
void checkPreparation(const Preparation& preparation, std::size_t sourceCount);

/// The size after `maxSize`, with the aspect as near as whole multiples of `sideMultiple` allow. A size that is within
/// the limit and already such a multiple stays.
Size scaledSize(Size size, std::optional<int> maxSize, int sideMultiple = 1);

/// "r", "g", "b" or "a" as 0 to 3. Throws a usage Error.
int parseChannel(std::string_view letter);
/// Letters such as "gb", with or without commas between them. Throws a usage Error.
std::array<bool, 4> parseChannels(std::string_view letters);
std::string spelling(const std::array<bool, 4>& channels);

} // namespace weft
