#include "tests/support/shared_data.h"

#include <algorithm>
#include <cstdlib>

namespace weft::test {

std::filesystem::path sharedData(const std::filesystem::path& relative)
{
    const char* elsewhere = std::getenv("WEFT_TEST_DATA");
    return (elsewhere != nullptr ? elsewhere : sourceTree("../shared/data")) / relative;
}

std::filesystem::path sourceTree(const std::filesystem::path& relative)
{
    return WEFT_SOURCE_DIR / relative;
}

std::vector<std::filesystem::path> sharedFiles(const std::filesystem::path& folder, std::string_view extension)
{
    std::vector<std::filesystem::path> files;
    std::error_code absent;
    for (const auto& entry : std::filesystem::directory_iterator(sharedData(folder), absent)) {
        if (entry.path().extension() == extension) {
            files.push_back(entry.path());
        }
    }
    std::ranges::sort(files);
    return files;
}

} // namespace weft::test
