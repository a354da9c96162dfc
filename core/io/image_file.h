#pragma once

#include "core/base/text.h"
#include "core/image/image.h"

namespace weft {

struct LoadedImage {
    /// The stored values, upright: one to four channels of 8 or 16 bits, with straight alpha.
    Image image;
    /// What the user should know, such as that a colour profile was not applied.
    std::vector<Text> notes;
};

enum class ImageLayout {
    /// The channels that the file has.
    Stored,
    /// The same, except that 8-bit RGB may come as opaque RGBA8, which spares a copy when it goes to a codec next.
    PreferRgba8,
};

/// The format is found from the content. Throws a file Error that names the cause.
LoadedImage parseImageFile(std::span<const std::uint8_t> file, ImageLayout layout = ImageLayout::Stored);

/// Errors name the file too.
LoadedImage readImageFile(const std::filesystem::path& path, ImageLayout layout = ImageLayout::Stored);

/// The lower-case extensions, without a dot, by which file dialogs and folder scans know images.
const std::vector<std::string>& imageExtensions();

/// A PNG file of the image's own layout, with no colour chunks.
std::vector<std::uint8_t> serialisePng(const Image& image);

} // namespace weft
