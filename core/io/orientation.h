#pragma once

#include "core/io/byte_reader.h"
#include "core/io/image_file.h"

namespace weft::io {

/// The orientation tag, 1 to 8, of an EXIF block with or without its "Exif" prefix; 1 (upright) when it has none.
int exifOrientation(Bytes exif);

/// Turns the image upright and adds a note, unless `orientation` is 1 or is out of range.
void applyOrientation(LoadedImage& loaded, int orientation);

} // namespace weft::io
