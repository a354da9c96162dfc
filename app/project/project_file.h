#pragma once

#include "app/project/project.h"

// The .weftproj file, specified in docs/formats/project.md.
namespace weft {

inline constexpr const char* kProjectExtension = ".weftproj";

/// By its extension, in any case.
bool isProjectPath(const std::filesystem::path& path);

/// Paths in the file are relative to `folder`. The images need not exist. Throws a file Error that names the place of
/// a wrong value.
Project parseProject(std::span<const std::uint8_t> file, const std::filesystem::path& folder);
std::string serialiseProject(const Project& project, const std::filesystem::path& folder);

/// Errors name the file too.
Project readProject(const std::filesystem::path& path);
/// Writes as writeFile() does: in one step, or not at all.
void writeProject(const std::filesystem::path& path, const Project& project);

} // namespace weft
