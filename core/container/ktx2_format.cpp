#include "core/container/ktx2_format.h"

#include "core/container/block_layout.h"

namespace weft {
namespace {

struct VkFormat {
    /// The UNORM format. The sRGB one, if there is one, comes next, and ASTC's other block sizes follow in pairs.
    std::uint32_t number;
    BlockFormat format;
    Channels likelyChannels;
};

constexpr std::array<VkFormat, 6> kVkFormats{{{131, BlockFormat::Bc1, Channels::Rgb},
                                              {133, BlockFormat::Bc1, Channels::Rgba},
                                              {137, BlockFormat::Bc3, Channels::Rgba},
                                              {139, BlockFormat::Bc4, Channels::Grey},
                                              {141, BlockFormat::Bc5, Channels::NormalXy},
                                              {157, BlockFormat::Astc, Channels::Rgba}}};

// The numbers of the Khronos Data Format Specification 1.3.
constexpr std::uint32_t kDescriptorVersion = 2;
/// KHR_DF_MODEL_BC1A, BC3, BC4, BC5 and ASTC, in BlockFormat's order.
constexpr std::array<std::uint8_t, 5> kColourModels{128, 130, 131, 132, 162};
constexpr std::uint8_t kPrimariesUnspecified = 0;
constexpr std::uint8_t kPrimariesBt709 = 1;
constexpr std::uint8_t kTransferLinear = 1;
constexpr std::uint8_t kTransferSrgb = 2;
constexpr std::uint8_t kSampleIsLinear = 0x10;
constexpr std::size_t kBlockHeaderBytes = 24;
constexpr std::size_t kSampleBytes = 16;

/// The channel of each of the equal parts into which a block divides.
std::vector<std::uint8_t> sampleChannels(const BlockTexture& texture)
{
    constexpr std::uint8_t kData = 0;
    constexpr std::uint8_t kBc1AlphaPresent = 1;
    constexpr std::uint8_t kBc3Alpha = 15;
    constexpr std::uint8_t kBc5Green = 1;
    switch (texture.format) {
    case BlockFormat::Bc1:
        return {hasAlpha(texture.info.channels) ? kBc1AlphaPresent : kData};
    case BlockFormat::Bc3:
        return {static_cast<std::uint8_t>(kBc3Alpha | (isSrgb(texture) ? kSampleIsLinear : 0)), kData};
    case BlockFormat::Bc5:
        return {kData, kBc5Green};
    default:
        return {kData};
    }
}

} // namespace

std::uint32_t vkFormatOf(const BlockTexture& texture)
{
    std::uint32_t number = std::ranges::find(kVkFormats, texture.format, &VkFormat::format)->number;
    if (texture.format == BlockFormat::Bc1 && hasAlpha(texture.info.channels)) {
        number += 2;
    }
    // BC's block is the first of ASTC's.
    number +=
        2 * static_cast<std::uint32_t>(std::ranges::find(kAstcBlockSizes, texture.blockSize) - kAstcBlockSizes.begin());
    return number + (isSrgb(texture) ? 1 : 0);
}

std::optional<BlockTexture> textureOfVkFormat(std::uint32_t vkFormat)
{
    for (const VkFormat& known : kVkFormats) {
        const std::uint32_t variant = vkFormat - known.number;
        const std::size_t sizes = known.format == BlockFormat::Astc ? kAstcBlockSizes.size() : 1;
        if (variant < sizes * (hasSrgbVariant(known.format) ? 2 : 1)) {
            const Kind linearKind = known.likelyChannels == Channels::NormalXy ? Kind::Normal : Kind::Data;
            return BlockTexture{
                .info = {.channels = known.likelyChannels, .kind = variant % 2 == 1 ? Kind::Colour : linearKind},
                .format = known.format,
                .blockSize = kAstcBlockSizes.at(variant / 2),
                .swizzle = usualSwizzle(known.format, known.likelyChannels)};
        }
    }
    return std::nullopt;
}

std::vector<std::uint8_t> dataFormatDescriptor(const BlockTexture& texture)
{
    const std::vector<std::uint8_t> channels = sampleChannels(texture);
    const std::size_t blockLength = kBlockHeaderBytes + kSampleBytes * channels.size();
    std::vector<std::uint8_t> bytes;
    appendNumber(bytes, 4 + blockLength);
    appendNumber(bytes, 0); // Khronos's basic descriptor block.
    appendNumber(bytes, kDescriptorVersion, 2);
    appendNumber(bytes, blockLength, 2);
    bytes.push_back(kColourModels.at(static_cast<std::size_t>(texture.format)));
    bytes.push_back(texture.info.kind == Kind::Colour ? kPrimariesBt709 : kPrimariesUnspecified);
    bytes.push_back(isSrgb(texture) ? kTransferSrgb : kTransferLinear);
    bytes.push_back(0); // Straight alpha.
    appendNumber(bytes, texture.blockSize.width - 1, 1);
    appendNumber(bytes, texture.blockSize.height - 1, 3);
    appendNumber(bytes, bytesPerBlock(texture.format), 8);

    const std::size_t sampleBits = 8 * bytesPerBlock(texture.format) / channels.size();
    for (std::size_t sample = 0; sample < channels.size(); ++sample) {
        appendNumber(bytes, sample * sampleBits, 2);
        appendNumber(bytes, sampleBits - 1, 1);
        bytes.push_back(channels[sample]);
        appendNumber(bytes, 0); // Its position in the block.
        appendNumber(bytes, 0); // The values that mean 0 and 1.
        appendNumber(bytes, 0xFFFFFFFF);
    }
    return bytes;
}

bool descriptorAgrees(std::span<const std::uint8_t> descriptor, const BlockTexture& texture)
{
    constexpr std::size_t kModelAt = 12;
    constexpr std::size_t kTransferAt = 14;
    constexpr std::size_t kBlockSizeAt = 16;
    const std::vector<std::uint8_t> expected = dataFormatDescriptor(texture);
    const auto same = [&](std::size_t at) { return descriptor[at] == expected[at]; };
    return descriptor.size() >= expected.size() && same(kModelAt) && same(kBlockSizeAt) && same(kBlockSizeAt + 1) &&
           (!isSrgb(texture) || same(kTransferAt));
}

} // namespace weft
