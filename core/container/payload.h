#pragma once

#include "core/base/bits.h"
#include "core/image/texture_info.h"

namespace weft {

/// The numbers belong to the payload's header. Never reuse one.
enum class PayloadId { Runs = 1, Wavelet = 2, Nodal = 3, Fractal = 4, Dct = 5 };

/// Every payload starts with these words; docs/formats/container.md has the fields.
constexpr std::size_t kHeaderWords = 2;
/// The top bits of the header's second word are the codec's own, so that its shader gets them without another fetch.
constexpr int kCodecFieldBits = 19;
/// A payload is at least this wide, so a shader finds the first words without working out their row.
constexpr int kMinPayloadWidth = 16;

struct PayloadHeader {
    PayloadId id = PayloadId::Runs;
    TextureInfo info;
    std::uint32_t codecField = 0;
};

/// A shader codec's output: one linear RGBA8 texture that describes itself. Each texel is a word, R in its low byte.
class Payload {
public:
    /// Writes `header` over the first kHeaderWords of `words`, which the codec leaves free, and pads to whole rows.
    /// Throws a target Error when the words do not fit 16384×16384.
    Payload(const PayloadHeader& header, std::vector<std::uint32_t> words);

    /// Takes a payload as it was stored. Throws a file Error when its shape or header is not valid. What follows the
    /// header may be anything, and decoders must survive that.
    static Payload fromTexels(Size size, std::vector<std::uint32_t> words);

    [[nodiscard]] const PayloadHeader& header() const { return m_header; }
    [[nodiscard]] const TextureInfo& info() const { return m_header.info; }
    /// The size of the RGBA8 texture to upload.
    [[nodiscard]] Size size() const { return m_size; }
    [[nodiscard]] std::span<const std::uint32_t> words() const { return m_words; }
    [[nodiscard]] WordReader reader() const { return WordReader(m_words); }
    /// The bytes to upload.
    [[nodiscard]] std::span<const std::uint8_t> bytes() const;

private:
    Payload() = default;

    PayloadHeader m_header;
    Size m_size;
    std::vector<std::uint32_t> m_words;
};

/// The video memory that `words` words take, header included, once padded to whole rows.
std::size_t payloadBytes(std::size_t words);

/// The most words, header included, whose payloadBytes() is within `budgetBytes`.
std::size_t payloadWordsWithin(std::size_t budgetBytes);

} // namespace weft
