#include "core/platform/FileAccess.h"

#include "core/platform/Paths.h"

#include <fmt/format.h>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>

namespace schedex {
namespace {

namespace fs = std::filesystem;

/// Passes on the result of a system call, or throws its error.
template <class T>
T checked(T result)
{
    if (result < 0)
        throw std::system_error{errno, std::generic_category()};
    return result;
}

class OpenFile
{
public:
    OpenFile(const fs::path& path, int flags) : m_descriptor(checked(open(path.c_str(), flags | O_CLOEXEC, 0666))) {}
    OpenFile(const OpenFile&) = delete;
    OpenFile& operator=(const OpenFile&) = delete;
    ~OpenFile() { close(m_descriptor); }

    int descriptor() const { return m_descriptor; }

    void writeAll(std::string_view bytes) const
    {
        while (!bytes.empty())
            bytes.remove_prefix(static_cast<std::size_t>(checked(write(m_descriptor, bytes.data(), bytes.size()))));
    }

    void flushToDisk() const
    {
#ifdef __APPLE__
        // There, fsync leaves the data in the drive's cache. Not every file system offers more.
        if (fcntl(m_descriptor, F_FULLFSYNC) == 0)
            return;
#endif
        checked(fsync(m_descriptor));
    }

private:
    int m_descriptor;
};

fs::path behindLinks(fs::path path)
{
    constexpr int longestChain = 40;
    for (int links = 0; fs::is_symlink(path); ++links) {
        if (links == longestChain)
            throw std::system_error{ELOOP, std::generic_category()};
        path = path.parent_path() / fs::read_symlink(path);
    }
    return path;
}

void replaceFile(const fs::path& target, std::string_view bytes)
{
    static std::atomic<unsigned> serial;
    struct stat old = {};
    const bool exists = stat(target.c_str(), &old) == 0;
    // Renaming would get round a file's write protection.
    if (exists)
        checked(access(target.c_str(), W_OK));
    const fs::path draft = target.parent_path() / fmt::format(".schedex-{}-{}.part", getpid(), serial++);
    const OpenFile file{draft, O_WRONLY | O_CREAT | O_TRUNC | O_NOFOLLOW};
    try {
        // Some file systems have no permissions, so failure is no reason to give up.
        if (exists)
            fchmod(file.descriptor(), old.st_mode & 0777U);
        file.writeAll(bytes);
        file.flushToDisk();
        checked(rename(draft.c_str(), target.c_str()));
    } catch (...) {
        unlink(draft.c_str());
        throw;
    }
}

} // namespace

fs::path nativePath(std::string_view utf8)
{
    return utf8;
}

std::string utf8Of(const fs::path& path)
{
    return path.string();
}

std::unique_ptr<std::FILE, FileCloser> openForReading(const fs::path& path)
{
    std::unique_ptr<std::FILE, FileCloser> file{std::fopen(path.c_str(), "rbe")};
    checked(file ? 0 : -1);
    return file;
}

std::FILE* binaryStandardInput()
{
    return stdin;
}

void saveAtomically(const fs::path& path, std::string_view bytes)
{
    if (fs::exists(path) && !fs::is_regular_file(path))
        OpenFile{path, O_WRONLY}.writeAll(bytes);
    else
        replaceFile(behindLinks(path), bytes);
}

} // namespace schedex
