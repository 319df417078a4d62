#include "app/cli/TextTable.h"

#include "core/model/Text.h"

#include <fmt/format.h>

#include <algorithm>
#include <ostream>

namespace schedex {

void printTable(std::ostream& out, std::vector<std::vector<std::string>> rows)
{
    const auto beginsCharacter = [](char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U; };
    std::vector<std::ptrdiff_t> widths;
    for (auto& row : rows) {
        std::ranges::transform(row, row.begin(), printable);
        widths.resize(std::max(widths.size(), row.size()));
        for (std::size_t column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], std::ranges::count_if(row[column], beginsCharacter));
    }
    for (const auto& row : rows) {
        std::string line;
        for (std::size_t column = 0; column < row.size(); ++column)
            line += fmt::format("{:{}}  ", row[column], widths[column]);
        out << line.erase(line.find_last_not_of(' ') + 1) << '\n';
    }
}

} // namespace schedex
