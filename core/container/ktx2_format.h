#pragma once

#include "core/container/block_texture.h"

#include <optional>

// The two ways in which a KTX2 file names its format: a VkFormat, and a Khronos data format descriptor.
namespace weft {

std::uint32_t vkFormatOf(const BlockTexture& texture);

/// A texture without size or levels that has this format, with the kind and channels that the format is commonly used
/// for. Nothing when Weft has no such codec.
std::optional<BlockTexture> textureOfVkFormat(std::uint32_t vkFormat);

/// With its leading total size.
std::vector<std::uint8_t> dataFormatDescriptor(const BlockTexture& texture);

/// Whether a descriptor has the texture's compression scheme, block size and, where the VkFormat fixes it, transfer.
bool descriptorAgrees(std::span<const std::uint8_t> descriptor, const BlockTexture& texture);

} // namespace weft
