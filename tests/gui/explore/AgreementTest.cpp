#include "core/algorithms/Registry.h"
#include "core/lab/Generators.h"
#include "core/model/Evaluator.h"
#include "tests/gui/explore/Exploring.h"
#include "widgets/compare/CompareTab.h"
#include "widgets/lessons/LessonCard.h"
#include "widgets/panels/PanelView.h"
#include "widgets/player/MeasureStrip.h"
#include "widgets/player/PseudocodeView.h"
#include "widgets/scene/GlidingLabel.h"

#include <QSpinBox>

namespace schedex {
namespace {

class Agreeing : public Exploring
{
protected:
    Schedule drawn() const
    {
        Schedule bars;
        for (const Placed<Bar>& bar : stage.chart().model().frame.bars) {
            if (isSettled(bar))
                bars.push_back({bar.item.job, bar.item.machine, bar.item.start, bar.item.end});
        }
        return bars;
    }

    void expectTableToMatch(const Schedule& bars)
    {
        const std::vector<JobOutcome> jobs = outcomesOf(window.instance(), bars);
        for (JobId job = 0; job < window.instance().size(); ++job) {
            const bool isPlaced = jobs[job].pieces > 0;
            EXPECT_EQ(cell(job, "End").toStdString(), isPlaced ? jobs[job].end.toBrief() : "");
            EXPECT_EQ(cell(job, "Cost").toStdString(), isPlaced ? jobs[job].cost.toBrief() : "");
            if (isPlaced && window.instance().machines > 1 &&
                !window.document().snapshot()->rows[job].badCell("machine")) {
                EXPECT_TRUE(cell(job, "M").endsWith(QString::number(jobs[job].machine + 1)));
            }
        }
    }

    void expectPanelsToMatch(const Result& result, const Schedule& bars)
    {
        ASSERT_EQ(playback.stepCount(), result.trace ? std::ssize(result.trace->steps) : 0);
        EXPECT_EQ(window.findChild<PseudocodeView*>()->count(), std::ssize(result.pseudocode));
        std::vector<PanelFrame> expected;
        if (result.trace)
            expected = panelFrames(still(Replay{*result.trace}.seek(playback.stepNumber())), result.trace->panels);
        ASSERT_GE(stage.panels().size(), expected.size());
        for (std::size_t place = 0; place < expected.size(); ++place) {
            const PanelFrame& panel = stage.panels()[place]->frame();
            EXPECT_EQ(panel.rows, expected[place].rows);
            EXPECT_EQ(panel.title(), expected[place].title());
            if (panel.title() == "Blocks" && result.algorithm == "block-merge" && !explore.stepOnShow()) {
                EXPECT_EQ(panel.rows.size(), blocksOf(bars).size());
            }
        }
    }

    void expectAgreement()
    {
        const Result* result = window.settle();
        Schedule bars = drawn();
        expectTableToMatch(bars);
        const QString measures = window.findChild<MeasureStrip*>()->accessibleDescription();
        if (!result) {
            EXPECT_EQ(headline().toStdString(), "No schedule");
            EXPECT_TRUE(bars.empty() && stage.panels().empty() && measures.isEmpty());
            return;
        }
        ASSERT_EQ(stage.chart().model().instance(), window.instance());
        const QString cost = shown(costOf(window.instance(), bars));
        EXPECT_TRUE(bars.empty() ? headline().startsWith("No job") : headline().section(' ', 1, 1) == cost)
            << headline().toStdString() << " over a chart that costs " << cost.toStdString();
        normalise(bars);
        expectPanelsToMatch(*result, bars);
        if (explore.stepOnShow()) {
            EXPECT_FALSE(headline().contains("optimal"));
            EXPECT_TRUE(measures.isEmpty());
        } else {
            EXPECT_EQ(bars, result->schedule);
            EXPECT_EQ(measures, measuresInWords(measuresOf(window.instance(), bars)).join(", "));
        }
    }

