#include "app/project/paths.h"

#include <algorithm>

namespace weft {

namespace fs = std::filesystem;

fs::path normalPath(const fs::path& path)
{
    const fs::path normal = fs::absolute(path.empty() ? "." : path).lexically_normal();
    return normal.has_filename() ? normal : normal.parent_path();
}

fs::path realPath(const fs::path& path)
{
    std::error_code failure;
    const fs::path real = fs::weakly_canonical(normalPath(path), failure);
    return normalPath(failure ? path : real);
}

bool isWithin(const fs::path& path, const fs::path& folder)
{
    return std::mismatch(folder.begin(), folder.end(), path.begin(), path.end()).first == folder.end();
}

std::string portablePath(const fs::path& path, const fs::path& folder)
{
    const fs::path relative = path.lexically_relative(folder);
    const std::u8string spelt = (relative.empty() ? path : relative).generic_u8string();
    return {spelt.begin(), spelt.end()};
}

std::string lowerCaseExtension(const fs::path& path)
{
    const std::u8string dotted = path.extension().u8string();
    std::string extension;
    for (std::size_t i = 1; i < dotted.size(); ++i) {
        const char8_t letter = dotted[i];
        extension += static_cast<char>(letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter);
    }
    return extension;
}

} // namespace weft
