#pragma once

#include "core/image/texture_info.h"

#include <functional>

// Images that tests draw for themselves. Each is the same on every machine.
namespace weft::test {

Image drawImage(Size size, const std::function<Rgba8(int x, int y)>& texel);

Image flatImage(Size size, Rgba8 colour);

/// Opaque RGBA8 white noise.
Image noiseImage(Size size, std::uint32_t seed = 1);

/// Shading, edges and a little grain, as in a photograph, that uses exactly these channels. RGBA8, except for Grey16.
Image sceneImage(Size size, Channels channels = Channels::Rgb, std::uint32_t seed = 1);

/// The Kind under which sceneImage() keeps these channels.
Kind kindFor(Channels channels);

} // namespace weft::test
