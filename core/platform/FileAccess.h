#pragma once

#include <cstdio>
#include <filesystem>
#include <memory>
#include <string_view>

/// All of these throw std::system_error.
namespace schedex {

struct FileCloser {
    void operator()(std::FILE* file) const { std::fclose(file); }
};

/// For bytes as they are: no line end is translated.
std::unique_ptr<std::FILE, FileCloser> openForReading(const std::filesystem::path& path);
/// Likewise.
std::FILE* binaryStandardInput();

/// Writes a draft beside the file, waits until it is on the disk, and puts it in the file's place in one step. A
/// failure leaves the old file whole and no draft. Permissions and symbolic links are kept, and a device or a pipe is
/// written to.
void saveAtomically(const std::filesystem::path& path, std::string_view bytes);

} // namespace schedex
