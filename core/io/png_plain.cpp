#include "core/io/png_plain.h"

#include "core/base/zeroed_bytes.h"
#include "core/io/png_filter_kernel.h"

#include <cstring>

namespace weft::io {
namespace {

template <int Channels>
void keepChannels(std::span<const Rgba8> pixels, std::uint8_t* samples)
{
    for (const Rgba8& pixel : pixels) {
        std::memcpy(samples, pixel.data(), Channels);
        samples += Channels;
    }
}

std::optional<Image> inflateAndUnfilter(Bytes stream, Size size, int storedChannels, int channels)
{
    Image image(size, channels);
    // Each row starts with the number of its filter.
    const std::size_t storedRowBytes = 1 + static_cast<std::size_t>(size.width) * storedChannels;
    const std::size_t storedBytes = storedRowBytes * size.height;
    // Where the image is the larger, the stored rows fit in its end and are used up before it reaches them.
    const bool inPlace = channels > storedChannels;
    const ZeroedBytes apart = allocateZeroed(inPlace ? 0 : storedBytes);
    const auto stored = inPlace ? image.bytes().last(storedBytes) : std::span(apart.get(), storedBytes);
    if (inflateZlib(stream, stored) != storedBytes) {
        return std::nullopt;
    }

    constexpr std::array kKeepers{keepChannels<1>, keepChannels<2>, keepChannels<3>, keepChannels<4>};
    std::vector<std::uint8_t> padded(storedRowBytes + 3);
    std::vector<Rgba8> above(size.width);
    std::vector<Rgba8> row(size.width);
    for (int y = 0; y < size.height; ++y) {
        std::ranges::copy(stored.subspan(y * storedRowBytes, storedRowBytes), padded.begin());
        const auto filter = static_cast<PngFilter>(padded[0]);
        if (filter > PngFilter::Paeth) {
            return std::nullopt;
        }
        unfilterPngRow(filter, &padded[1], storedChannels, above.data(), row);
        kKeepers.at(channels - 1)(row, image.row<std::uint8_t>(y).data());
        std::swap(above, row);
    }
    return image;
}

} // namespace

std::optional<Image> readPlainPng(const std::vector<PngChunk>& chunks, Size size, ImageLayout layout)
{
    // After the size come the depth, the colour type, and the methods of compression, filtering and interlace.
    const Bytes header = findChunk(chunks, "IHDR");
    if (header.size() != 13 || header[8] != 8 || (header[10] | header[11] | header[12]) != 0) {
        return std::nullopt;
    }
    std::vector<Bytes> pieces;
    std::size_t streamBytes = 0;
    for (const PngChunk& chunk : std::span(chunks).subspan(1)) {
        if (chunk.type == "IDAT") {
            pieces.push_back(chunk.data);
            streamBytes += chunk.data.size();
        } else if (affectsPixels(chunk.type)) {
            return std::nullopt;
        }
    }
    ZeroedBytes joined;
    if (pieces.size() != 1) {
        joined = allocateZeroed(streamBytes);
        std::uint8_t* end = joined.get();
        for (const Bytes piece : pieces) {
            end = std::ranges::copy(piece, end).out;
        }
    }
    const Bytes stream = joined ? Bytes(joined.get(), streamBytes) : pieces.front();

    enum ColourType { Grey = 0, Rgb = 2, GreyAlpha = 4, Rgba = 6 };
    switch (header[9]) {
    case Grey:
        return inflateAndUnfilter(stream, size, 1, 1);
    case GreyAlpha:
        return inflateAndUnfilter(stream, size, 2, 2);
    case Rgb:
        return inflateAndUnfilter(stream, size, 3, layout == ImageLayout::PreferRgba8 ? 4 : 3);
    case Rgba:
        return inflateAndUnfilter(stream, size, 4, 4);
    default:
        return std::nullopt;
    }
}

} // namespace weft::io
