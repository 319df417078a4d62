#include "tests/benchmarks/core/KnownCases.h"

#include "core/io/Reading.h"
#include "core/io/common/Files.h"
#include "core/model/Text.h"
#include "tests/benchmarks/core/Main.h"

namespace schedex {

std::vector<KnownCase> knownCases(const std::string& table, const std::string& file)
{
    std::vector<KnownCase> cases;
    for (const std::string& line : split(readFile(dataFolder() + "/" + table), '\n')) {
        const std::vector<std::string> cells = split(line, ',');
        if (cells.empty() || cells[0] != file)
            continue;
        ReadOptions options;
        options.index = std::stoi(cells[1]);
        if (cells.size() == 4)
            options.dueFactor = Number::parse(cells[2]);
        cases.push_back(
            {readInstanceFile(dataFolder() + "/" + file, options).file.instance, Number::parse(cells.back())});
    }
    return cases;
}

} // namespace schedex
