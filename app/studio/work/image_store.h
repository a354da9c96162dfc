#pragma once

#include "core/base/text.h"
#include "core/image/image.h"

#include <list>
#include <mutex>

namespace weft::studio {

/// Tells one version of a file from the next.
struct FileStamp {
    bool exists = false;
    std::uintmax_t bytes = 0;
    std::filesystem::file_time_type written;

    bool operator==(const FileStamp&) const = default;
};

FileStamp stampOf(const std::filesystem::path& path);

struct StoredImage {
    std::shared_ptr<const Image> image;
    std::vector<Text> notes;
    FileStamp stamp;
};

/// Reads images for every worker, and keeps the latest few. Safe on any thread but the interface's.
class ImageStore {
public:
    static constexpr std::size_t kDefaultCapacity = std::size_t{256} << 20;

    /// It holds at most `capacityBytes` of images, or one image that is larger.
    explicit ImageStore(std::size_t capacityBytes = kDefaultCapacity) : m_capacityBytes(capacityBytes) {}

    /// The file as it is now. Throws a file Error.
    StoredImage load(const std::filesystem::path& path);

private:
    std::size_t m_capacityBytes;
    std::mutex m_mutex;
    /// Most recently used first.
    std::list<std::pair<std::filesystem::path, StoredImage>> m_kept;
};

} // namespace weft::studio
