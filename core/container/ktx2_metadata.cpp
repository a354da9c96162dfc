#include "core/container/ktx2_metadata.h"

#include "core/container/block_layout.h"
#include "core/container/ktx2_format.h"
#include "core/io/file_error.h"
#include "core/io/float_samples.h"

namespace weft::ktx2 {
namespace {

constexpr std::string_view kOrientationKey = "KTXorientation";
constexpr std::string_view kSwizzleKey = "KTXswizzle";
constexpr std::string_view kTagKey = "WeftTexture";
constexpr std::string_view kSwizzleLetters = "rgba01";

/// Empty when there is no such key.
io::Bytes findValue(io::Bytes keyValues, std::string_view key)
{
    io::ByteReader reader(keyValues, io::ByteOrder::Little, kFormat);
    while (reader.remaining() > 0) {
        const io::Bytes entry = reader.take(reader.u32());
        if (entry.size() > key.size() && io::hasSignature(entry, key) && entry[key.size()] == 0) {
            return entry.subspan(key.size() + 1);
        }
        reader.skip(std::min(roundUp(entry.size(), 4) - entry.size(), reader.remaining()));
    }
    return {};
}

std::optional<Swizzle> findSwizzle(io::Bytes keyValues)
{
    const std::string_view letters = io::asCharacters(findValue(keyValues, kSwizzleKey)).substr(0, 4);
    if (letters.empty()) {
        return std::nullopt;
    }
    if (letters.size() < 4 || letters.find_first_not_of(kSwizzleLetters) != std::string_view::npos) {
        throw io::damaged(kFormat, text("its swizzle is not valid"));
    }
    return Swizzle{letters[0], letters[1], letters[2], letters[3]};
}

/// Takes over another writer's swizzle, with the channels and kind that it implies.
void applySwizzle(BlockTexture& texture, const Swizzle& letters)
{
    TextureInfo& info = texture.info;
    if (info.kind == Kind::Hdr) {
        if (!std::ranges::equal(std::span(letters).first(3), std::string_view("rgb"))) {
            throw io::unsupported(kFormat, text("its HDR blocks are swizzled"));
        }
        return;
    }
    texture.swizzle = letters;
    const bool opaqueFormat = info.channels != Channels::Rgba;
    if (info.kind != Kind::Colour && letters != kPlainSwizzle &&
        holdsLayout(texture.format, Channels::NormalXy, letters)) {
        info.kind = Kind::Normal;
        info.channels = Channels::NormalXy;
        return;
    }
    info.kind = info.kind == Kind::Normal ? Kind::Data : info.kind;
    const bool opaque = letters[3] == '1' || (letters[3] == 'a' && opaqueFormat);
    info.channels = channelsOf(letters[0] != letters[1] || letters[0] != letters[2], !opaque);
}

/// Weft's tag says more than the standard fields do, and counts only where it agrees with them.
bool applyAgreeingTag(BlockTexture& texture, io::Bytes tag)
{
    BlockTexture tagged{texture.info, texture.format, texture.blockSize};
    const Channels& channels = tagged.info.channels;
    if (!applyTag(tagged, tag) || vkFormatOf(tagged) != vkFormatOf(texture) ||
        !holdsLayout(texture.format, channels, texture.swizzle)) {
        return false;
    }
    texture.info = tagged.info;
    return true;
}

/// A GPU reads a format of one channel as red, which the raw reader has taken for grey.
Image swizzled(const Image& stored, const Swizzle& letters)
{
    const int colours = stored.channels() >= 3 ? 3 : 1;
    Image image(stored.size(), 4, stored.sampleType());
    for (int y = 0; y < stored.height(); ++y) {
        for (int x = 0; x < stored.width(); ++x) {
            std::array<float, kSwizzleLetters.size()> values{0, 0, 0, 1, 0, 1};
            for (int c = 0; c < stored.channels(); ++c) {
                values[c < colours ? c : 3] = io::floatSample(stored, x, y, c);
            }
            for (int c = 0; c < 4; ++c) {
                io::setFloatSample(image, x, y, c, values[kSwizzleLetters.find(letters[c])]);
            }
        }
    }
    return image;
}

} // namespace

std::vector<std::uint8_t> keyValueData(const BlockTexture& texture)
{
    std::vector<std::uint8_t> bytes;
    const auto add = [&bytes](std::string_view key, std::string_view value) {
        const std::string entry = std::string(key) + '\0' + std::string(value);
        appendLittleEndian(bytes, entry.size());
        std::ranges::copy(entry, std::back_inserter(bytes));
        bytes.resize(roundUp(bytes.size(), 4));
    };
    const auto addString = [&add](std::string_view key, const std::string& value) { add(key, value + '\0'); };

    // The keys must be in the order of their code points.
    addString(kOrientationKey, {texture.rightToLeft ? 'l' : 'r', texture.bottomUp ? 'u' : 'd'});
    if (texture.swizzle != kPlainSwizzle) {
        addString(kSwizzleKey, {texture.swizzle.begin(), texture.swizzle.end()});
    }
    // Without a version, so that an update which encodes alike changes no file.
    addString("KTXwriter", "Weft");
    add(kTagKey, io::asCharacters(tagOf(texture.info)));
    return bytes;
}

void applyMetadata(BlockFile& file, io::Bytes keyValues)
{
    // Some writers keep version 1's spelling, such as "S=r,T=u".
    const std::string_view orientation = io::asCharacters(findValue(keyValues, kOrientationKey));
    file.rightToLeft = orientation.starts_with('l') || orientation.starts_with("S=l");
    file.bottomUp = orientation.find('u') == 1 || orientation.find("T=u") != std::string_view::npos;

    const std::optional<Swizzle> swizzle = findSwizzle(keyValues);
    if (file.blocks) {
        BlockTexture& texture = *file.blocks;
        texture.rightToLeft = file.rightToLeft;
        texture.bottomUp = file.bottomUp;
        if (swizzle) {
            applySwizzle(texture, *swizzle);
        }
        if (applyAgreeingTag(texture, findValue(keyValues, kTagKey))) {
            file.wrap = texture.info.wrap;
        }
        file.kind = texture.info.kind;
    } else if (swizzle && *swizzle != kPlainSwizzle) {
        for (Image& slice : file.rawSlices) {
            slice = swizzled(slice, *swizzle);
        }
    }
}

} // namespace weft::ktx2
