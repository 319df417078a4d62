#pragma once

#include <iosfwd>
#include <string>
#include <vector>

namespace schedex {

/// Prints rows in aligned columns, for people.
void printTable(std::ostream& out, std::vector<std::vector<std::string>> rows);

} // namespace schedex
