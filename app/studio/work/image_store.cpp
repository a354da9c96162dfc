#include "app/studio/work/image_store.h"

#include "app/studio/work/worker.h"
#include "core/io/image_file.h"

namespace weft::studio {

FileStamp stampOf(const std::filesystem::path& path)
{
    std::error_code error;
    const std::uintmax_t bytes = std::filesystem::file_size(path, error);
    return error ? FileStamp{} : FileStamp{true, bytes, std::filesystem::last_write_time(path, error)};
}

StoredImage ImageStore::load(const std::filesystem::path& path)
{
    // Taken before reading, so that a file which changes meanwhile is seen to be stale.
    const FileStamp stamp = stampOf(path);
    const auto isThisFile = [&](const auto& kept) { return kept.first == path; };
    {
        const std::scoped_lock lock(m_mutex);
        const auto kept = std::find_if(m_kept.begin(), m_kept.end(), isThisFile);
        if (kept != m_kept.end() && kept->second.stamp == stamp) {
            m_kept.splice(m_kept.begin(), m_kept, kept);
            return kept->second;
        }
    }

    LoadedImage loaded = readImageFile(path);
    StoredImage stored{releasedInBackground(std::make_shared<const Image>(std::move(loaded.image))),
                       std::move(loaded.notes), stamp};

    const std::scoped_lock lock(m_mutex);
    m_kept.remove_if(isThisFile);
    m_kept.emplace_front(path, stored);
    std::size_t bytes = stored.image->bytes().size();
    auto firstDropped = std::next(m_kept.begin());
    for (; firstDropped != m_kept.end(); ++firstDropped) {
        bytes += firstDropped->second.image->bytes().size();
        if (bytes > m_capacityBytes) {
            break;
        }
    }
    m_kept.erase(firstDropped, m_kept.end());
    return stored;
}

} // namespace weft::studio
