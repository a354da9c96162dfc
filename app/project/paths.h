#pragma once

#include <filesystem>
#include <string>

// Arithmetic on paths that need not exist.
namespace weft {

/// Absolute, without ".", ".." or a final separator. An empty path is the current folder. Links are kept.
std::filesystem::path normalPath(const std::filesystem::path& path);

/// As normalPath(), with the links in the part that exists followed.
std::filesystem::path realPath(const std::filesystem::path& path);

/// Whether `path` is `folder` or lies below it. Both are normal.
bool isWithin(const std::filesystem::path& path, const std::filesystem::path& folder);

/// UTF-8 with forward slashes, relative to `folder` unless they are on different drives.
std::string portablePath(const std::filesystem::path& path, const std::filesystem::path& folder);

/// Without the dot.
std::string lowerCaseExtension(const std::filesystem::path& path);

} // namespace weft
