#pragma once

#include "core/base/text.h"

#include <stdexcept>

namespace weft {

/// The values are the command line's exit statuses.
enum class Failure {
    File = 1,   ///< A file could not be read or written.
    Usage = 2,  ///< A request makes no sense.
    Target = 3, ///< The target cannot be met; the message says what can.
};

/// A failure that the user can act on. The message is one line, starts in lower case and has no full stop.
class Error : public std::runtime_error {
public:
    Error(Failure failure, Text message);

    [[nodiscard]] Failure failure() const { return m_failure; }
    [[nodiscard]] const Text& message() const { return m_message; }

    /// The same error, led by the file's name. Code that works on memory leaves this to whoever opened the file.
    [[nodiscard]] Error inFile(const std::filesystem::path& file) const;

private:
    Failure m_failure;
    Text m_message;
};

/// Thrown out of work whose Job was stopped.
class Cancelled : public std::exception {
public:
    [[nodiscard]] const char* what() const noexcept override { return "cancelled"; }
};

} // namespace weft
