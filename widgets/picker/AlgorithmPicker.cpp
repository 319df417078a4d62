#include "widgets/picker/AlgorithmPicker.h"

#include "widgets/canvas/Drawing.h"
#include "widgets/look/Appearance.h"
#include "widgets/look/Words.h"

#include <QStyledItemDelegate>

#include <algorithm>

namespace schedex {
namespace {

enum Role { IdRole = Qt::UserRole, PromiseRole, IsOptimalRole, ReasonRole };

class EntryDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        return {0, option.fontMetrics.height() * (index.data(ReasonRole).isValid() ? 2 : 1) + 6};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const Theme& colours = theme();
        const bool chosen = option.state.testFlag(QStyle::State_Selected);
        const bool isHeading = !index.data(IdRole).isValid();
        const QString reason = index.data(ReasonRole).toString();
        if (isHeading || option.state.testFlag(QStyle::State_MouseOver))
            painter->fillRect(option.rect, colours.window);
        if (chosen) {
            painter->fillRect(
                option.rect, colours.tint(colours.accent, option.state.testFlag(QStyle::State_HasFocus) ? 0.22 : 0.14));
            painter->fillRect(QRect{option.rect.topLeft(), QSize{3, option.rect.height()}}, colours.accent);
        }
        QRectF line{option.rect.left() + 10.0, option.rect.top() + 3.0, option.rect.width() - 16.0,
                    1.0 * option.fontMetrics.height()};
        painter->setFont(resized(option.font, smallPrint));
        drawLine(*painter, line.translated(0, line.height()), reason, colours.muted, Qt::AlignLeft);
        const QString promise = index.data(PromiseRole).toString();
        drawLine(*painter, line, promise, index.data(IsOptimalRole).toBool() ? colours.good : colours.muted,
                 Qt::AlignRight);
        line.setRight(line.right() - textWidth(*painter, promise) - 6);
        painter->setFont(
            resized(option.font, isHeading ? smallPrint : 1, chosen || isHeading ? QFont::DemiBold : QFont::Normal));
        drawLine(*painter, line, index.data().toString(), isHeading || !reason.isEmpty() ? colours.muted : colours.text,
                 Qt::AlignLeft);
    }
};

QListWidgetItem* entryFor(const Assessment& assessment)
{
    const Algorithm& algorithm = *assessment.algorithm;
    auto* item = new QListWidgetItem{qt(algorithm.name)};
    item->setData(IdRole, qt(algorithm.id));
    const bool applies = assessment.fit == Assessment::Fit::Applies;
    const QString standing = applies ? promiseInWords(assessment) : shownSentence(assessment.reason);
    item->setData(applies ? PromiseRole : ReasonRole, standing);
    item->setData(IsOptimalRole, assessment.promise == Status::Optimal && algorithm.id != "auto");
    item->setData(Qt::AccessibleDescriptionRole, standing);
    QStringList lines{qt(algorithm.idea),
                      applies ? qt(algorithm.guaranteeNote) : AlgorithmPicker::tr("It %1.").arg(standing),
                      QString{"%1 · %2 · %3"}.arg(qt(algorithm.id), qt(algorithm.complexity), qt(algorithm.source))};
    lines.removeAll(QString{});
    item->setToolTip(asTooltip(lines.join("\n\n")));
    return item;
}

} // namespace

AlgorithmPicker::AlgorithmPicker(QWidget* parent) : QListWidget(parent)
{
    setAccessibleName(tr("Algorithms"));
    setItemDelegate(new EntryDelegate{this});
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    viewport()->setAttribute(Qt::WA_Hover);
    connect(this, &QListWidget::itemSelectionChanged, this, [this] {
        if (selectedItems().isEmpty())
            return;
        m_chosen = selectedItems().front()->data(IdRole).toString().toStdString();
        Q_EMIT chosen(std::string{m_chosen});
    });
}

void AlgorithmPicker::setAssessments(const std::vector<Assessment>& assessments)
{
    if (std::exchange(m_assessments, assessments) == assessments)
        return;
    const QSignalBlocker quiet{this};
    clear();
    // What stops even `auto`, such as an empty table, is said once and not under every name.
    const std::string common = assessments.empty() ? "" : assessments.front().reason;
    const auto sharesReason = [&](const Assessment& entry) {
        return entry.fit == Assessment::Fit::OtherObjective || entry.reason == common;
    };
    const bool saidOnce = !common.empty() && std::ranges::all_of(assessments, sharesReason);
    const QString unfit = saidOnce ? tr("Each %1").arg(shownSentence(common)) : tr("Not for this table");
    Assessment::Fit group = Assessment::Fit::Applies;
    for (const Assessment& assessment : assessments) {
        if (std::exchange(group, assessment.fit) != assessment.fit) {
            const QString heading = group == Assessment::Fit::DoesNotApply ? unfit : tr("For other objectives");
            (new QListWidgetItem{heading, this})->setFlags(Qt::NoItemFlags);
        }
        QListWidgetItem* entry = entryFor(assessment);
        if (saidOnce && assessment.reason == common)
            entry->setData(ReasonRole, {});
        addItem(entry);
    }
    doItemsLayout();
    scrollToTop();
    setChosen(m_chosen);
}

void AlgorithmPicker::setChosen(const std::string& id)
{
    m_chosen = id;
    const QSignalBlocker quiet{this};
    QListWidgetItem* entry = itemFor(id);
    if (!entry)
        clearSelection();
    else if (!entry->isSelected())
        setCurrentItem(entry, QItemSelectionModel::ClearAndSelect);
}

QListWidgetItem* AlgorithmPicker::itemFor(const std::string& id) const
{
    for (int i = 0; i < count() && !id.empty(); ++i) {
        if (item(i)->data(IdRole).toString() == qt(id))
            return item(i);
    }
    return nullptr;
}

} // namespace schedex
