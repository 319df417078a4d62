#pragma once

#include <QStyledItemDelegate>

namespace schedex {

class JobFocus;

/// Draws the job table's cells, and edits them as plain text.
class JobCellDelegate : public QStyledItemDelegate
{
public:
    JobCellDelegate(const JobFocus& focus, QObject* parent) : QStyledItemDelegate(parent), m_focus(focus) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    bool editorEvent(QEvent* event, QAbstractItemModel* model, const QStyleOptionViewItem& option,
                     const QModelIndex& index) override;
    void setEditorData(QWidget* editor, const QModelIndex& index) const override;
    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& index) const override;

private:
    const JobFocus& m_focus;
};

} // namespace schedex
