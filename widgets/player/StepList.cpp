#include "widgets/player/StepList.h"

#include "widgets/canvas/Drawing.h"
#include "widgets/look/Appearance.h"
#include "widgets/look/Words.h"
#include "widgets/player/Playback.h"

#include <QPaintEvent>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>

namespace schedex {
namespace {

/// Measuring more sentences than this after every edit would be felt, so longer lists get rows of one height.
constexpr int mostMeasuredSteps = 120;

class StepModel : public QAbstractListModel
{
public:
    StepModel(Playback& playback, QObject* parent) : QAbstractListModel(parent), m_playback(playback)
    {
        connect(&playback, &Playback::traceChanged, this, [this] {
            beginResetModel();
            m_count = m_playback.stepCount();
            endResetModel();
        });
    }

    int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : m_count; }

    QVariant data(const QModelIndex& index, int role) const override
    {
        if (!index.isValid() || index.row() >= m_playback.stepCount())
            return {};
        const Step& step = m_playback.trace()->steps[index.row()];
        if (role == Qt::DisplayRole)
            return shownSentence(step.text);
        if (role == Qt::AccessibleTextRole && m_playback.isPredicting() && index.row() >= m_playback.stepNumber())
            return "?";
        return role == Qt::UserRole ? qt(step.kind) : QVariant{};
    }

private:
    Playback& m_playback;
    int m_count = 0;
};

class StepDelegate : public QStyledItemDelegate
{
public:
    StepDelegate(const Playback& playback, QListView& list)
        : QStyledItemDelegate(&list), m_playback(playback), m_list(list)
    {
    }

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const QFontMetrics metrics{resized(option.font, 0.95)};
        const QRect room = textBox({0, 0, m_list.viewport()->width(), 10'000}, metrics);
        const int text = m_list.uniformItemSizes()
                             ? 3 * metrics.lineSpacing()
                             : metrics.boundingRect(room, Qt::TextWordWrap, index.data().toString()).height();
        return {0, room.top() + text + 5};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const bool current = index.row() + 1 == m_playback.stepNumber();
        const bool ahead = index.row() >= m_playback.stepNumber();
        const bool secret = ahead && m_playback.isPredicting();
        if (current) {
            painter->fillRect(
                option.rect, theme().tint(theme().accent, option.state.testFlag(QStyle::State_HasFocus) ? 0.22 : 0.14));
            painter->fillRect(QRect{option.rect.topLeft(), QSize{3, option.rect.height()}}, theme().accent);
        }
        painter->setFont(resized(option.font, 0.95, QFont::DemiBold));
        const QRect text = textBox(option.rect, painter->fontMetrics());
        const QString kind = secret ? "?" : index.data(Qt::UserRole).toString().replace('-', ' ');
        drawLine(*painter, QRect{text.left(), option.rect.top() + 4, text.width(), painter->fontMetrics().height()},
                 QString{"%1 · %2"}.arg(index.row() + 1).arg(kind), current ? theme().accent : theme().muted,
                 Qt::AlignLeft);
        painter->setFont(resized(option.font, 0.95));
        painter->setPen(ahead ? theme().muted : theme().text);
        painter->drawText(text, Qt::TextWordWrap, secret ? QString{} : index.data().toString());
    }

private:
    static QRect textBox(const QRect& row, const QFontMetrics& metrics)
    {
        return row.adjusted(10, metrics.height() + 4, -6, -4);
    }

    const Playback& m_playback;
    const QListView& m_list;
};

} // namespace

StepList::StepList(Playback& playback) : m_playback(playback)
{
    setAccessibleName(tr("Steps"));
    connect(&playback, &Playback::traceChanged, this,
            [this] { setUniformItemSizes(m_playback.stepCount() > mostMeasuredSteps); });
    setModel(new StepModel{playback, this});
    setItemDelegate(new StepDelegate{playback, *this});
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(&playback, &Playback::stateChanged, this, &StepList::followPlayback);
    followAppearance(this, [this] { scheduleDelayedItemsLayout(); });
}

void StepList::followPlayback()
{
    const QModelIndex step = model()->index(m_playback.stepNumber() - 1, 0);
    if (!m_following && step != currentIndex()) {
        const QScopedValueRollback following{m_following, true};
        setCurrentIndex(step);
        scrollTo(step.isValid() ? step : model()->index(0, 0), PositionAtCenter);
    }
    viewport()->update();
}

void StepList::currentChanged(const QModelIndex& current, const QModelIndex& previous)
{
    QListView::currentChanged(current, previous);
    if (m_following || !current.isValid())
        return;
    const QScopedValueRollback following{m_following, true};
    m_playback.showStep(current.row() + 1);
}

void StepList::paintEvent(QPaintEvent* event)
{
    QListView::paintEvent(event);
    if (m_playback.stepCount() > 0)
        return;
    QPainter painter{viewport()};
    painter.setPen(theme().muted);
    painter.drawText(viewport()->rect().adjusted(16, 0, -16, 0), Qt::AlignCenter | Qt::TextWordWrap,
                     tr("No steps are recorded yet."));
}

void StepList::resizeEvent(QResizeEvent* event)
{
    QListView::resizeEvent(event);
    doItemsLayout();
    scrollTo(currentIndex(), PositionAtCenter);
}

} // namespace schedex
