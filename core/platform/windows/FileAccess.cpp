#include "core/platform/FileAccess.h"

#include "core/platform/Paths.h"

#include <boost/nowide/convert.hpp>
#include <fmt/format.h>

#include <fcntl.h>
#include <io.h>
#include <windows.h>

#include <algorithm>
#include <atomic>

namespace schedex {
namespace {

namespace fs = std::filesystem;

void require(bool succeeded)
{
    if (!succeeded)
        throw std::system_error{static_cast<int>(GetLastError()), std::system_category()};
}

class WritableFile
{
public:
    WritableFile(const fs::path& path, DWORD disposition)
        : m_handle(CreateFileW(path.c_str(), GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
                               nullptr, disposition, FILE_ATTRIBUTE_NORMAL, nullptr))
    {
        require(m_handle != INVALID_HANDLE_VALUE);
    }
    WritableFile(const WritableFile&) = delete;
    WritableFile& operator=(const WritableFile&) = delete;
    ~WritableFile() { CloseHandle(m_handle); }

    bool isOnDisk() const { return GetFileType(m_handle) == FILE_TYPE_DISK; }
    void flushToDisk() const { require(FlushFileBuffers(m_handle)); }

    /// Empty where the drive cannot tell.
    fs::path pathBehindLinks() const
    {
        constexpr DWORD longestPath = 32768;
        std::wstring path(longestPath, L'\0');
        path.resize(GetFinalPathNameByHandleW(m_handle, path.data(), longestPath, FILE_NAME_NORMALIZED));
        return path;
    }

    void writeAll(std::string_view bytes) const
    {
        constexpr std::size_t mostAtOnce = std::size_t{1} << 24U;
        for (DWORD written = 0; !bytes.empty(); bytes.remove_prefix(written)) {
            const auto count = static_cast<DWORD>(std::min(bytes.size(), mostAtOnce));
            require(WriteFile(m_handle, bytes.data(), count, &written, nullptr));
        }
    }

private:
    HANDLE m_handle;
};

void replaceFile(const fs::path& target, bool exists, std::string_view bytes)
{
    static std::atomic<unsigned> serial;
    const auto beside = [&] {
        return fs::path{target}.replace_filename(fmt::format(".schedex-{}-{}.part", GetCurrentProcessId(), serial++));
    };
    const fs::path draft = beside();
    try {
        {
            const WritableFile file{draft, CREATE_ALWAYS};
            file.writeAll(bytes);
            file.flushToDisk();
        }
        if (!exists)
            return require(MoveFileExW(draft.c_str(), target.c_str(), MOVEFILE_WRITE_THROUGH));
        // Unlike a move this keeps the access rights. Without a backup, failing halfway would lose the old file.
        const fs::path backup = beside();
        if (!ReplaceFileW(target.c_str(), draft.c_str(), backup.c_str(), REPLACEFILE_IGNORE_MERGE_ERRORS, nullptr,
                          nullptr)) {
            const DWORD cause = GetLastError();
            MoveFileExW(backup.c_str(), target.c_str(), 0);
            throw std::system_error{static_cast<int>(cause), std::system_category()};
        }
        DeleteFileW(backup.c_str());
    } catch (...) {
        DeleteFileW(draft.c_str());
        throw;
    }
}

} // namespace

fs::path nativePath(std::string_view utf8)
{
    return boost::nowide::widen(utf8.data(), utf8.size());
}

std::string utf8Of(const fs::path& path)
{
    return boost::nowide::narrow(path.native());
}

std::unique_ptr<std::FILE, FileCloser> openForReading(const fs::path& path)
{
    std::unique_ptr<std::FILE, FileCloser> file{_wfopen(path.c_str(), L"rbN")};
    if (!file)
        throw std::system_error{errno, std::generic_category()};
    return file;
}

std::FILE* binaryStandardInput()
{
    _setmode(_fileno(stdin), _O_BINARY);
    return stdin;
}

void saveAtomically(const fs::path& path, std::string_view bytes)
{
    fs::path target;
    try {
        // Opening it to write also heeds its write protection, which replacing would get round.
        const WritableFile old{path, OPEN_EXISTING};
        if (!old.isOnDisk())
            return old.writeAll(bytes);
        target = old.pathBehindLinks();
    } catch (const std::system_error& error) {
        if (error.code().value() != ERROR_FILE_NOT_FOUND)
            throw;
        return replaceFile(path, false, bytes);
    }
    replaceFile(target.empty() ? path : target, true, bytes);
}

} // namespace schedex
