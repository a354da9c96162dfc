#include "core/io/image_file.h"

#include "core/io/file_error.h"
#include "core/io/loaders.h"

namespace weft {
namespace {

LoadedImage load(io::ByteSource& file, ImageLayout layout)
{
    if (auto loaded = io::loadPng(file, layout)) {
        return std::move(*loaded);
    }
    io::refuseKnownUnsupported(file);
    for (const auto loader : {io::loadJpeg, io::loadTiff, io::loadWebp, io::loadPsd, io::loadBmp, io::loadTga}) {
        if (auto loaded = loader(file)) {
            return std::move(*loaded);
        }
    }
    throw Error(Failure::File, text("not an image that Weft reads (PNG, JPEG, TGA, BMP, TIFF, WebP or PSD)"));
}

} // namespace

LoadedImage parseImageFile(std::span<const std::uint8_t> file, ImageLayout layout)
{
    io::ByteSource source(file);
    return load(source, layout);
}

LoadedImage readImageFile(const std::filesystem::path& path, ImageLayout layout)
{
    try {
        io::ByteSource source(path);
        return load(source, layout);
    } catch (const Error& error) {
        throw error.inFile(path);
    } catch (const std::bad_alloc&) {
        throw io::cannotRead(std::make_error_code(std::errc::not_enough_memory)).inFile(path);
    }
}

const std::vector<std::string>& imageExtensions()
{
    static const std::vector<std::string> extensions{"png", "jpg",  "jpeg", "tga", "bmp",
                                                     "tif", "tiff", "webp", "psd", "psb"};
    return extensions;
}

} // namespace weft
