#include "tests/support/Paths.h"

#include "core/platform/Paths.h"

#include <algorithm>
#include <filesystem>

namespace schedex {

std::string sourcePath(const std::string& relative)
{
    return SCHEDEX_SOURCE_DIR "/" + relative;
}

std::vector<std::string> lessonPaths()
{
    std::vector<std::string> paths;
    for (const auto& entry :
         std::filesystem::recursive_directory_iterator{nativePath(sourcePath("resources/lessons"))}) {
        if (entry.path().extension() == ".json")
            paths.push_back(utf8Of(entry.path()));
    }
    std::sort(paths.begin(), paths.end());
    return paths;
}

} // namespace schedex
