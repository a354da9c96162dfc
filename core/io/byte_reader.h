#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace weft::io {

using Bytes = std::span<const std::uint8_t>;

inline std::string_view asCharacters(Bytes bytes)
{
    return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

/// Whether `signature` lies at `offset`.
inline bool hasSignature(Bytes bytes, std::string_view signature, std::size_t offset = 0)
{
    return offset <= bytes.size() && asCharacters(bytes.subspan(offset)).starts_with(signature);
}

enum class ByteOrder { Little, Big };

/// A cursor over a file's bytes. Going past their end throws the Error that says that the `format` file is truncated.
class ByteReader {
public:
    ByteReader(Bytes bytes, ByteOrder order, std::string_view format) : m_bytes(bytes), m_order(order), m_format(format)
    {
    }

    [[nodiscard]] std::size_t position() const { return m_position; }
    [[nodiscard]] std::size_t remaining() const { return m_bytes.size() - m_position; }

    /// Throws unless `count` more bytes are there.
    void require(std::uint64_t count) const;
    Bytes take(std::uint64_t count);
    void skip(std::uint64_t count) { take(count); }
    void seek(std::uint64_t position);

    /// An unsigned number of 1 to 8 bytes.
    std::uint64_t number(int byteCount);
    std::uint8_t u8() { return take(1)[0]; }
    std::uint16_t u16() { return static_cast<std::uint16_t>(number(2)); }
    std::uint32_t u32() { return static_cast<std::uint32_t>(number(4)); }
    std::uint64_t u64() { return number(8); }

private:
    Bytes m_bytes;
    ByteOrder m_order;
    std::string_view m_format;
    std::size_t m_position = 0;
};

} // namespace weft::io
