#pragma once

#include "core/io/byte_source.h"
#include "core/io/image_file.h"

#include <optional>

// One loader a format. Each returns nothing when the file is not of its format, and throws a file Error when the file
// is of its format and cannot be read. Each checks the image's size before it reads the pixels or takes memory.
namespace weft::io {

std::optional<LoadedImage> loadPng(ByteSource& file, ImageLayout layout);
std::optional<LoadedImage> loadJpeg(ByteSource& file);
std::optional<LoadedImage> loadTiff(ByteSource& file);
std::optional<LoadedImage> loadWebp(ByteSource& file);
std::optional<LoadedImage> loadPsd(ByteSource& file);
std::optional<LoadedImage> loadBmp(ByteSource& file);
/// TGA has no signature, so it is tried last.
std::optional<LoadedImage> loadTga(ByteSource& file);

/// Throws a file Error when the file is one that users take for an image and that no loader reads.
void refuseKnownUnsupported(ByteSource& file);

} // namespace weft::io
