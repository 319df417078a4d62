#pragma once

#include "core/trace/Trace.h"
#include "widgets/scene/Blend.h"

#include <QTimer>
#include <QVariantAnimation>

namespace schedex {

/// The place in a trace, and its movement. Position k is the scene after k steps; between two, items are under way.
class Playback : public QObject
{
    Q_OBJECT

public:
    explicit Playback(QObject* parent = nullptr);

    /// Stands at `step`, by default the last. The trace may be null.
    void setTrace(std::shared_ptr<const Trace> trace, std::optional<int> step = {});
    const Trace* trace() const { return m_trace.get(); }
    int stepCount() const { return m_trace ? static_cast<int>(m_trace->steps.size()) : 0; }
    double position() const { return m_position; }
    /// The step on show or under way, from 1; 0 before the first.
    int stepNumber() const;
    /// Null before the first.
    const Step* step() const;
    Blend blend() const;

    bool isPlaying() const { return m_playing; }
    /// From the start, if it stands at the end.
    void play();
    void pause();
    void toggle();
    void next();
    void previous();
    void seek(double position);
    /// Plays just this step.
    void showStep(int number);
    void setSpeed(double speed) { m_speed = speed; }

    /// While predicting, moving on stops at each step that has a question.
    void setPredicting(bool predicting);
    bool isPredicting() const { return m_predicting; }
    /// The question that waits for an answer, or null.
    const Question* question() const;
    void answer(int choice);
    /// The choice made for the step on show, if its question was answered.
    std::optional<int> givenAnswer() const;

    /// Shows what a plot's probe draws, until the player moves again.
    void probe(const Probe& probe, const Number& x);
    /// Null unless a probe is on show.
    const std::string* probeText() const { return m_probed ? &m_probed->text : nullptr; }

Q_SIGNALS:
    /// The picture changed.
    void moved();
    /// The step, the question, or whether it plays changed.
    void stateChanged();
    void traceChanged();
    /// The user wants to play, but there is no trace. It plays once one is set.
    void traceWanted();

private:
    struct Probed {
        Scene scene;
        std::string text;
    };

    bool needsTrace();
    void advance();
    void glideTo(int step);
    void setPosition(double position);
    void dwell();
    /// Where it will stand once the glide ends.
    int target() const;

    std::shared_ptr<const Trace> m_trace;
    std::optional<Replay> m_before;
    std::optional<Replay> m_after;
    std::optional<Probed> m_probed;
    QVariantAnimation m_glide;
    QTimer m_dwell;
    double m_position = 0;
    double m_speed = 1;
    bool m_playing = false;
    bool m_playsWhenTraced = false;
    bool m_predicting = false;
    bool m_asking = false;
    /// The step that was last answered, and the choice.
    std::pair<int, int> m_answered{-1, 0};
};

} // namespace schedex
