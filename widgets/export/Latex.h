#pragma once

#include "core/model/WorkedTable.h"

#include <QString>

namespace schedex {

/// Any text, so that pdfLaTeX with the font encoding T1 prints it and obeys none of it.
QString latexOf(const QString& text);
/// A `tabular`.
QString latexTableOf(const WorkedTable& table);

} // namespace schedex
