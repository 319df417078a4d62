#pragma once

#include "core/io/common/Import.h"

namespace schedex {

bool isZipArchive(std::string_view bytes);
/// Reads the job table of an xlsx or ods workbook: the sheet in the options, or else the only one that has one.
void importWorkbook(std::string_view bytes, Import& import);

} // namespace schedex
