#pragma once

#include "core/container/packed_file.h"

#include <set>

namespace weft {

/// A value of `--for`.
enum class Platform { Desktop, Mobile, Gles3, Three, Godot, Unity, Unreal };

template <>
struct EnumNames<Platform> {
    static constexpr auto kNames = std::array{"desktop", "mobile", "gles3", "three", "godot", "unity", "unreal"};
};

using Platforms = std::set<Platform>;

/// What a platform loads from one type of hardware file.
struct LoaderFacts {
    Container container;
    std::vector<std::string> codecs;
    bool cubes = true;
    bool arrays = true;
    /// Each side of a BC texture must be a multiple of the block's.
    bool wholeBcBlocks = true;
    /// It takes a DX10 header only for HDR, which has no other.
    bool legacyDds = false;
};

/// What a platform loads. docs/engines.md shows the same table.
struct PlatformFacts {
    /// Its favourite first.
    std::vector<LoaderFacts> loaders;
    /// As the astc codec's setting spells them, finest first. None means all.
    std::vector<std::string> astcBlocks;
    /// Of a hardware texture.
    int longestSide = kMaxImageSide;
    /// One of the export targets gives it a shader for .weft files.
    bool runsShaders = true;
    /// Its own materials sample the texture, and they take a normal's X and Y from red and green.
    bool stockMaterials = false;
    /// Those materials read roughness, metalness and opacity from green or blue, which a one-channel format leaves 0.
    bool needsGreyInRgb = false;
    bool linearEtc2 = true;
    /// It turns other formats the right way up when it imports them, and cannot do so with BC7.
    bool showsBc7UpsideDown = false;
    /// It expects normal maps in DirectX's convention.
    bool greenIsDown = false;

    /// Null when it does not load such files.
    [[nodiscard]] const LoaderFacts* loader(Container container) const;
};

const PlatformFacts& factsOf(Platform platform);

/// The first of `platforms` whose facts pass `test`.
std::optional<Platform> firstWhere(const Platforms& platforms, const std::function<bool(const PlatformFacts&)>& test);

/// Such as "desktop,three".
std::string spelling(const Platforms& platforms);

} // namespace weft
