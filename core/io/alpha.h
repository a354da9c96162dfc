#pragma once

#include "core/image/image.h"

// Brings the ways in which files store alpha to straight alpha. Each image here has alpha as its last channel.
namespace weft::io {

/// The background that a file's colours were blended over. Black is what is called premultiplied.
enum class Matte { Black, White };

/// Undoes the blend. An image with a colour that no such blend gives was not blended, and is left as it is.
void removeMatte(Image& image, Matte matte);

bool alphaIsEverywhere(const Image& image, int value);

Image withoutAlpha(const Image& image);

} // namespace weft::io
