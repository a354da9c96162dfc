#pragma once

#include <cstdint>
#include <span>
#include <vector>

// Bit fields in 32-bit words, least significant bit first, as shaders/payload.glsl reads them.
namespace weft {

constexpr std::uint32_t lowBits(int count)
{
    return static_cast<std::uint32_t>((std::uint64_t{1} << count) - 1);
}

constexpr std::uint64_t wordsForBits(std::uint64_t bits)
{
    return (bits + 31) / 32;
}

/// Reads from words that may hold anything: whatever lies past their end reads as zero.
class WordReader {
public:
    explicit WordReader(std::span<const std::uint32_t> words) : m_words(words) {}

    [[nodiscard]] std::size_t size() const { return m_words.size(); }
    [[nodiscard]] std::uint32_t word(std::uint64_t index) const { return index < m_words.size() ? m_words[index] : 0; }

    /// `count` bits, 0 to 32, from bit `position` on.
    [[nodiscard]] std::uint32_t bits(std::uint64_t position, int count) const
    {
        const std::uint64_t pair = word(position / 32) | std::uint64_t{word(position / 32 + 1)} << 32;
        return static_cast<std::uint32_t>(pair >> (position % 32)) & lowBits(count);
    }

private:
    std::span<const std::uint32_t> m_words;
};

class BitWriter {
public:
    /// Appends `count` bits, 0 to 32. `value` must fit in them.
    void write(std::uint32_t value, int count)
    {
        m_pending |= std::uint64_t{value} << m_pendingBits;
        m_pendingBits += count;
        if (m_pendingBits >= 32) {
            m_words.push_back(static_cast<std::uint32_t>(m_pending));
            m_pending >>= 32;
            m_pendingBits -= 32;
        }
    }

    /// Appends all of `other` without a gap, which joins pieces that threads wrote apart.
    void append(const BitWriter& other);
    void padToWord() { write(0, (32 - m_pendingBits) % 32); }
    [[nodiscard]] std::uint64_t bitCount() const { return m_words.size() * std::uint64_t{32} + m_pendingBits; }

    /// The words written, the last one padded with zeros.
    [[nodiscard]] std::vector<std::uint32_t> finish() &&;

private:
    std::vector<std::uint32_t> m_words;
    std::uint64_t m_pending = 0;
    int m_pendingBits = 0;
};

} // namespace weft
