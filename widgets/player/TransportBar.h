#pragma once

#include <QWidget>

class QSlider;
class QLabel;

namespace schedex {

class Playback;

/// The player's buttons, scrubber and speed.
class TransportBar : public QWidget
{
    Q_OBJECT

public:
    /// The plain keys (Space, arrows, Home, End) work while the focus is inside `keyScope`.
    TransportBar(Playback& playback, QWidget& keyScope);

    /// First, previous, play, next, last and predict, for a menu.
    const QList<QAction*>& playerActions() const { return m_actions; }
    /// For a player of several runs, which cannot ask their questions at once.
    void hidePredicting();
    void addTool(QAction* action);
    void setMagnification(double factor);

private:
    void showState();

    Playback& m_playback;
    QList<QAction*> m_actions;
    QAction* m_play = nullptr;
    QAction* m_predict = nullptr;
    QSlider* m_scrubber;
    QLabel* m_counter;
};

} // namespace schedex
