#include "core/base/bits.h"

namespace weft {

void BitWriter::append(const BitWriter& other)
{
    if (m_pendingBits == 0) {
        m_words.insert(m_words.end(), other.m_words.begin(), other.m_words.end());
    } else {
        const std::size_t first = m_words.size();
        m_words.resize(first + other.m_words.size());
        for (std::size_t i = 0; i < other.m_words.size(); ++i) {
            m_pending |= std::uint64_t{other.m_words[i]} << m_pendingBits;
            m_words[first + i] = static_cast<std::uint32_t>(m_pending);
            m_pending >>= 32;
        }
    }
    write(static_cast<std::uint32_t>(other.m_pending), other.m_pendingBits);
}

std::vector<std::uint32_t> BitWriter::finish() &&
{
    padToWord();
    return std::move(m_words);
}

} // namespace weft
