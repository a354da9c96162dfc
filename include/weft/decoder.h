#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#ifdef __GNUC__
#define WEFT_VISIBLE __attribute__((visibility("default")))
#else
#define WEFT_VISIBLE
#endif

// Opens .weft files with the standard library alone. Link Weft::decoder.
namespace weft {
inline namespace v1 {

/// What both libraries throw, apart from std::bad_alloc. what() is one line of English, in UTF-8.
class WEFT_VISIBLE TextureError : public std::runtime_error {
public:
    enum class Cause {
        File = 1,      ///< A file cannot be read, or is damaged.
        Usage = 2,     ///< An argument makes no sense.
        Target = 3,    ///< An encode cannot meet its target; the message says what it can.
        Cancelled = 4, ///< An encode was asked to stop.
    };

    TextureError(Cause cause, const std::string& message) : std::runtime_error(message), m_cause(cause) {}

    [[nodiscard]] Cause cause() const noexcept { return m_cause; }

private:
    Cause m_cause;
};

enum class TextureKind {
    Colour, ///< sRGB, with straight alpha.
    Data,   ///< Independent linear channels.
    Normal, ///< A tangent-space normal map, whose Z is rebuilt from X and Y.
};

enum class TextureWrap { Repeat, Clamp, Mirror };

/// RGBA8 texels without row padding, top row first, which something else owns.
struct Rgba8View {
    int width = 0;
    int height = 0;
    std::span<const std::uint8_t> bytes;
};

/// One level, without row padding, top row first.
template <typename Sample>
struct DecodedLevel {
    int width = 0;
    int height = 0;
    std::vector<Sample> samples;
};

/// A .weft file in memory, with its checksum and header checked. It never changes, copies share the bytes, and any
/// number of threads may use it at once. No file, however made, leads it to read out of bounds.
class TextureFile {
public:
    static TextureFile open(const std::filesystem::path& path);
    /// Copies what it needs of `file`.
    static TextureFile parse(std::span<const std::uint8_t> file);
    /// As parse(), for programs built without exceptions: on failure it returns nothing, and says why in `message`.
    static std::optional<TextureFile> tryParse(std::span<const std::uint8_t> file, std::string* message = nullptr);

    /// Such as "runs".
    [[nodiscard]] std::string_view codec() const;
    [[nodiscard]] int width() const;
    [[nodiscard]] int height() const;
    /// Level n is max(1, width() >> n) by max(1, height() >> n).
    [[nodiscard]] int levels() const;
    [[nodiscard]] TextureKind kind() const;
    [[nodiscard]] TextureWrap wrapU() const;
    [[nodiscard]] TextureWrap wrapV() const;
    [[nodiscard]] bool hasAlpha() const;
    /// Whether it holds one channel of 16 bits, which decodeRgba8() rounds.
    [[nodiscard]] bool isGrey16() const;

    /// What the shader reads. Upload it as linear RGBA8, without mips. It is valid while any copy of this object lives.
    [[nodiscard]] Rgba8View payload() const;

    /// Four samples a texel, within 1 of what the shader's fetch returns. It works on the calling thread.
    [[nodiscard]] DecodedLevel<std::uint8_t> decodeRgba8(int level = 0) const;
    /// One sample a texel, for a texture that isGrey16().
    [[nodiscard]] DecodedLevel<std::uint16_t> decodeGrey16(int level = 0) const;

private:
    struct State;

    explicit TextureFile(std::shared_ptr<const State> state);

    std::shared_ptr<const State> m_state;
};

} // namespace v1
} // namespace weft
