#pragma once

#include "core/base/names.h"
#include "core/image/image.h"

namespace weft {

struct LoadedImage {
    /// The stored values: one to four channels of any sample type. The alpha of unsigned samples is straight.
    Image image;
    /// What the user should know, such as that a colour profile was not applied.
    std::vector<Text> notes;
    /// The EXIF or TIFF orientation that the file states, 1 to 8.
    int orientation = 1;
};

enum class ImageLayout {
    /// The channels that the file has.
    Stored,
    /// The same, except that RGB may come as opaque RGBA, which spares a copy when it goes to a codec next.
    PreferRgba8,
};

/// What to do when a file's EXIF, TIFF or KTX orientation says that its rows are not stored upright.
enum class Orientation { Apply, Ignore };

template <>
struct EnumNames<Orientation> {
    static constexpr auto kNames = std::array{"apply", "ignore"};
};

struct LoadOptions {
    ImageLayout layout = ImageLayout::Stored;
    Orientation orientation = Orientation::Apply;
};

/// The format is found from the content. Throws a file Error that names the cause.
LoadedImage parseImageFile(std::span<const std::uint8_t> file, ImageLayout layout = ImageLayout::Stored);

/// Errors name the file too.
LoadedImage readImageFile(const std::filesystem::path& path, ImageLayout layout = ImageLayout::Stored);

/// The lower-case extensions, without a dot, of the image formats that Weft 0.1 read.
const std::vector<std::string>& imageExtensions();

/// A PNG file of the image's own layout, with no colour chunks. The samples must be unsigned.
std::vector<std::uint8_t> serialisePng(const Image& image);

/// A lossless OpenEXR file of 32-bit floats, with the image's own channels. Unsigned samples become 0 to 1.
std::vector<std::uint8_t> serialiseExr(const Image& image);

/// A grey or RGB Portable Float Map, which has no alpha. Unsigned samples become 0 to 1.
std::vector<std::uint8_t> serialisePfm(const Image& image);

} // namespace weft
