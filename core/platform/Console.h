#pragma once

#include <iosfwd>

/// These take UTF-8, whatever the console's code page.
namespace schedex {

std::ostream& standardOutput();
std::ostream& standardError();

} // namespace schedex
