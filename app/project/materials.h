#pragma once

#include "app/project/project.h"

// Sorts textures into materials by their names and folders. It opens no file.
namespace weft {

/// What a texture is to its material.
enum class MapRole {
    BaseColour,
    Normal,
    /// Occlusion, roughness and metalness in R, G and B.
    Orm,
    /// glTF's: roughness in G and metalness in B.
    MetalRoughness,
    /// Unity's mask map: metalness in R, occlusion in G and gloss in A.
    MetalGloss,
    Occlusion,
    Roughness,
    /// Roughness, inverted.
    Gloss,
    Metalness,
    Emission,
    Opacity,
    Height,
    Other,
};

template <>
struct EnumNames<MapRole> {
    static constexpr auto kNames =
        std::array{"base-colour", "normal",    "orm",      "metal-roughness", "metal-gloss", "occlusion", "roughness",
                   "gloss",       "metalness", "emission", "opacity",         "height",      "other"};
};

struct MaterialMap {
    /// Into the textures that were grouped.
    std::size_t index = 0;
    MapRole role = MapRole::Other;

    bool operator==(const MaterialMap&) const = default;
};

struct Material {
    std::string name;
    /// That of its first texture.
    std::filesystem::path folder;
    /// In the textures' order. Several may have one role.
    std::vector<MaterialMap> maps;

    bool operator==(const Material&) const = default;
};

/// What the last words of a file's name say, as in "T_OldDoor_NormalGL_2k.png". Nothing when they say nothing.
std::optional<MapRole> roleFromName(const std::filesystem::path& file);

/// Every texture is in one material, and the materials come in the order of their first textures.
///
/// Textures with the same `material` go together. The others do when they lie in one folder and their names are the
/// same but for the role. Such a group joins a stated material of its name, if that has a texture in its folder or no
/// other group has the name. Names that are only a role, such as "albedo.png", take the folder's. Where a name has no
/// role, the kind gives it: colour is a base colour.
std::vector<Material> groupMaterials(const std::vector<ProjectTexture>& textures);

} // namespace weft
