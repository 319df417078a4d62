#pragma once

#include "core/algorithms/Solve.h"
#include "widgets/scene/Moment.h"

#include <QTimer>
#include <QWidget>

class QBoxLayout;
class QLabel;
class QProgressBar;

namespace schedex {

class MeasureStrip;

/// The headline of a result: its cost, what is claimed for it, and its figures. During a long run, its progress.
class ResultBar : public QWidget
{
    Q_OBJECT

public:
    explicit ResultBar(QWidget* parent = nullptr);

    /// `maker` says who made the schedule.
    void showResult(const Instance& instance, std::shared_ptr<const Result> result, const Measures& measures,
                    const QString& maker);
    /// Says "No schedule", or while a run is under way, that it is.
    void showNothing();
    /// A step of the result's animation, in its place; empty for the result again.
    void showMoment(std::optional<Moment> moment);
    /// Progress appears only once a run has lasted long enough to be noticed.
    void setRunning(bool running);
    /// Of a run that has no result yet. `cost` and `measures` are those of the schedule on show, if there is one.
    void showInterim(Objective objective, const std::optional<Number>& cost, const Measures& measures,
                     const std::optional<Number>& bound);
    void showFraction(double fraction);
    /// For a projector: large type, a title, and no measures. 1 is the normal look.
    void setMagnification(double factor, const QString& title);
    void addTool(QAction* action);

    QString headline() const;

Q_SIGNALS:
    void stopRequested();
    /// The run has lasted long enough to be noticed.
    void patienceEnded();

private:
    void showTexts();
    void showMomentTexts();
    void showPill(const QString& text, Tone tone);

    std::shared_ptr<const Result> m_result;
    Objective m_objective = Objective::SquaredDeviation;
    int m_jobs = 0;
    Measures m_measures;
    std::optional<Moment> m_moment;
    QString m_makerName;
    bool m_isRunning = false;
    QLabel* m_title;
    MeasureStrip* m_strip;
    QLabel* m_cost;
    QLabel* m_status;
    QLabel* m_maker;
    QLabel* m_facts;
    QProgressBar* m_progress;
    QWidget* m_running;
    QBoxLayout* m_tools;
    QTimer m_patience;
};

} // namespace schedex
