#include "core/pipeline/preparation.h"

#include "core/container/slices.h"

namespace weft {
namespace {

void checkPack(const Preparation& preparation, std::size_t sourceCount)
{
    if (preparation.cube || preparation.array) {
        throw Error(Failure::Usage, text("channels cannot be packed into a cube or an array; pack each image first"));
    }
    std::vector<bool> used(sourceCount);
    for (const std::optional<PackedChannel>& packed : preparation.pack) {
        const PackedChannel from = packed.value_or(PackedChannel());
        const int channel = from.channel.value_or(0);
        if (from.source.value_or(0) >= sourceCount || channel < 0 || channel > 3 ||
            (from.constant != 0 && from.constant != 1)) {
            throw Error(Failure::Usage, text("a packed channel must be 0, 1, or a channel of one of the sources"));
        }
        if (from.source) {
            used[*from.source] = true;
        }
    }
    if (std::ranges::count(used, false) > 0) {
        throw Error(Failure::Usage, text("every source of a packed texture must fill a channel"));
    }
}

} // namespace

bool Preparation::packs() const
{
    return std::ranges::any_of(pack, [](const auto& channel) { return channel.has_value(); });
}

void checkPreparation(const Preparation& preparation, std::size_t sourceCount)
{
    if (preparation.maxSize && *preparation.maxSize < 1) {
        throw Error(Failure::Usage, text("a limit on size must be at least 1, not %1", *preparation.maxSize));
    }
    if (sourceCount == 0) {
        throw Error(Failure::Usage, text("a texture needs at least one image"));
    }
    if (preparation.packs()) {
        checkPack(preparation, sourceCount);
    } else if (preparation.array) {
        const std::size_t fewestLayers = preparation.cube ? sourceCount / kCubeFaces : sourceCount;
        checkShape({.size = {1, 1}, .layers = std::max(static_cast<int>(fewestLayers), 1)});
    } else if (preparation.cube && sourceCount != 1 && sourceCount != kCubeFaces) {
        throw Error(Failure::Usage,
                    text("a cube takes six images, or one cross, strip or panorama, and not %1", sourceCount));
    } else if (!preparation.cube && sourceCount > 1) {
        throw Error(Failure::Usage, text("%1 images make one texture only as a cube or an array", sourceCount));
    }
}

Size scaledSize(Size size, std::optional<int> maxSize, int sideMultiple)
{
    if (!maxSize) {
        return size;
    }
    const int longer = std::max(size.width, size.height);
    const int step = std::min({size.width, size.height, *maxSize}) >= sideMultiple ? sideMultiple : 1;
    const int target = std::min(longer, *maxSize) / step * step;
    const auto scaled = [&](int side) {
        const int steps = (2 * side * target + longer * step) / (2 * longer * step);
        return std::clamp(steps, 1, side / step) * step;
    };
    return {scaled(size.width), scaled(size.height)};
}

int parseChannel(std::string_view letter)
{
    const std::size_t index = letter.size() == 1 ? kChannelLetters.find(letter) : std::string_view::npos;
    if (index == std::string_view::npos) {
        throw Error(Failure::Usage, text("'%1' is not one of %2", letter, "r, g, b, a"));
    }
    return static_cast<int>(index);
}

std::array<bool, 4> parseChannels(std::string_view letters)
{
    if (letters.find_first_of(kChannelLetters) == std::string_view::npos ||
        letters.find_first_not_of("rgba,") != std::string_view::npos) {
        throw Error(Failure::Usage, text("'%1' is not a choice of r, g, b and a, such as gb", letters));
    }
    std::array<bool, 4> channels{};
    std::ranges::transform(kChannelLetters, channels.begin(),
                           [&](char letter) { return letters.find(letter) != std::string_view::npos; });
    return channels;
}

std::string spelling(const std::array<bool, 4>& channels)
{
    std::string letters;
    for (std::size_t i = 0; i < channels.size(); ++i) {
        letters.append(channels[i] ? 1 : 0, kChannelLetters[i]);
    }
    return letters;
}

} // namespace weft
