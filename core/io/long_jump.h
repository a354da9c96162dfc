#pragma once

#include <csetjmp>

namespace weft::io {

/// Runs `calls` into a C library that reports failure by a longjmp() to `target`, and returns whether they came to
/// their end. The jump runs no destructors, so `calls` must own nothing that has one while the library runs.
template <typename Calls>
bool completes(std::jmp_buf& target, const Calls& calls)
{
    if (setjmp(target) != 0) {
        return false;
    }
    calls();
    return true;
}

} // namespace weft::io
