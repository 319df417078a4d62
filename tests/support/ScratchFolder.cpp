#include "tests/support/ScratchFolder.h"

#include "core/platform/FileAccess.h"
#include "core/platform/Paths.h"

#include <random>

namespace schedex {

ScratchFolder::ScratchFolder()
{
    std::filesystem::path folder;
    do
        folder = std::filesystem::temp_directory_path() / ("schedex-" + std::to_string(std::random_device{}()));
    while (!std::filesystem::create_directory(folder));
    m_path = utf8Of(folder);
}

ScratchFolder::~ScratchFolder()
{
    std::error_code ignored;
    std::filesystem::remove_all(nativePath(m_path), ignored);
}

std::string ScratchFolder::write(const std::string& name, std::string_view bytes) const
{
    saveAtomically(nativePath(path(name)), bytes);
    return path(name);
}

} // namespace schedex
