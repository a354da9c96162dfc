#pragma once

#include "core/base/names.h"
#include "core/image/shape.h"

#include <cmath>

// The order of every enum here belongs to the payload's header.
namespace weft {

/// What the values mean, which decides how mips are filtered and how error is measured.
enum class Kind { Colour, Data, Normal, Hdr };

enum class WrapMode { Repeat, Clamp, Mirror };

struct Wrap {
    WrapMode u = WrapMode::Repeat;
    WrapMode v = WrapMode::Repeat;

    bool operator==(const Wrap&) const = default;
};

/// The channels in use. In an RGBA8 texel, grey is in R, G and B; alpha is 255 where there is none; and B holds the Z
/// that X and Y imply.
enum class Channels { Grey, GreyAlpha, Rgb, Rgba, NormalXy };

/// What a texel holds. Only grey data has 16 bits, and only Kind::Hdr has floats.
struct TexelFormat {
    Channels channels;
    SampleType sampleType;

    constexpr TexelFormat(Channels used, SampleType type = SampleType::Unorm8) : channels(used), sampleType(type) {}

    [[nodiscard]] constexpr int bitsPerSample() const { return 8 * bytesPerSample(sampleType); }
    /// A zeroed texel image.
    [[nodiscard]] Image blankImage(Size size) const;
    bool operator==(const TexelFormat&) const = default;
};

constexpr TexelFormat kGrey16{Channels::Grey, SampleType::Unorm16};

/// What a texture is, whichever codec packs it.
struct TextureInfo : Shape {
    Channels channels = Channels::Rgb;
    Kind kind = Kind::Colour;
    Wrap wrap;
    SampleType sampleType = SampleType::Unorm8;
    /// Colour is filtered and measured without regard to alpha: by request, or because alpha is zero everywhere, which
    /// is nearly always an unused channel. Only a Source knows this; no file stores it.
    bool keepsHiddenColour = false;

    [[nodiscard]] TexelFormat format() const { return {channels, sampleType}; }
    /// Whether alpha weighs the colour, so that error is measured premultiplied.
    [[nodiscard]] bool alphaIsCoverage() const;
    /// A zeroed texel image of the size and layout that `level` decodes to.
    [[nodiscard]] Image blankLevel(int level) const { return format().blankImage(size.atLevel(level)); }
    bool operator==(const TextureInfo&) const = default;
};

/// Where the channels in use lie in a texel: {0}, {0, 3}, {0, 1, 2}, {0, 1, 2, 3} or {0, 1}.
std::span<const int> channelOffsets(Channels channels);

inline int channelCount(Channels channels)
{
    return static_cast<int>(channelOffsets(channels).size());
}

constexpr bool hasAlpha(Channels channels)
{
    return channels == Channels::GreyAlpha || channels == Channels::Rgba;
}

constexpr Channels channelsOf(bool colour, bool alpha)
{
    if (colour) {
        return alpha ? Channels::Rgba : Channels::Rgb;
    }
    return alpha ? Channels::GreyAlpha : Channels::Grey;
}

/// The number of levels down to 1×1.
int fullLevelCount(Size size);

/// Brings any texel coordinate into 0 to size - 1, as a GPU's sampler does.
int wrapCoordinate(int coordinate, int size, WrapMode mode);

/// The stored Z of a unit normal from its stored X and Y, all from 0 to 255. Z is steep near the rim, so a decoder that
/// computes fractions passes them clamped but unrounded, as its shader does.
inline std::uint8_t normalZ(float x, float y)
{
    const float nx = x / 127.5F - 1.0F;
    const float ny = y / 127.5F - 1.0F;
    return static_cast<std::uint8_t>(std::sqrt(std::max(0.0F, 1.0F - nx * nx - ny * ny)) * 127.5F + 128.0F);
}

/// The RGBA8 texel whose channels in use are the first channelCount() of `coded`.
inline Rgba8 expandTexel(Rgba8 coded, Channels channels)
{
    switch (channels) {
    case Channels::Rgba:
        return coded;
    case Channels::Rgb:
        return {coded[0], coded[1], coded[2], 255};
    case Channels::NormalXy:
        return {coded[0], coded[1], normalZ(coded[0], coded[1]), 255};
    case Channels::GreyAlpha:
        return {coded[0], coded[0], coded[0], coded[1]};
    default:
        return {coded[0], coded[0], coded[0], 255};
    }
}

template <>
struct EnumNames<Kind> {
    static constexpr auto kNames = std::array{"colour", "data", "normal", "hdr"};
};
template <>
struct EnumNames<WrapMode> {
    static constexpr auto kNames = std::array{"repeat", "clamp", "mirror"};
};
template <>
struct EnumNames<Channels> {
    static constexpr auto kNames = std::array{"grey", "grey-alpha", "rgb", "rgba", "normal-xy"};
};

/// As parseName(), and takes "color" too.
Kind parseKind(std::string_view name);
/// "MODE" or "U-MODE,V-MODE". Throws a usage Error.
Wrap parseWrap(std::string_view modes);
std::string spelling(Wrap wrap);
/// As reports spell it: the channels' name, and "16" after it for samples of 16 bits.
std::string spelling(TexelFormat format);

} // namespace weft
