#include "widgets/player/PseudocodeView.h"

#include "widgets/canvas/Drawing.h"
#include "widgets/look/Appearance.h"
#include "widgets/look/Controls.h"
#include "widgets/look/Words.h"
#include "widgets/player/Playback.h"

#include <QStyledItemDelegate>

#include <algorithm>

namespace schedex {
namespace {

class LineDelegate : public QStyledItemDelegate
{
public:
    explicit LineDelegate(PseudocodeView& view) : QStyledItemDelegate(&view), m_view(view) {}

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const override
    {
        return {0, option.fontMetrics.height() + 2};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const bool lit = index.row() + 1 == m_view.litLine();
        if (lit) {
            painter->fillRect(option.rect, theme().tint(theme().accent));
            painter->fillRect(QRect{option.rect.topLeft(), QSize{3, option.rect.height()}}, theme().accent);
        }
        const QString line = index.data().toString();
        const auto depth =
            static_cast<double>(std::ranges::find_if(line, [](QChar letter) { return letter != ' '; }) - line.begin());
        const QRectF box = QRectF{option.rect}.adjusted(10 + depth * 0.36 * option.fontMetrics.height(), 0, -4, 0);
        painter->setFont(resized(option.font, 0.95));
        if (textWidth(*painter, line.trimmed()) > box.width())
            painter->setFont(resized(option.font, 0.86));
        drawLine(*painter, box, line, lit ? theme().accent : theme().text, Qt::AlignLeft);
    }

private:
    const PseudocodeView& m_view;
};

} // namespace

PseudocodeView::PseudocodeView(Playback& playback) : m_playback(playback)
{
    setAccessibleName(tr("Pseudocode"));
    setItemDelegate(new LineDelegate{*this});
    setSelectionMode(NoSelection);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setViewportMargins(0, 3, 0, 3);
    paintAsSurface(this);
    connect(&playback, &Playback::stateChanged, this, &PseudocodeView::light);
}

void PseudocodeView::setLines(const std::vector<std::string>& lines)
{
    if (std::exchange(m_lines, lines) == lines)
        return;
    clear();
    for (const std::string& line : lines)
        (new QListWidgetItem{qt(line), this})->setToolTip(asTooltip(qt(line)));
    updateGeometry();
}

QSize PseudocodeView::sizeHint() const
{
    return {0, std::clamp(count(), 3, 12) * (fontMetrics().height() + 2) + 6};
}

void PseudocodeView::light()
{
    const Step* step = m_playback.step();
    m_lit = step && !m_playback.probeText() ? step->line : 0;
    if (m_lit > 0)
        scrollToItem(item(m_lit - 1));
    viewport()->update();
}

} // namespace schedex
