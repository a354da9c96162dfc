#include "core/io/byte_reader.h"

#include "core/io/file_error.h"

namespace weft::io {

void ByteReader::require(std::uint64_t count) const
{
    if (count > remaining()) {
        throw cutShort(m_format);
    }
}

Bytes ByteReader::take(std::uint64_t count)
{
    require(count);
    const Bytes taken = m_bytes.subspan(m_position, count);
    m_position += taken.size();
    return taken;
}

void ByteReader::seek(std::uint64_t position)
{
    m_position = 0;
    skip(position);
}

std::uint64_t ByteReader::number(int byteCount)
{
    const Bytes bytes = take(byteCount);
    std::uint64_t value = 0;
    for (int i = 0; i < byteCount; ++i) {
        value = value << 8 | bytes[m_order == ByteOrder::Big ? i : byteCount - 1 - i];
    }
    return value;
}

} // namespace weft::io
