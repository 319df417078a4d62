#include "core/io/csv/CsvWriter.h"

#include "core/io/common/FormulaGuard.h"
#include "core/io/common/JobFields.h"

namespace schedex {

CsvWriter& CsvWriter::text(std::string_view cell)
{
    return plain(withFormulaGuard(cell));
}

CsvWriter& CsvWriter::number(const Number& value)
{
    return plain(exactText(value));
}

CsvWriter& CsvWriter::plain(std::string_view cell)
{
    if (std::exchange(m_rowBegun, true))
        m_out += m_separator;
    const bool special = cell.find_first_of("\"\t\r\n") != std::string_view::npos ||
                         cell.find(m_separator) != std::string_view::npos ||
                         (m_separator == ',' && cell.find(';') != std::string_view::npos);
    if (!special && !cell.starts_with(' ') && !cell.ends_with(' ')) {
        m_out += cell;
        return *this;
    }
    m_out += '"';
    for (const char letter : cell)
        m_out.append(letter == '"' ? 2 : 1, letter);
    m_out += '"';
    return *this;
}

CsvWriter& CsvWriter::endRow()
{
    m_out += '\n';
    m_rowBegun = false;
    return *this;
}

CsvWriter& CsvWriter::row(const std::vector<std::string>& cells)
{
    for (const std::string& cell : cells)
        text(cell);
    return endRow();
}

} // namespace schedex
