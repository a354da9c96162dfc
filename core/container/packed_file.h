#pragma once

#include "core/container/packed_texture.h"

#include <optional>

namespace weft {

/// Named as its extension is.
enum class Container { Weft, Dds, Ktx2 };

template <>
struct EnumNames<Container> {
    static constexpr auto kNames = std::array{"weft", "dds", "ktx2"};
};

struct ContainerOptions {
    /// Write a DDS file without the DX10 header, for older engines. It cannot say sRGB.
    bool legacyDds = false;
    /// Supercompress a KTX2 file's levels with Zstandard.
    bool zstd = false;
};

/// The container that the path's extension names, in any case.
std::optional<Container> containerForPath(const std::filesystem::path& path);

/// Whether the bytes start as a .weft, DDS or KTX2 file does.
bool isPackedFile(std::span<const std::uint8_t> file);

/// Whether the file is for readPackedFile(). An uncompressed DDS or KTX2 file is not: it is an image, for openSource().
bool isPackedFile(const std::filesystem::path& path);

/// The container is found from the content. Throws a file Error. Flaws that lose nothing are added to `notes`.
PackedTexture parsePackedFile(std::span<const std::uint8_t> file, std::vector<Text>* notes = nullptr);

/// Throws a usage Error when the container cannot hold the texture.
std::vector<std::uint8_t> serialisePackedFile(const PackedTexture& texture, Container container,
                                              const ContainerOptions& options = {});

/// Errors name the file.
PackedTexture readPackedFile(const std::filesystem::path& path, std::vector<Text>* notes = nullptr);

/// The path's extension names the container. Writes as writeFile() does.
void writePackedFile(const std::filesystem::path& path, const PackedTexture& texture,
                     const ContainerOptions& options = {});

} // namespace weft
