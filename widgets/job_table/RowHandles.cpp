#include "widgets/job_table/RowHandles.h"

#include <QApplication>
#include <QMouseEvent>
#include <QTableView>

#include <algorithm>

namespace schedex {

RowHandles::RowHandles(QTableView& table)
    : QHeaderView(Qt::Vertical, &table), m_table(table), m_dropLine(new QWidget{&table})
{
    setSectionResizeMode(Fixed);
    setDefaultSectionSize(fontMetrics().height() + 9);
    setSectionsClickable(true);
    viewport()->setCursor(Qt::OpenHandCursor);
    m_dropLine->setBackgroundRole(QPalette::Link);
    m_dropLine->setAutoFillBackground(true);
    m_dropLine->hide();
}

int RowHandles::gapAt(int y) const
{
    return std::clamp(qRound(1.0 * (y + offset()) / defaultSectionSize()), 0, count() - 1);
}

void RowHandles::mousePressEvent(QMouseEvent* event)
{
    const int row = logicalIndexAt(event->pos());
    if (event->button() != Qt::LeftButton || event->modifiers() != Qt::NoModifier || row < 0 || row == count() - 1)
        return QHeaderView::mousePressEvent(event);
    if (!m_table.selectionModel()->isRowSelected(row))
        m_table.selectRow(row);
    m_table.setFocus();
    m_table.installEventFilter(this);
    m_pressedY = event->pos().y();
}

void RowHandles::mouseMoveEvent(QMouseEvent* event)
{
    const int y = event->pos().y();
    if (!m_pressedY)
        return QHeaderView::mouseMoveEvent(event);
    if (m_dropLine->isHidden() && std::abs(y - *m_pressedY) < QApplication::startDragDistance())
        return;
    const int gap = gapAt(y);
    m_table.scrollTo(m_table.model()->index(gap, std::max(0, m_table.columnAt(0))));
    m_dropLine->setGeometry(0, geometry().top() + sectionViewportPosition(gap) - 1, m_table.width(), 2);
    m_dropLine->show();
    m_dropLine->raise();
}

void RowHandles::mouseReleaseEvent(QMouseEvent* event)
{
    if (!m_pressedY)
        return QHeaderView::mouseReleaseEvent(event);
    if (m_dropLine->isHidden())
        m_table.selectRow(logicalIndexAt(*m_pressedY));
    else
        Q_EMIT dropped(gapAt(event->pos().y()));
    endDrag();
}

bool RowHandles::eventFilter(QObject* watched, QEvent* event)
{
    if (watched != &m_table || event->type() != QEvent::KeyPress ||
        static_cast<QKeyEvent*>(event)->key() != Qt::Key_Escape)
        return QHeaderView::eventFilter(watched, event);
    endDrag();
    return true;
}

void RowHandles::endDrag()
{
    m_pressedY.reset();
    m_dropLine->hide();
    m_table.removeEventFilter(this);
}

} // namespace schedex
