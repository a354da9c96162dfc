#include "core/container/dds.h"

#include "core/container/block_layout.h"
#include "core/io/byte_reader.h"
#include "core/io/file_error.h"

#include <optional>

namespace weft {
namespace {

constexpr std::string_view kFormat = "DDS";
constexpr std::string_view kMagic = "DDS ";
constexpr std::string_view kDx10 = "DX10";
/// Leads the TextureTag in the reserved words, where other tools put their marks too.
constexpr std::string_view kTagMark = "WEFT";

constexpr std::uint32_t kHeaderBytes = 124;
constexpr std::uint32_t kPixelFormatBytes = 32;
constexpr std::size_t kReservedBytes = 44;

/// DDSD_CAPS, DDSD_HEIGHT, DDSD_WIDTH, DDSD_PIXELFORMAT, DDSD_MIPMAPCOUNT and DDSD_LINEARSIZE.
constexpr std::uint32_t kFieldsPresent = 0x1 | 0x2 | 0x4 | 0x1000 | 0x20000 | 0x80000;
constexpr std::uint32_t kHasFourCc = 0x4;
constexpr std::uint32_t kCapsTexture = 0x1000;
/// DDSCAPS_COMPLEX and DDSCAPS_MIPMAP.
constexpr std::uint32_t kCapsMips = 0x8 | 0x400000;
/// DDSCAPS2_CUBEMAP and DDSCAPS2_VOLUME.
constexpr std::uint32_t kCapsCubeOrVolume = 0x200 | 0x200000;
constexpr std::uint32_t kDimension2d = 3;
constexpr std::uint32_t kMiscCube = 0x4;

struct DdsFormat {
    BlockFormat format;
    /// DXGI_FORMAT_BCn_UNORM. The typeless format is the one before, and the sRGB format, if any, the one after.
    std::uint32_t dxgi;
    std::string_view fourCc;
    std::string_view otherFourCc;
    Channels likelyChannels;
};

constexpr std::array<DdsFormat, 4> kFormats{{{BlockFormat::Bc1, 71, "DXT1", "DXT1", Channels::Rgb},
                                             {BlockFormat::Bc3, 77, "DXT5", "DXT5", Channels::Rgba},
                                             {BlockFormat::Bc4, 80, "ATI1", "BC4U", Channels::Grey},
                                             {BlockFormat::Bc5, 83, "ATI2", "BC5U", Channels::NormalXy}}};

Error notOne2dTexture()
{
    return io::unsupported(kFormat, text("it is a cube map, an array or a volume"));
}

struct StatedFormat {
    const DdsFormat* format = nullptr;
    /// A legacy header does not say.
    std::optional<bool> srgb;
};

/// `reader` is at the end of the legacy header.
StatedFormat readFormat(io::ByteReader& reader, std::string_view fourCc)
{
    std::uint32_t dxgi = 0;
    if (fourCc == kDx10) {
        dxgi = reader.u32();
        if (reader.u32() != kDimension2d || (reader.u32() & kMiscCube) != 0 || reader.u32() > 1) {
            throw notOne2dTexture();
        }
        reader.skip(4); // The alpha mode.
    }
    for (const DdsFormat& known : kFormats) {
        if (fourCc == known.fourCc || fourCc == known.otherFourCc) {
            return {&known, std::nullopt};
        }
        if (dxgi + 1 >= known.dxgi && dxgi <= known.dxgi + (hasSrgbVariant(known.format) ? 1 : 0)) {
            return {&known, dxgi > known.dxgi};
        }
    }
    throw io::unsupported(kFormat, text("its format is not unsigned BC1, BC3, BC4 or BC5"));
}

/// A block whose first colour is not the greater has three colours, and its last index means transparent.
bool hasTransparentBc1(io::Bytes blocks)
{
    io::ByteReader reader(blocks, io::ByteOrder::Little, kFormat);
    while (reader.remaining() > 0) {
        const std::uint16_t first = reader.u16();
        const std::uint16_t second = reader.u16();
        const std::uint32_t indices = reader.u32();
        if (first <= second && (indices & indices >> 1 & 0x55555555) != 0) {
            return true;
        }
    }
    return false;
}

/// Fills in what the blocks mean, from Weft's tag or else from what their format is commonly used for.
void interpret(BlockTexture& texture, const StatedFormat& stated, io::Bytes reserved)
{
    TextureInfo& info = texture.info;
    const bool tagged = io::hasSignature(reserved, kTagMark) &&
                        applyTag(texture, reserved.subspan(kTagMark.size(), TextureTag().size()));
    if (!tagged) {
        const bool cutOut =
            texture.format == BlockFormat::Bc1 && std::ranges::any_of(texture.levels, hasTransparentBc1);
        info.channels = cutOut ? Channels::Rgba : stated.format->likelyChannels;
        info.kind = info.channels == Channels::NormalXy ? Kind::Normal
                    : hasSrgbVariant(texture.format)    ? Kind::Colour
                                                        : Kind::Data;
    }
    if (stated.srgb && hasSrgbVariant(texture.format)) {
        info.kind = *stated.srgb ? Kind::Colour : Kind::Data;
    }
    texture.swizzle = usualSwizzle(texture.format, info.channels);
}

} // namespace

bool isDdsFile(std::span<const std::uint8_t> file)
{
    return io::hasSignature(file, kMagic);
}

std::vector<std::uint8_t> serialiseDds(const BlockTexture& texture, DdsHeader header)
{
    const DdsFormat& format = kFormats.at(static_cast<std::size_t>(texture.format));
    const TextureInfo& info = texture.info;
    std::vector<std::uint8_t> file;
    const auto append = [&file](const auto& bytes) { std::ranges::copy(bytes, std::back_inserter(file)); };
    const auto appendWords = [&file](std::initializer_list<std::uint64_t> words) {
        for (const std::uint64_t word : words) {
            appendNumber(file, word);
        }
    };

    append(kMagic);
    appendWords({kHeaderBytes, kFieldsPresent});
    appendNumber(file, info.size.height);
    appendNumber(file, info.size.width);
    appendWords({levelBytes(texture, 0), 1, texture.levels.size()});
    const std::size_t reservedAt = file.size();
    append(kTagMark);
    append(tagOf(info));
    file.resize(reservedAt + kReservedBytes);
    appendWords({kPixelFormatBytes, kHasFourCc});
    append(header == DdsHeader::Dx10 ? kDx10 : format.fourCc);
    appendWords({0, 0, 0, 0, 0}); // The bit count and masks of uncompressed formats.
    appendWords({kCapsTexture | (info.levels > 1 ? kCapsMips : 0), 0, 0, 0, 0});
    if (header == DdsHeader::Dx10) {
        // The alpha mode stays unknown, which means straight: D3DX refuses any other.
        appendWords({format.dxgi + (isSrgb(texture) ? 1U : 0U), kDimension2d, 0, 1, 0});
    }
    for (const std::vector<std::uint8_t>& level : texture.levels) {
        file.insert(file.end(), level.begin(), level.end());
    }
    return file;
}

BlockTexture parseDds(std::span<const std::uint8_t> file)
{
    io::ByteReader reader(file, io::ByteOrder::Little, kFormat);
    reader.skip(kMagic.size());
    reader.require(kHeaderBytes);
    if (reader.u32() != kHeaderBytes) {
        throw io::damaged(kFormat, text("its header has the wrong length"));
    }
    // Microsoft advises readers not to trust the flags, nor the linear size.
    reader.skip(4);
    const std::uint32_t height = reader.u32();
    BlockTexture texture;
    texture.info.size = checkedImageSize(reader.u32(), height);
    reader.skip(8);
    texture.info.levels = checkedLevelCount(kFormat, texture.info.size, std::max(reader.u32(), 1U));
    const io::Bytes reserved = reader.take(kReservedBytes);
    reader.skip(4);
    const bool hasFourCc = (reader.u32() & kHasFourCc) != 0;
    const std::string_view fourCc = io::asCharacters(reader.take(4));
    reader.skip(24);
    if ((reader.u32() & kCapsCubeOrVolume) != 0) {
        throw notOne2dTexture();
    }
    reader.skip(12);
    const StatedFormat stated = readFormat(reader, hasFourCc ? fourCc : std::string_view());
    texture.format = stated.format->format;

    for (int level = 0; level < texture.info.levels; ++level) {
        const io::Bytes blocks = reader.take(levelBytes(texture, level));
        texture.levels.emplace_back(blocks.begin(), blocks.end());
    }
    if (reader.remaining() > 0) {
        throw io::damaged(kFormat, text("it has %1 bytes, and its header says %2", file.size(), reader.position()));
    }
    interpret(texture, stated, reserved);
    return texture;
}

} // namespace weft
