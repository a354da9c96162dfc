#pragma once

#include "core/base/job.h"
#include "core/image/image_set.h"
#include "core/image/texture_info.h"

#include <optional>

namespace weft {

enum class MipMode { Auto, Derived, Stored, Off };

template <>
struct EnumNames<MipMode> {
    static constexpr auto kNames = std::array{"auto", "derived", "stored", "off"};
};

/// What the user says about a texture, whichever codec packs it.
struct TextureOptions {
    Kind kind = Kind::Colour;
    MipMode mips = MipMode::Auto;
    Wrap wrap;
    /// The engine's alpha test, above 0 and below 1. Mips keep the share of texels that pass it.
    std::optional<double> alphaCutoff;
    /// Keeps the colour under zero alpha, and lets it into the mips as a GPU's own mips do. It darkens a cut-out's
    /// edges, and is for a texture that must look as it did with those.
    bool keepsHiddenColour = false;

    bool operator==(const TextureOptions&) const = default;
};

struct SourceOptions {
    TextureOptions texture;
    /// An error bound binds every texel, so the colour under zero alpha is kept and `auto` stores every level.
    bool errorBounded = false;
    /// The finest unsigned samples that the codec holds. Finer ones are rounded.
    SampleType finestSamples = SampleType::Unorm8;

    bool operator==(const SourceOptions&) const = default;
};

/// An image made ready for any codec: its channels in use, and the correct mip chain as texel images. Unless the error
/// is bounded, colour under zero alpha is replaced by nearby visible colour, which is cheap to code and makes no halo.
class Source {
public:
    Source(const std::shared_ptr<const Image>& image, const SourceOptions& options, const Job& job = {});

    [[nodiscard]] const TextureInfo& info() const { return m_info; }
    [[nodiscard]] const SourceOptions& options() const { return m_options; }
    [[nodiscard]] const Image& level(int level) const { return *m_levels.at(level); }
    [[nodiscard]] std::shared_ptr<const Image> sharedLevel(int level) const { return m_levels.at(level); }
    /// What the user should know of the preparation, such as that 16 bits were rounded.
    [[nodiscard]] const std::vector<Text>& notes() const { return m_notes; }

private:
    friend std::vector<std::shared_ptr<const Source>> sliceSources(const ImageSet& images, const SourceOptions& options,
                                                                   const Job& job);
    Source() = default;

    SourceOptions m_options;
    TextureInfo m_info;
    std::vector<std::shared_ptr<const Image>> m_levels;
    std::vector<Text> m_notes;
};

/// A Source for each slice, in order. They have the same info(), which describes one slice, and the same notes(). A
/// cube's faces clamp, whatever the options say, and their mips are filtered across the edges.
std::vector<std::shared_ptr<const Source>> sliceSources(const ImageSet& images, const SourceOptions& options,
                                                        const Job& job = {});

} // namespace weft
