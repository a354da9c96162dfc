#pragma once

#include "core/io/byte_reader.h"
#include "core/io/image_file.h"

namespace weft::io {

constexpr std::string_view kPngFormat = "PNG";
constexpr std::string_view kPngSignature = "\x89PNG\r\n\x1A\n";

struct PngChunk {
    std::string_view type;
    Bytes data;
};

/// The critical chunks, and the one ancillary chunk that changes stored values.
bool affectsPixels(std::string_view type);

/// The chunks before IEND. Throws a file Error when the file is truncated or a critical chunk's checksum is wrong; an
/// ancillary chunk with a wrong checksum is left out, as the specification allows.
std::vector<PngChunk> pngChunks(Bytes file);

/// The data of the first chunk of this type; empty when there is none.
Bytes findChunk(const std::vector<PngChunk>& chunks, std::string_view type);

/// Inflates a zlib stream to the front of `into`, and returns its length: 0 when it is damaged or does not fit.
std::size_t inflateZlib(Bytes stream, std::span<std::uint8_t> into);

/// Adds a note when the chunks describe a colour space other than sRGB.
void notePngColourSpace(LoadedImage& loaded, const std::vector<PngChunk>& chunks);

} // namespace weft::io
