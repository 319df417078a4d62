#include "widgets/player/TransportBar.h"

#include "widgets/canvas/Drawing.h"
#include "widgets/look/Controls.h"
#include "widgets/look/Icons.h"
#include "widgets/player/Playback.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QEvent>
#include <QProxyStyle>
#include <QSlider>

#include <cmath>

namespace schedex {
namespace {

constexpr int ticksPerStep = 100;

/// A click on the groove goes straight there, as in any media player.
class JumpingSliderStyle : public QProxyStyle
{
public:
    JumpingSliderStyle() : QProxyStyle("Fusion") {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override
    {
        return hint == SH_Slider_AbsoluteSetButtons ? int{Qt::LeftButton}
                                                    : QProxyStyle::styleHint(hint, option, widget, data);
    }
};

/// While its list is open, Home, End and Space belong to the list and not to the player.
class KeyKeepingComboBox : public QComboBox
{
public:
    KeyKeepingComboBox() { view()->installEventFilter(this); }

    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (event->type() == QEvent::ShortcutOverride)
            event->accept();
        return QComboBox::eventFilter(watched, event);
    }
};

QComboBox* speedChooser(Playback& playback)
{
    auto* chooser = new KeyKeepingComboBox;
    chooser->setAccessibleName(TransportBar::tr("Speed"));
    chooser->setToolTip(chooser->accessibleName());
    for (const double speed : {0.25, 0.5, 1.0, 2.0, 4.0, 16.0})
        chooser->addItem(QString::number(speed) + "×", speed);
    chooser->setCurrentText("1×");
    QObject::connect(chooser, &QComboBox::currentIndexChanged, &playback,
                     [&playback, chooser] { playback.setSpeed(chooser->currentData().toDouble()); });
    return chooser;
}

} // namespace

TransportBar::TransportBar(Playback& playback, QWidget& keyScope)
    : m_playback(playback), m_scrubber(new QSlider{Qt::Horizontal}), m_counter(plainLabel({}, "muted"))
{
    QBoxLayout* cells = row({}, {8, 4, 8, 6}, 2);
    setLayout(cells);
    const auto add = [&](const QString& text, Symbol symbol, const QList<QKeySequence>& keys,
                         const std::function<void()>& run) {
        QAction* action = makeAction(&keyScope, text, keys, run, Qt::WidgetWithChildrenShortcut);
        action->setIcon(icon(symbol));
        cells->addWidget(buttonFor(action));
        m_actions << action;
        return action;
    };
    add(tr("&First Step"), Symbol::First, {Qt::Key_Home}, [this] { m_playback.seek(0); });
    add(tr("Step &Back"), Symbol::Previous, {Qt::Key_Left, Qt::Key_PageUp}, [this] { m_playback.previous(); });
    m_play = add(tr("&Play or Pause"), Symbol::Play, {Qt::Key_Space}, [this] { m_playback.toggle(); });
    add(tr("&Next Step"), Symbol::Next, {Qt::Key_Right, Qt::Key_PageDown}, [this] { m_playback.next(); });
    add(tr("&Last Step"), Symbol::Last, {Qt::Key_End}, [this] { m_playback.seek(m_playback.stepCount()); });
    cells->itemAt(static_cast<int>(m_actions.indexOf(m_play)))->widget()->setObjectName("play");
    cells->addSpacing(6);
    cells->addWidget(m_scrubber, 1);
    cells->addWidget(m_counter);
    cells->addWidget(speedChooser(playback));
    cells->addSpacing(6);
    m_predict = add(tr("Predict: &Ask Before Decisive Steps"), Symbol::Question, {Qt::Key_Q},
                    [this] { m_playback.setPredicting(!m_playback.isPredicting()); });
    m_predict->setCheckable(true);

    auto* style = new JumpingSliderStyle;
    style->setParent(m_scrubber);
    m_scrubber->setStyle(style);
    m_scrubber->setAccessibleName(tr("Position in the run"));
    m_scrubber->setSingleStep(ticksPerStep);
    m_scrubber->setPageStep(ticksPerStep);
    m_counter->setAlignment(Qt::AlignCenter);
    connect(m_scrubber, &QSlider::valueChanged, this,
            [this](int ticks) { m_playback.seek(1.0 * ticks / ticksPerStep); });
    connect(m_scrubber, &QSlider::sliderReleased, this, [this] { m_playback.seek(std::round(m_playback.position())); });
    connect(&playback, &Playback::stateChanged, this, &TransportBar::showState);
    connect(&playback, &Playback::moved, this, [this] {
        const QSignalBlocker quiet{m_scrubber};
        m_scrubber->setMaximum(m_playback.stepCount() * ticksPerStep);
        m_scrubber->setValue(qRound(m_playback.position() * ticksPerStep));
    });
    showState();
}

void TransportBar::addTool(QAction* action)
{
    layout()->addWidget(buttonFor(action));
}

void TransportBar::setMagnification(double factor)
{
    m_counter->setFont(resized(QApplication::font(), factor));
    for (QToolButton* button : findChildren<QToolButton*>())
        button->setIconSize(QSize{1, 1} * style()->pixelMetric(QStyle::PM_SmallIconSize) * factor);
    showState();
}

void TransportBar::hidePredicting()
{
    m_predict->setVisible(false);
    for (QToolButton* button : findChildren<QToolButton*>())
        button->setVisible(button->defaultAction() != m_predict);
}

void TransportBar::showState()
{
    const int count = m_playback.stepCount();
    m_play->setIcon(icon(m_playback.isPlaying() ? Symbol::Pause : Symbol::Play));
    m_scrubber->setEnabled(count > 0);
    m_counter->setText(count > 0 ? QString{"%1 / %2"}.arg(m_playback.stepNumber()).arg(count) : QString{});
    m_counter->setFixedWidth(m_counter->fontMetrics().horizontalAdvance('0') *
                             (2 * static_cast<int>(QString::number(count).size()) + 4));
}

} // namespace schedex
