#include "core/algorithms/position/two_machine/TwoMachinePlots.h"

#include "core/trace/Curves.h"

#include <array>

namespace schedex::two_machine {
namespace {

constexpr int segments = 160;

/// A stage in floating point, which is enough for drawing.
struct FloatStage {
    double p = 0;
    double w = 0;
    double work = 0;
    double left = 0;
    double right = 0;
    double flat = 0;
    bool shifts = false;
};

double costAt(std::span<const FloatStage> stages, double time)
{
    double cost = stages[0].w * stages[0].p * stages[0].p / 2;
    double end = std::min(time, stages.back().flat);
    for (std::size_t k = stages.size() - 1; k > 0; --k) {
        const FloatStage& stage = stages[k];
        const double before = stages[k - 1].work;
        const double start = secondMachineStart(end, stage.left, stage.p, before);
        const double onSecond = end - start;
        const double onFirst = stage.p - onSecond;
        cost += stage.w * (onSecond * (start + onSecond / 2) + onFirst * (before - start + onFirst / 2));
        end = start;
    }
    return cost;
}

double derivativeAt(std::span<const FloatStage> stages, double time)
{
    // The derivative can jump, so it is taken just to the right of the time.
    time += 1e-11 * stages.back().work;
    double sum = 0;
    double sign = 1;
    for (std::size_t k = stages.size() - 1; k > 0 && time < stages[k].flat; --k) {
        const FloatStage& stage = stages[k];
        if (time >= stage.left && time < stage.right)
            return sum + sign * stage.w * (2 * time - stage.work);
        if (time < stage.left) {
            sum -= sign * stage.w * stage.p;
        } else if (stage.shifts) {
            sum += sign * stage.w * stage.p;
            time -= stage.p;
        } else {
            sum -= sign * stage.w * stage.p;
            sign = -sign;
            time = stages[k - 1].work - time;
        }
    }
    return sum;
}

std::string subscript(std::size_t number)
{
    constexpr std::array digits{"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"};
    return (number >= digits.size() ? subscript(number / digits.size()) : "") + digits[number % digits.size()];
}

/// Of rules that coincide, the last carries the names of all.
void drawRules(const std::string& panel, const TwoMachineStage& stage, const std::string& index, StepWriter& step)
{
    const std::array<std::pair<const Number*, const char*>, 3> rules{
        {{&stage.left, "l"}, {&stage.right, "r"}, {&stage.flat, "T"}}};
    std::string names;
    for (std::size_t i = 0; i < rules.size(); ++i) {
        names += fmt::format("{}{}{}", names.empty() ? "" : " = ", rules[i].second, index);
        const bool joinsNext = i + 1 < rules.size() && *rules[i].first == *rules[i + 1].first;
        step.put(panel + "/rules", static_cast<std::int64_t>(i),
                 Rule{rules[i].first->toDouble(), joinsNext ? "" : std::exchange(names, {})});
    }
}

} // namespace

void drawStagePlots(std::span<const TwoMachineStage> stages, const Number& marked, StepWriter& step)
{
    std::vector<FloatStage> rough;
    for (const TwoMachineStage& stage : stages) {
        rough.push_back({stage.p.toDouble(), stage.w.toDouble(), stage.work.toDouble(), stage.left.toDouble(),
                         stage.right.toDouble(), stage.flat.toDouble(), stage.shifts});
    }
    const FloatStage& last = rough.back();
    const JobId job = stages.back().job;
    // T never exceeds half the work; a little more shows the constant part.
    const Range times{0, 0.6 * last.work};
    const std::string index = subscript(stages.size());
    const auto cost = [&](double time) { return costAt(rough, time); };
    const auto middleSlope = [&](double time) { return stages.size() > 1 ? last.w * (2 * time - last.work) : 0; };

    step.panel("cost", Plot{.title = fmt::format("Least cost f{}(t)", index), .xLabel = "M2 stops at t", .x = times});
    step.put("cost/curve", 0, Curve{sampled(times, segments, cost)});
    step.put("cost/middle", 0,
             Curve{sampled({last.left, last.right}, segments / 8, cost), {}, job, Tone::Plain, CurveStyle::Bold});
    step.put("cost/now", 0, Dot{marked.toDouble(), cost(marked.toDouble()), {}, noJob, Tone::Accent});
    drawRules("cost", stages.back(), index, step);

    step.panel("slope",
               Plot{.title = fmt::format("Its derivative f′{}(t)", index), .xLabel = "M2 stops at t", .x = times});
    step.put("slope/curve", 0, Curve{sampled(times, segments, [&](double time) { return derivativeAt(rough, time); })});
    step.put("slope/middle", 0,
             Curve{sampled({last.left, last.right}, 1, middleSlope), {}, job, Tone::Plain, CurveStyle::Bold});
    drawRules("slope", stages.back(), index, step);
}

} // namespace schedex::two_machine
