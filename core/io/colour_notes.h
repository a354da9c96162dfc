#pragma once

#include "core/io/byte_reader.h"
#include "core/io/image_file.h"

// Stored values are kept, as engines keep them. These notes tell the user when a file asks for something else.
namespace weft::io {

/// Adds a note unless `profile` is empty, or is an ICC profile that shows colours as sRGB does.
void noteColourProfile(LoadedImage& loaded, Bytes profile);

/// Replaces an image whose channels are C, M, Y and K, full scale for no ink, by RGB, and adds a note. `alpha`, unless
/// it is empty, is one channel of the same size and depth, and becomes the fourth.
void convertCmyk(LoadedImage& loaded, const Image& alpha = {});

} // namespace weft::io
