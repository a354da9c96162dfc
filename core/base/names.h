#pragma once

#include "core/base/error.h"

#include <string>
#include <string_view>
#include <vector>

namespace weft {

/// Specialised for each enum that users spell out, with `static constexpr auto kNames = std::array{…}` in the enum's
/// order. Without `auto`, GCC 12 makes the array writable in some files only, which MinGW cannot link.
template <typename Enum>
struct EnumNames;

template <typename Enum>
std::string_view nameOf(Enum value)
{
    return EnumNames<Enum>::kNames.at(static_cast<std::size_t>(value));
}

template <typename Enum>
std::vector<std::string> namesOf()
{
    return {EnumNames<Enum>::kNames.begin(), EnumNames<Enum>::kNames.end()};
}

/// Throws a usage Error that lists the choices.
template <typename Enum>
Enum parseName(std::string_view name)
{
    const auto& names = EnumNames<Enum>::kNames;
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (name == names[i]) {
            return static_cast<Enum>(i);
        }
    }
    throw Error(Failure::Usage, text("'%1' is not one of %2", name, commaList(namesOf<Enum>())));
}

} // namespace weft
