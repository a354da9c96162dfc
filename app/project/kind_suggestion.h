#pragma once

#include "core/image/texture_info.h"

#include <optional>

namespace weft {

/// What the words of a file's name say, such as "brick_normal" or "T_Door_ORM"; nothing when they say nothing.
std::optional<Kind> kindFromName(const std::filesystem::path& file);

/// A guess from the name and the content, which may have any layout. It reads a few thousand texels at most.
Kind suggestKind(const std::filesystem::path& file, const Image& image);

} // namespace weft
