#include "core/container/ktx2.h"

#include "core/container/block_layout.h"
#include "core/container/ktx2_format.h"
#include "core/io/byte_reader.h"
#include "core/io/file_error.h"

namespace weft {
namespace {

constexpr std::string_view kFormat = "KTX2";
constexpr std::string_view kIdentifier = "\xABKTX 20\xBB\r\n\x1A\n";
constexpr std::size_t kHeaderBytes = 80;
constexpr std::size_t kLevelEntryBytes = 24;
constexpr std::string_view kSwizzleKey = "KTXswizzle";
constexpr std::string_view kTagKey = "WeftTexture";

std::size_t roundUp(std::size_t value, std::size_t multiple)
{
    return (value + multiple - 1) / multiple * multiple;
}

/// The keys must be in the order of their code points.
std::vector<std::uint8_t> keyValueData(const BlockTexture& texture)
{
    std::vector<std::uint8_t> bytes;
    const auto add = [&bytes](std::string_view key, std::string_view value) {
        const std::string entry = std::string(key) + '\0' + std::string(value);
        appendNumber(bytes, entry.size());
        std::ranges::copy(entry, std::back_inserter(bytes));
        bytes.resize(roundUp(bytes.size(), 4));
    };
    const auto addString = [&add](std::string_view key, const std::string& value) { add(key, value + '\0'); };

    addString("KTXorientation", "rd");
    if (texture.swizzle != BlockTexture().swizzle) {
        addString(kSwizzleKey, {texture.swizzle.begin(), texture.swizzle.end()});
    }
    // Without a version, so that an update which encodes alike changes no file.
    addString("KTXwriter", "Weft");
    add(kTagKey, io::asCharacters(tagOf(texture.info)));
    return bytes;
}

/// The part of the file that the offset and the length at `reader` describe.
io::Bytes readPart(io::ByteReader& reader, io::Bytes file, int numberBytes)
{
    io::ByteReader part(file, io::ByteOrder::Little, kFormat);
    part.seek(reader.number(numberBytes));
    return part.take(reader.number(numberBytes));
}

/// Empty when there is no such key.
io::Bytes findValue(io::Bytes keyValues, std::string_view key)
{
    io::ByteReader reader(keyValues, io::ByteOrder::Little, kFormat);
    while (reader.remaining() > 0) {
        const io::Bytes entry = reader.take(reader.u32());
        if (io::hasSignature(entry, std::string(key) + '\0')) {
            return entry.subspan(key.size() + 1);
        }
        reader.skip(std::min(roundUp(entry.size(), 4) - entry.size(), reader.remaining()));
    }
    return {};
}

/// Takes over another writer's swizzle, with the channels and kind that it implies.
void applySwizzle(BlockTexture& texture, io::Bytes value)
{
    const std::string_view letters = io::asCharacters(value).substr(0, 4);
    if (letters.size() < 4 || letters.find_first_not_of("rgba01") != std::string_view::npos) {
        throw io::damaged(kFormat, text("its swizzle is not valid"));
    }
    std::ranges::copy(letters, texture.swizzle.begin());
    TextureInfo& info = texture.info;
    const bool opaqueFormat = info.channels != Channels::Rgba;
    if (info.kind != Kind::Colour && holdsChannels(texture.format, Channels::NormalXy) &&
        texture.swizzle == usualSwizzle(texture.format, Channels::NormalXy)) {
        info.kind = Kind::Normal;
        info.channels = Channels::NormalXy;
        return;
    }
    info.kind = info.kind == Kind::Normal ? Kind::Data : info.kind;
    const bool opaque = letters[3] == '1' || (letters[3] == 'a' && opaqueFormat);
    if (letters[0] == letters[1] && letters[0] == letters[2]) {
        info.channels = opaque ? Channels::Grey : Channels::GreyAlpha;
    } else {
        info.channels = opaque ? Channels::Rgb : Channels::Rgba;
    }
}

/// Weft's tag says more than the standard fields do, and counts only where it agrees with them.
void applyMetadata(BlockTexture& texture, io::Bytes keyValues)
{
    const std::uint32_t vkFormat = vkFormatOf(texture);
    if (const io::Bytes swizzle = findValue(keyValues, kSwizzleKey); !swizzle.empty()) {
        applySwizzle(texture, swizzle);
    }
    BlockTexture tagged = texture;
    if (applyTag(tagged, findValue(keyValues, kTagKey)) && vkFormatOf(tagged) == vkFormat &&
        usualSwizzle(tagged.format, tagged.info.channels) == texture.swizzle) {
        texture = std::move(tagged);
    }
}

/// Reads from the identifier to the index.
BlockTexture readHeader(io::ByteReader& reader)
{
    const std::string_view identifier = io::asCharacters(reader.take(kIdentifier.size()));
    if (identifier != kIdentifier) {
        throw identifier.substr(5, 2) == "11"
            ? io::unsupported("KTX", text("version %1", 1))
            : io::damaged(kFormat, text("its signature is altered, as by a transfer in text mode"));
    }
    const std::uint32_t vkFormat = reader.u32();
    const std::uint32_t typeSize = reader.u32();
    const std::uint32_t width = reader.u32();
    const Size size = checkedImageSize(width, reader.u32());
    if (reader.u32() != 0 || reader.u32() > 1 || reader.u32() != 1) {
        throw io::unsupported(kFormat, text("it is a cube map, an array or a volume"));
    }
    const std::uint32_t levels = reader.u32();
    if (reader.u32() != 0) {
        throw io::unsupported(kFormat, text("it is supercompressed"));
    }
    std::optional<BlockTexture> texture = textureOfVkFormat(vkFormat);
    if (!texture || typeSize != 1) {
        throw io::unsupported(kFormat, text("its format is not unsigned BC1, BC3, BC4, BC5 or 2D ASTC"));
    }
    texture->info.size = size;
    texture->info.levels = checkedLevelCount(kFormat, size, levels);
    return std::move(*texture);
}

} // namespace

bool isKtxFile(std::span<const std::uint8_t> file)
{
    return io::hasSignature(file, kIdentifier.substr(0, 4));
}

std::vector<std::uint8_t> serialiseKtx2(const BlockTexture& texture)
{
    const std::vector<std::uint8_t> descriptor = dataFormatDescriptor(texture);
    const std::vector<std::uint8_t> keyValues = keyValueData(texture);
    const std::size_t descriptorAt = kHeaderBytes + kLevelEntryBytes * texture.levels.size();
    const std::size_t keyValuesAt = descriptorAt + descriptor.size();
    // Every level is a whole number of blocks, so all are aligned once the first is.
    const std::size_t levelsAt = roundUp(keyValuesAt + keyValues.size(), bytesPerBlock(texture.format));

    std::vector<std::uint8_t> file(kIdentifier.begin(), kIdentifier.end());
    appendNumber(file, vkFormatOf(texture));
    // The type's size, the extent, no depth, no layers, one face, the levels and no supercompression.
    const TextureInfo& info = texture.info;
    for (const int field : {1, info.size.width, info.size.height, 0, 0, 1, info.levels, 0}) {
        appendNumber(file, field);
    }
    for (const std::size_t field : {descriptorAt, descriptor.size(), keyValuesAt, keyValues.size()}) {
        appendNumber(file, field);
    }
    file.resize(kHeaderBytes);

    // The index starts with the largest level, and the data with the smallest.
    std::size_t end = levelsAt;
    for (const std::vector<std::uint8_t>& level : texture.levels) {
        end += level.size();
    }
    file.reserve(end);
    for (const std::vector<std::uint8_t>& level : texture.levels) {
        end -= level.size();
        for (const std::size_t field : {end, level.size(), level.size()}) {
            appendNumber(file, field, 8);
        }
    }
    file.insert(file.end(), descriptor.begin(), descriptor.end());
    file.insert(file.end(), keyValues.begin(), keyValues.end());
    file.resize(levelsAt);
    for (int level = info.levels - 1; level >= 0; --level) {
        file.insert(file.end(), texture.levels[level].begin(), texture.levels[level].end());
    }
    return file;
}

BlockTexture parseKtx2(std::span<const std::uint8_t> file)
{
    io::ByteReader reader(file, io::ByteOrder::Little, kFormat);
    BlockTexture texture = readHeader(reader);
    const io::Bytes descriptor = readPart(reader, file, 4);
    if (!descriptorAgrees(descriptor, texture)) {
        throw io::damaged(kFormat, text("its data format descriptor disagrees with its format"));
    }
    const io::Bytes keyValues = readPart(reader, file, 4);
    applyMetadata(texture, keyValues);

    reader.seek(kHeaderBytes);
    const std::uint8_t* const metadataEnd =
        std::max(std::to_address(descriptor.end()), std::to_address(keyValues.end()));
    const std::uint8_t* limit = std::to_address(file.end());
    for (int level = 0; level < texture.info.levels; ++level) {
        const io::Bytes blocks = readPart(reader, file, 8);
        const std::size_t expected = levelBytes(texture, level);
        if (blocks.size() != expected || reader.u64() != expected) {
            throw io::damaged(kFormat, text("level %1 should have %2 bytes, and its index disagrees", level, expected));
        }
        // Level 0 ends the file, and each other level lies before the one above.
        const std::uint8_t* const end = std::to_address(blocks.end());
        if (blocks.data() < metadataEnd || (level == 0 ? end != limit : end > limit)) {
            throw io::damaged(kFormat, text("level %1 is not where it belongs", level));
        }
        limit = blocks.data();
        texture.levels.emplace_back(blocks.begin(), blocks.end());
    }
    return texture;
}

} // namespace weft
