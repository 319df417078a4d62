#include "core/io/workbook/Sheets.h"

#include "core/io/common/Files.h"
#include "core/model/Text.h"

namespace schedex {

void CellBudget::spend(std::size_t cells, std::size_t bytes)
{
    m_cells += cells;
    m_bytes += bytes;
    if (m_cells > maxCells || m_bytes > maxFileBytes) {
        throw InputError{fmt::format("the workbook is larger than the limit of {} cells or {} MB", grouped(maxCells),
                                     maxFileBytes >> 20U)};
    }
}

} // namespace schedex
