#include "core/base/error.h"

namespace weft {

Error::Error(Failure failure, Text message)
    : std::runtime_error(message.english()), m_failure(failure), m_message(std::move(message))
{
}

Error Error::inFile(const std::filesystem::path& file) const
{
    return {m_failure, text("%1: %2", file, m_message)};
}

} // namespace weft
