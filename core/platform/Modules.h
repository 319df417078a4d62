#pragma once

#include <filesystem>
#include <stdexcept>

namespace schedex {

/// The running program's file, behind any links. Throws std::system_error if the system does not tell.
std::filesystem::path programPath();

/// The address of a function in a module, which then stays loaded and may call into the program. Throws
/// std::runtime_error with the system's reason.
void* moduleFunction(const std::filesystem::path& module, const char* name);

} // namespace schedex
