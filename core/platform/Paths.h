#pragma once

#include <filesystem>
#include <string>
#include <string_view>

/// Schedex keeps paths in UTF-8 strings. Windows would read those in a code page, so they pass through these two.
namespace schedex {

std::filesystem::path nativePath(std::string_view utf8);
std::string utf8Of(const std::filesystem::path& path);

} // namespace schedex
