#pragma once

#include <string>

namespace schedex {

/// A folder that lasts as long as the object.
class ScratchFolder
{
public:
    ScratchFolder();
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;
    ~ScratchFolder();

    std::string path(const std::string& name = {}) const { return m_path + "/" + name; }
    /// Returns the new file's path.
    std::string write(const std::string& name, std::string_view bytes) const;

private:
    std::string m_path;
};

} // namespace schedex
