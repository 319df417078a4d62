#pragma once

#include "core/platform/FileAccess.h"
#include "core/platform/Paths.h"
#include "tests/support/ScratchFolder.h"

#include <gtest/gtest.h>

namespace schedex {

/// A folder with one file that holds "old".
class SavedFile : public testing::Test
{
protected:
    static std::string contentOf(const std::filesystem::path& file)
    {
        std::string bytes(1000, '\0');
        bytes.resize(std::fread(bytes.data(), 1, bytes.size(), openForReading(file).get()));
        return bytes;
    }
    std::ptrdiff_t fileCount() const
    {
        return std::distance(std::filesystem::directory_iterator{path.parent_path()}, {});
    }

    const ScratchFolder folder;
    const std::filesystem::path path = nativePath(folder.write("jobs.json", "old"));
};

} // namespace schedex
