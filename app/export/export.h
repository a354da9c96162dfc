#pragma once

#include "core/container/packed_texture.h"
#include "core/io/file.h"

// Everything that an engine needs to draw a texture: the payload, its decoder and a README with the steps.
namespace weft {

enum class ExportTarget { Glsl, Hlsl, Vulkan, WebGl, Wgsl, Unreal };

template <>
struct EnumNames<ExportTarget> {
    static constexpr auto kNames = std::array{"glsl", "hlsl", "vulkan", "webgl", "wgsl", "unreal"};
};

/// A short name for a menu, such as "OpenGL (GLSL)".
Text exportLabel(ExportTarget target);
/// What the export holds, in one sentence.
Text exportSummary(ExportTarget target);

/// The export's files, with paths relative to its folder. `name` is the stem of the payload's files, such as "brick",
/// in UTF-8. Throws a usage Error for a hardware format, which engines load from its DDS or KTX2 file as it is.
std::vector<FileContents> exportFiles(const PackedTexture& texture, std::string_view name, ExportTarget target);

/// Writes those files into `folder`, all or none, and returns their paths. Throws an Error rather than replace `keep`
/// (the file that the texture came from), or a README, page or manifest that no export wrote.
std::vector<std::filesystem::path> exportTexture(const PackedTexture& texture, std::string_view name,
                                                 ExportTarget target, const std::filesystem::path& folder,
                                                 const std::filesystem::path& keep = {});

/// One of several textures that are exported together.
struct NamedTexture {
    /// Its place in the export, without an extension, such as wood/albedo.
    std::filesystem::path name;
    PackedTexture texture;
    /// The file that it came from, if any, which the export must not replace.
    std::filesystem::path file;
};

struct ExportOptions {
    ExportTarget target = ExportTarget::Glsl;
    /// Widens the decoders that are generated for each texture, so that more textures share one.
    bool shareStructure = false;
};

/// As exportTexture(), for one or more textures. They share their shaders, and the manifest lists them in `textures`.
std::vector<std::filesystem::path> exportTextures(const std::vector<NamedTexture>& textures,
                                                  const ExportOptions& options, const std::filesystem::path& folder);

} // namespace weft
