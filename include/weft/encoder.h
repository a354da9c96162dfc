#pragma once

#include "decoder.h"

#include <functional>
#include <map>
#include <stop_token>

#if !defined(_WIN32)
#define WEFT_ENCODER_API WEFT_VISIBLE
#elif defined(WEFT_BUILDING_ENCODER)
#define WEFT_ENCODER_API __declspec(dllexport)
#else
#define WEFT_ENCODER_API __declspec(dllimport)
#endif

// Compresses textures to the same bytes as `weft encode`. Link Weft::encoder. Any thread may call these functions, and
// each throws TextureError.
namespace weft {
inline namespace v1 {

enum class FileFormat { Weft, Dds, Ktx2 };
enum class MipLevels { Auto, Derived, Stored, Off };
enum class EncodeEffort { Fast, Normal, Best };

/// Each member does what the option of `weft encode` with that name does.
struct EncodeOptions {
    FileFormat format = FileFormat::Weft;
    /// The codecs to choose among. None means all that the format holds.
    std::vector<std::string> codecs{};

    // The target: at most one of these four. Without any, the aim is 40 dB.
    std::optional<double> bpp{};
    std::optional<double> psnr{};
    std::optional<double> maxError{};
    bool lossless = false;

    std::optional<double> maxFetches{};
    TextureKind kind = TextureKind::Colour;
    MipLevels mips = MipLevels::Auto;
    TextureWrap wrapU = TextureWrap::Repeat;
    TextureWrap wrapV = TextureWrap::Repeat;
    std::optional<double> alphaCutoff{};
    EncodeEffort effort = EncodeEffort::Normal;
    /// As --set takes them, such as {"runs.block", "32"}.
    std::map<std::string, std::string> settings{};

    /// 0 means one for each core. The bytes are the same for any number.
    int threads = 0;
    std::stop_token stop{};
    /// Receives a fraction from 0 to 1, on any thread but never on two at once.
    std::function<void(double)> progress{};
};

/// A file, and what decoding it showed.
struct EncodedTexture {
    std::vector<std::uint8_t> file;
    std::string codec;
    /// In video memory, with every level.
    std::size_t bytes = 0;
    /// Those bits for each texel of level 0.
    double bpp = 0;
    /// Of level 0, in decibels. Infinite when it is exact.
    double psnr = 0;
    /// In any channel of level 0, on a scale of 255.
    double maxError = 0;
    /// What the user should know, in English.
    std::vector<std::string> notes;
};

WEFT_ENCODER_API EncodedTexture encodeTexture(const Rgba8View& image, const EncodeOptions& options = {});
/// Reads any image file that `weft encode` does.
WEFT_ENCODER_API EncodedTexture encodeTexture(const std::filesystem::path& image, const EncodeOptions& options = {});

struct GlslDecoder {
    /// The prefix of its functions, such as "weft_runs". Equal names mean equal text.
    std::string function;
    /// Without a #version line; valid as GLSL 3.30 and GLSL ES 3.00.
    std::string source;
};

/// The shader that decodes a .weft file, as `weft export --target glsl` writes it.
WEFT_ENCODER_API GlslDecoder glslDecoderFor(std::span<const std::uint8_t> weftFile);

} // namespace v1
} // namespace weft
