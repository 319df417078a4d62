#include "widgets/player/Playback.h"

#include "core/trace/Recorder.h"

#include <algorithm>
#include <cmath>

namespace schedex {
namespace {

constexpr double glideMilliseconds = 700;
constexpr double readingMillisecondsPerLetter = 14;

} // namespace

Playback::Playback(QObject* parent) : QObject(parent)
{
    m_glide.setEasingCurve(QEasingCurve::InOutSine);
    connect(&m_glide, &QVariantAnimation::valueChanged, this, [this](const QVariant& value) {
        if (m_glide.state() == QAbstractAnimation::Running)
            setPosition(value.toDouble());
    });
    connect(&m_glide, &QVariantAnimation::finished, this, [this] {
        setPosition(m_glide.endValue().toDouble());
        dwell();
    });
    m_dwell.setSingleShot(true);
    connect(&m_dwell, &QTimer::timeout, this, &Playback::advance);
}

void Playback::setTrace(std::shared_ptr<const Trace> trace, std::optional<int> step)
{
    m_before.reset();
    m_after.reset();
    m_trace = std::move(trace);
    if (m_trace) {
        m_before.emplace(*m_trace);
        m_after.emplace(*m_trace);
    }
    m_position = 0;
    Q_EMIT traceChanged();
    seek(step.value_or(stepCount()));
    if (std::exchange(m_playsWhenTraced, false) && m_trace)
        play();
}

int Playback::stepNumber() const
{
    return static_cast<int>(std::ceil(m_position));
}

const Step* Playback::step() const
{
    return stepNumber() > 0 ? &m_trace->steps[stepNumber() - 1] : nullptr;
}

Blend Playback::blend() const
{
    static const Scene empty;
    if (m_probed || !m_trace)
        return still(m_probed ? m_probed->scene : empty);
    return {m_before->scene(), m_after->scene(), m_position - (stepNumber() - 1)};
}

bool Playback::needsTrace()
{
    if (m_trace)
        return false;
    m_playsWhenTraced = true;
    Q_EMIT traceWanted();
    return true;
}

void Playback::play()
{
    if (needsTrace())
        return;
    if (target() == stepCount())
        seek(0);
    m_playing = true;
    advance();
}

void Playback::toggle()
{
    m_playing ? pause() : play();
}

void Playback::pause()
{
    m_playing = false;
    m_dwell.stop();
    Q_EMIT stateChanged();
}

void Playback::next()
{
    if (needsTrace())
        return;
    pause();
    advance();
}

void Playback::previous()
{
    if (needsTrace())
        return;
    const bool gliding = m_glide.state() == QAbstractAnimation::Running;
    const int from = gliding ? target() : stepNumber();
    if (m_asking)
        return seek(from);
    pause();
    glideTo(std::max(0, from - 1));
}

void Playback::seek(double position)
{
    m_glide.stop();
    m_asking = false;
    m_answered = {-1, 0};
    setPosition(std::clamp(position, 0.0, 1.0 * stepCount()));
    pause();
}

void Playback::showStep(int number)
{
    seek(number - 1);
    glideTo(std::clamp(number, 0, stepCount()));
}

int Playback::target() const
{
    return m_glide.state() == QAbstractAnimation::Running ? m_glide.endValue().toInt() : static_cast<int>(m_position);
}

void Playback::advance()
{
    const int from = target();
    if (from == stepCount())
        return;
    // Moving on from an open question reveals its answer, which is all that a clicker can do.
    m_asking = m_predicting && !m_asking && m_trace->steps[from].question;
    if (!m_asking)
        return glideTo(from + 1);
    m_glide.stop();
    setPosition(from);
    Q_EMIT stateChanged();
}

void Playback::glideTo(int step)
{
    m_glide.stop();
    m_dwell.stop();
    m_glide.setStartValue(std::clamp(m_position, step - 1.0, step + 1.0));
    m_glide.setEndValue(1.0 * step);
    m_glide.setDuration(qRound(glideMilliseconds / m_speed));
    m_glide.start();
    Q_EMIT stateChanged();
}

void Playback::setPosition(double position)
{
    const int before = stepNumber();
    const bool wasProbed = std::exchange(m_probed, std::nullopt).has_value();
    m_position = position;
    if (m_trace) {
        m_before->seek(stepNumber() - 1);
        m_after->seek(stepNumber());
    }
    Q_EMIT moved();
    if (stepNumber() != before || wasProbed)
        Q_EMIT stateChanged();
}

void Playback::dwell()
{
    if (!m_playing || !step())
        return;
    if (stepNumber() == stepCount())
        return pause();
    m_dwell.start(qRound(readingMillisecondsPerLetter * static_cast<double>(step()->text.size()) / m_speed));
}

void Playback::setPredicting(bool predicting)
{
    m_predicting = predicting;
    seek(stepNumber());
}

const Question* Playback::question() const
{
    return m_asking ? &*m_trace->steps[stepNumber()].question : nullptr;
}

void Playback::answer(int choice)
{
    if (!question() || choice < 0 || choice >= std::ssize(question()->choices))
        return;
    m_answered = {stepNumber() + 1, choice};
    advance();
}

std::optional<int> Playback::givenAnswer() const
{
    return m_answered.first == stepNumber() ? std::optional{m_answered.second} : std::nullopt;
}

void Playback::probe(const Probe& probe, const Number& x)
{
    if (!m_trace)
        return;
    if (!m_probed)
        seek(stepNumber());
    Recorder recorder{{}, m_after->scene()};
    {
        StepWriter step = recorder.begin("probe", 0, Importance::Essential);
        step.clear("blocks");
        probe(x, step);
    }
    Scene scene = recorder.scene();
    m_probed = Probed{std::move(scene), recorder.finish().steps.back().text};
    Q_EMIT moved();
    Q_EMIT stateChanged();
}

} // namespace schedex