    void expectCompareToAgree()
    {
        auto& compare = *window.findChild<CompareTab*>();
        pressKey(Qt::CTRL | Qt::Key_2);
        // Settling turns the event loop, which may replace the comparison, so it cannot be done among its entries.
        const Result* shownInExplore = window.settle();
        ASSERT_TRUE(eventually([&] { return compare.comparison().snapshot == window.document().snapshot(); }));
        for (const ComparisonEntry& entry : compare.comparison().entries) {
            if (entry.result) {
                EXPECT_EQ(whyInfeasible(window.instance(), entry.result->schedule), std::nullopt);
            }
            if (entry.isOwnOrder && entry.name == qt(window.document().snapshot()->file.view.ownOrder) &&
                shownInExplore) {
                EXPECT_EQ(entry.result.value().cost, shownInExplore->cost);
            }
        }
        pressKey(Qt::CTRL | Qt::Key_1);
    }

    void act(Random& random)
    {
        static const std::vector<std::string> lessons{"block-merge", "transfer",    "edd",      "spt",
                                                      "kanet",       "two-machine", "baptiste", "atc"};
        const int jobs = window.instance().size();
        const int job = static_cast<int>(random.below(std::max(1, jobs)));
        const auto onChart = [&](QKeyCombination key) {
            stage.setFocus();
            pressKey(key);
        };
        switch (random.below(16)) {
        case 0:
            return open(lessonFor(lessons[random.below(lessons.size())]));
        case 1:
            return pressKey(Qt::CTRL | Qt::Key_Z);
        case 2:
            return pressKey(random.below(2) == 0 ? Qt::CTRL | Qt::Key_Y : Qt::CTRL | Qt::Key_Z);
        case 3:
            return expectCompareToAgree();
        case 4:
            table.selectJobs({job});
            return pressKey(jobs > 7 || (jobs > 2 && random.below(2) == 0) ? Qt::CTRL | Qt::Key_Delete
                                                                           : Qt::CTRL | Qt::Key_D);
        case 5:
            awaitChild<QSpinBox>(explore, "Machines").setFocus();
            return pressKey(window.instance().machines > 1 ? Qt::Key_Down : Qt::Key_Up);
        case 6:
            table.selectJobs({job});
            return onChart(random.below(2) == 0 ? Qt::CTRL | Qt::Key_Left : Qt::CTRL | Qt::Key_Right);
        case 7:
        case 8: {
            const int place = static_cast<int>(random.below(std::min(9, explore.picker().count())));
            if (explore.picker().item(place)->flags().testFlag(Qt::ItemIsSelectable))
                explore.picker().setCurrentRow(place, QItemSelectionModel::ClearAndSelect);
            return;
        }
        case 9:
            return onChart(Qt::Key_End);
        case 10:
        case 11:
        case 12:
            return playback.seek(static_cast<double>(random.below(playback.stepCount() + 1)));
        default:
            typeInto(job, 1 + static_cast<int>(random.below(table.jobs().editableColumns() - 1)),
                     QString::number(1 + random.below(12)) + (random.below(4) == 0 ? ".5" : ""));
        }
    }
};

TEST_F(Agreeing, AfterEachOfHundredsOfRandomActions)
{
    Random random{1};
    int midway = 0;
    for (int action = 0; action < 500 && !HasFailure(); ++action) {
        SCOPED_TRACE(testing::Message{} << "action " << action);
        act(random);
        expectAgreement();
        midway += explore.stepOnShow() ? 1 : 0;
    }
    EXPECT_GT(midway, 50);
}

TEST_F(Agreeing, AfterTheFirstLessonsThreeTries)
{
    open(lessonFor("block-merge"));
    window.document().edit("Try", [](Snapshot& snapshot) {
        snapshot.setValue(5, &Job::w, 20);
        snapshot.moveJobs({2}, 0);
        snapshot.instance().integerTimes = true;
    });
    expectAgreement();
    EXPECT_EQ(blocksOf(window.settle()->schedule).size(), 2);
}

TEST_F(Agreeing, WhileAProbeIsDraggedAlongAPlot)
{
    open(lessonFor("transfer"));
    const QString optimum = headline();
    PanelView& plot = *stage.panels().front();
    pressAt(plot, plot.rect().center());
    moveHeld(plot, plot.rect().center(), {plot.width() * 9 / 10, plot.height() / 2});
    ASSERT_NE(playback.probeText(), nullptr);
    EXPECT_EQ(headline(), "Cost " + shown(costOf(window.instance(), drawn())) + " at this step");
    expectTableToMatch(drawn());
    releaseAt(plot, plot.rect().center());
    playback.seek(playback.stepCount());
    EXPECT_EQ(headline(), optimum);
}

TEST_F(Agreeing, OnThePseudocodeOfARunThatIsNotRecorded)
{
    Instance instance = generate({.kind = "tardiness", .values = {{"jobs", 45}}});
    const Result traced = solve(instance, "exact", {.trace = true});
    open({instance, {"exact"}});
    ASSERT_EQ(window.settle()->trace, nullptr);
    EXPECT_EQ(window.settle()->pseudocode, traced.trace->pseudocode);
    EXPECT_NE(window.settle()->pseudocode, algorithmById("exact").pseudocode);
}

TEST_F(Agreeing, AnEditKeepsTheStepAndAnotherAlgorithmDoesNot)
{
    playback.seek(3);
    typeInto(0, 1, "3");
    window.settle();
    EXPECT_EQ(explore.stepOnShow(), 3);
    explore.picker().setCurrentItem(explore.picker().itemFor("spt"));
    window.settle();
    EXPECT_EQ(explore.stepOnShow(), std::nullopt);
}

TEST_F(Agreeing, PredictingHidesTheLessonsFigures)
{
    open(lessonFor("block-merge"));
    const auto& card = *window.findChild<LessonCard*>();
    stage.setFocus();
    pressKey(Qt::Key_Q);
    pressKey(Qt::Key_Home);
    EXPECT_TRUE(card.toPlainText().contains("has ? blocks and costs ?"));
    pressKey(Qt::Key_End);
    EXPECT_TRUE(card.toPlainText().contains("costs 24"));
}

TEST_F(Agreeing, ThousandsOfJobsPlayInCloseUp)
{
    open({generate({.kind = "tardiness", .values = {{"jobs", 5000}}}), {"edd"}});
    stage.setFocus();
    pressKey(Qt::Key_Space);
    ASSERT_TRUE(eventually([&] { return playback.trace() != nullptr; }));
    for (const int step : {5, 300}) {
        playback.seek(step);
        stage.chart().replot();
        const Placed<Bar>& last = std::ranges::max_element(stage.chart().model().frame.bars, {}, &Placed<Bar>::to)[0];
        EXPECT_TRUE(stage.chart().xAxis->range().contains(last.from));
        EXPECT_GT(stage.chart().geometryOfRows().pixelsPerUnit() * stage.chart().model().meanLength, 15);
    }
    pressKey(Qt::Key_End);
    EXPECT_GT(stage.chart().xAxis->range().size(), total(window.instance(), &Job::p).toDouble());
}

TEST(GlidingLabel, StatesWhereItsMarkIs)
{
    const Scene empty;
    const Blend quarter{empty, empty, 0.25};
    EXPECT_EQ(glidingLabel(quarter, "t = 24", "t = 20", {{24, 20}}), "t = ≈23.0");
    EXPECT_EQ(glidingLabel(quarter, "J2 at 1/2 costs 9", "J2 at 9/2 costs 1", {{0.5, 4.5}}), "J2 at ≈1.5 costs …");
    EXPECT_EQ(glidingLabel(quarter, "block 2", "block 2", {{2, 6}}), "block 2");
    EXPECT_EQ(glidingLabel({empty, empty, 1}, "t = 24", "t = 20", {{24, 20}}), "t = 20");
}

} // namespace
} // namespace schedex
