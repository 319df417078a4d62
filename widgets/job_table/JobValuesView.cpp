#include "widgets/job_table/JobValuesView.h"

#include "widgets/document/JobFocus.h"
#include "widgets/job_table/JobCellDelegate.h"
#include "widgets/job_table/JobTableModel.h"

#include <QHeaderView>

#include <algorithm>

namespace schedex {

QTableView* jobValuesView(DocumentSource& source, JobFocus& focus, const QFont& font)
{
    auto* view = new QTableView;
    view->setFont(font);
    view->horizontalHeader()->setFont(font);
    auto* model = new JobTableModel{source, view};
    view->setModel(model);
    view->setItemDelegate(new JobCellDelegate{focus, view});
    view->setAccessibleName(JobTableModel::tr("Values of the jobs"));
    view->setStyleSheet("QTableView { padding-left: 6px; }");
    view->setShowGrid(false);
    view->setWordWrap(false);
    view->setTabKeyNavigation(false);
    view->setSelectionMode(QAbstractItemView::SingleSelection);
    view->setMouseTracking(true);
    view->verticalHeader()->hide();
    view->horizontalHeader()->setHighlightSections(false);
    view->horizontalHeader()->setMinimumSectionSize(view->fontMetrics().height());
    view->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    const auto arrangeColumns = [view, model, &source] {
        const bool isAssigned =
            std::ranges::any_of(source.instance().jobs, [](const Job& job) { return job.machine != anyMachine; });
        for (int index = 0; index < model->columnCount(); ++index)
            view->setColumnHidden(index, !model->columns()[index].isEditable() ||
                                             (model->columns()[index].kind == JobColumn::Kind::Machine && !isAssigned));
        view->verticalHeader()->setDefaultSectionSize(view->fontMetrics().height() + 6);
        view->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Fixed);
        view->setColumnWidth(0, 5 * view->fontMetrics().height());
    };
    arrangeColumns();
    QObject::connect(&source, &DocumentSource::changed, view, arrangeColumns);
    QObject::connect(view, &QTableView::entered, &focus, [&focus, model](const QModelIndex& cell) {
        focus.hover(cell.row() < model->jobCount() ? cell.row() : noJob);
    });
    QObject::connect(&focus, &JobFocus::hoverChanged, view->viewport(), qOverload<>(&QWidget::update));
    return view;
}

} // namespace schedex
