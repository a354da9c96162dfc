#include "core/io/png_chunks.h"

#include "core/io/colour_notes.h"
#include "core/io/file_error.h"

#include <libdeflate.h>

namespace weft::io {
namespace {

/// gAMA and cHRM hold their values times this.
constexpr double kFixedPointScale = 100000;

void noteProfile(LoadedImage& loaded, Bytes iccp)
{
    // A name, its terminator, the compression method, and the stream.
    const std::size_t nameEnd = asCharacters(iccp).find('\0');
    if (nameEnd == std::string_view::npos || nameEnd + 2 > iccp.size()) {
        return;
    }
    const Bytes stream = iccp.subspan(nameEnd + 2);
    constexpr std::size_t kMaxProfileBytes = 1 << 24;
    for (std::size_t room = 1 << 12; room <= kMaxProfileBytes; room *= 8) {
        std::vector<std::uint8_t> profile(room);
        if (const std::size_t size = inflateZlib(stream, profile)) {
            noteColourProfile(loaded, Bytes(profile).first(size));
            return;
        }
    }
}

bool hasSrgbChromaticities(Bytes chrm)
{
    // White, red, green and blue, from ITU-R BT.709.
    constexpr std::array kSrgb{0.3127, 0.3290, 0.64, 0.33, 0.30, 0.60, 0.15, 0.06};
    ByteReader reader(chrm, ByteOrder::Big, kPngFormat);
    return std::ranges::all_of(kSrgb, [&](double expected) {
        return reader.remaining() >= 4 && std::abs(reader.u32() / kFixedPointScale - expected) < 0.01;
    });
}

} // namespace

bool affectsPixels(std::string_view type)
{
    return (type[0] & 0x20) == 0 || type == "tRNS";
}

std::vector<PngChunk> pngChunks(Bytes file)
{
    ByteReader reader(file, ByteOrder::Big, kPngFormat);
    reader.skip(kPngSignature.size());
    std::vector<PngChunk> chunks;
    while (true) {
        const std::uint64_t length = reader.u32();
        const Bytes checked = reader.take(4 + length);
        const PngChunk chunk{asCharacters(checked.first(4)), checked.subspan(4)};
        const bool intact = reader.u32() == libdeflate_crc32(0, checked.data(), checked.size());
        if (chunk.type == "IEND") {
            return chunks;
        }
        if (intact) {
            chunks.push_back(chunk);
        } else if (affectsPixels(chunk.type)) {
            throw damaged(kPngFormat, text("a checksum is wrong"));
        }
    }
}

Bytes findChunk(const std::vector<PngChunk>& chunks, std::string_view type)
{
    const auto chunk = std::ranges::find(chunks, type, &PngChunk::type);
    return chunk == chunks.end() ? Bytes() : chunk->data;
}

std::size_t inflateZlib(Bytes stream, std::span<std::uint8_t> into)
{
    const std::unique_ptr<libdeflate_decompressor, decltype(&libdeflate_free_decompressor)> inflater(
        libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
    if (!inflater) {
        throw std::bad_alloc();
    }
    std::size_t size = 0;
    const libdeflate_result result =
        libdeflate_zlib_decompress(inflater.get(), stream.data(), stream.size(), into.data(), into.size(), &size);
    return result == LIBDEFLATE_SUCCESS ? size : 0;
}

void notePngColourSpace(LoadedImage& loaded, const std::vector<PngChunk>& chunks)
{
    const Text notSrgb = text("the colour space is not sRGB and was not applied; stored values are kept");
    // Each kind of chunk overrides those after it (PNG, third edition, 4.3).
    if (const Bytes cicp = findChunk(chunks, "cICP"); !cicp.empty()) {
        // The primaries of BT.709 and the curve of sRGB, as ITU-T H.273 numbers them.
        if (!hasSignature(cicp, "\x01\x0D")) {
            loaded.notes.push_back(notSrgb);
        }
        return;
    }
    if (const Bytes iccp = findChunk(chunks, "iCCP"); !iccp.empty()) {
        noteProfile(loaded, iccp);
        return;
    }
    if (!findChunk(chunks, "sRGB").empty()) {
        return;
    }
    const Bytes gama = findChunk(chunks, "gAMA");
    const std::uint32_t stored = gama.size() == 4 ? ByteReader(gama, ByteOrder::Big, kPngFormat).u32() : 0;
    const Bytes chrm = findChunk(chunks, "cHRM");
    if (stored != 0 && std::abs(kFixedPointScale / stored - 2.2) > 0.05) {
        loaded.notes.push_back(text("the gamma of %1 is not that of sRGB and was not applied; stored values are kept",
                                    fixed(kFixedPointScale / stored, 2)));
    } else if (!chrm.empty() && !hasSrgbChromaticities(chrm)) {
        loaded.notes.push_back(notSrgb);
    }
}

} // namespace weft::io
