#pragma once

#include <QTableView>

namespace schedex {

class DocumentSource;
class JobFocus;

/// The jobs' own numbers without their results, for a narrow place beside charts.
QTableView* jobValuesView(DocumentSource& source, JobFocus& focus, const QFont& font);

} // namespace schedex
