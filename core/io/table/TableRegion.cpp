#include "core/io/table/TableRegion.h"

#include "core/io/common/Ascii.h"
#include "core/io/table/CellNumber.h"
#include "core/io/table/Header.h"
#include "core/model/Text.h"

namespace schedex {
namespace {

struct RowRange {
    std::size_t first = 0;
    std::size_t end = 0;
};

std::size_t valuesIn(const CellGrid& grid, std::size_t row)
{
    return static_cast<std::size_t>(std::ranges::count_if(grid.texts(row), looksLikeValue));
}

/// The number of a row that holds nothing else.
std::optional<std::size_t> countIn(const CellGrid& grid, std::size_t row)
{
    const std::optional<int> count = grid.count(row) == 1 ? parseDigits(grid.filled(row, 0).text) : std::nullopt;
    return count ? std::optional{static_cast<std::size_t>(*count)} : std::nullopt;
}

/// Each run of n equally wide rows below a line that says n.
std::vector<RowRange> countedBlocks(const CellGrid& grid)
{
    std::vector<RowRange> blocks;
    for (std::size_t row = 0; row + 1 < grid.rows(); ++row) {
        const std::optional<std::size_t> count = countIn(grid, row);
        const std::size_t width = grid.count(row + 1);
        if (!count || width < 2)
            continue;
        const auto belongs = [&](std::size_t below) {
            return grid.count(below) == width &&
                   (below <= row + *count || valuesIn(grid, below) == valuesIn(grid, row + 1));
        };
        std::size_t end = row + 1;
        while (end < grid.rows() && belongs(end))
            ++end;
        if (end - row - 1 == *count)
            blocks.push_back({row + 1, end});
    }
    return blocks;
}

/// The first row that is no title and no count, in a table without a known header.
std::size_t firstRowOfValues(const CellGrid& grid)
{
    const std::size_t end = std::min(grid.rows(), rowsSearched);
    std::map<std::size_t, std::size_t> cellsByWidth;
    for (std::size_t row = 0; row < end; ++row)
        cellsByWidth[grid.count(row)] += valuesIn(grid, row);
    const std::size_t usual =
        std::ranges::max_element(cellsByWidth, {}, [](const auto& entry) { return entry.second; })->first;
    for (std::size_t row = 0; row < end; ++row) {
        const std::size_t values = valuesIn(grid, row);
        if (values > 0 && (grid.count(row) == usual || (values > 1 && 2 * values > grid.count(row))))
            return row;
    }
    throw InputError{"this is not a job table: it has neither a known header nor rows of numbers"};
}

JobsIn guessLayout(const CellGrid& grid, RowRange body, const ReadOptions& options)
{
    constexpr std::size_t widestLikelyJob = 8;
    const std::size_t height = body.end - body.first;
    const std::size_t width = grid.columnsInUse(body.first, body.end).size();
    const std::optional<std::size_t> count = body.first > 0 ? countIn(grid, body.first - 1) : std::nullopt;
    if (count == height || count == width)
        return count == height ? JobsIn::Rows : JobsIn::Columns;
    if (options.columns.size() == width || options.columns.size() == height)
        return options.columns.size() == width ? JobsIn::Rows : JobsIn::Columns;
    return width > widestLikelyJob && width > height ? JobsIn::Columns : JobsIn::Rows;
}

void noteIgnored(const CellGrid& grid, RowRange rows, std::string_view where, Import& import)
{
    if (rows.end == rows.first + 1)
        import.note(fmt::format("Ignored {} {} the table.", describeRow(grid, rows.first), where));
    else if (rows.end > rows.first)
        import.note(fmt::format("Ignored {} to {} {} the table.", describeRow(grid, rows.first),
                                grid.rowName(rows.end - 1), where));
}

TableRegion withHeader(CellGrid grid, const Header& header, Import& import)
{
    noteIgnored(grid, {0, header.row}, "above", import);
    std::size_t row = header.row;
    if (header.jobsIn == JobsIn::Columns) {
        grid = grid.transposed(header.row, grid.rows());
        for (row = 0; row + 1 < grid.rows() && grid.line(row) < header.column;)
            ++row;
        noteIgnored(grid, {0, row}, "beside", import);
    }
    const std::size_t end = grid.rows();
    return {std::move(grid), row + 1, end, row};
}

TableRegion withoutHeader(CellGrid grid, Import& import)
{
    const std::vector<RowRange> blocks = countedBlocks(grid);
    const RowRange body =
        blocks.empty() ? RowRange{firstRowOfValues(grid), grid.rows()} : blocks[import.chooseInstance(blocks.size())];
    const JobsIn layout = import.options.jobsIn.value_or(guessLayout(grid, body, import.options));
    const auto holdsTitles = [](const CellGrid& cells, std::size_t row) {
        return valuesIn(cells, row) == 0 && cells.count(row) == cells.count(row + 1);
    };
    const bool titled = layout == JobsIn::Rows && body.first > 0 && holdsTitles(grid, body.first - 1);
    if (blocks.size() < 2) {
        noteIgnored(grid, {0, body.first - (titled ? 1 : 0)}, "above", import);
        noteIgnored(grid, {body.end, grid.rows()}, "below", import);
    }
    if (layout == JobsIn::Rows)
        return {std::move(grid), body.first, body.end, titled ? std::optional{body.first - 1} : std::nullopt};
    TableRegion table{grid.transposed(body.first, body.end)};
    table.end = table.grid.rows();
    if (table.end > 1 && holdsTitles(table.grid, 0))
        table.header = table.first++;
    return table;
}

} // namespace

const TableColumn* TableRegion::column(Role role) const
{
    const auto found = std::ranges::find(columns, role, [](const TableColumn& entry) { return entry.meaning.role; });
    return found == columns.end() ? nullptr : &*found;
}

std::string TableRegion::nameOf(const TableColumn& column) const
{
    return column.title.empty() ? grid.columnName(column.index) : inQuotes(column.title);
}

std::string TableRegion::placeOf(std::size_t row, const TableColumn& column) const
{
    return fmt::format("{}, {}{}", grid.rowName(row), grid.columnName(column.index),
                       column.title.empty() ? "" : " (" + nameOf(column) + ")");
}

std::string describeRow(const CellGrid& grid, std::size_t row)
{
    const std::vector<std::string_view> cells = grid.texts(row, 8);
    return fmt::format("{} ({})", grid.rowName(row), inQuotes(joined({cells.begin(), cells.end()}, " ")));
}

TableRegion locateTable(CellGrid grid, Import& import)
{
    if (grid.rows() == 0)
        throw InputError{"the table is empty"};
    if (std::optional<CellGrid> labelled = withLabelsAsHeader(grid))
        grid = std::move(*labelled);
    const std::optional<Header> header = findHeader(grid, import.options.jobsIn);
    const bool usable = header && (header->jobsIn == JobsIn::Columns || linesUp(grid, header->row));
    TableRegion table = usable ? withHeader(std::move(grid), *header, import) : withoutHeader(std::move(grid), import);
    for (const int index : table.grid.columnsInUse(table.header.value_or(table.first), table.end)) {
        const std::string_view title = table.header ? trimmed(table.grid.at(*table.header, index).text) : "";
        table.columns.push_back({index, std::string{title}});
    }
    return table;
}

} // namespace schedex
