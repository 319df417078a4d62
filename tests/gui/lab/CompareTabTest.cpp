#include "widgets/compare/CompareTab.h"

#include "app/window/explore/ExploreTab.h"
#include "core/lab/Generators.h"
#include "tests/gui/support/LabSupport.h"
#include "tests/support/Instances.h"
#include "widgets/compare/ResultTable.h"
#include "widgets/compare/ScheduleLane.h"
#include "widgets/compare/ScheduleStack.h"
#include "widgets/compare/SeriesPlot.h"
#include "widgets/gantt/GanttChart.h"
#include "widgets/look/Facts.h"

#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QDialog>
#include <QHeaderView>
#include <QLabel>
#include <QtTest/QAbstractItemModelTester>
#include <gtest/gtest.h>

namespace schedex {
namespace {

/// Earliest due date costs 9 where 3 is possible, and both run the third job last.
InstanceFile threeJobs()
{
    return {makeInstance(Objective::WeightedTardiness,
                         {{.p = 2, .d = 1, .w = 1}, {.p = 2, .d = 2, .w = 4}, {.p = 3, .d = 9}})};
}

class Comparing : public testing::Test
{
protected:
    void compare(const std::vector<Contender>& contenders)
    {
        tab.setContenders(contenders);
        pressKey(Qt::CTRL | Qt::Key_2);
        settle(contenders.size());
    }

    void settle(std::size_t entries)
    {
        ASSERT_TRUE(eventually([&] {
            return tab.comparison().snapshot == window.document().snapshot() &&
                   tab.comparison().entries.size() == entries && !tab.comparison().isRunning();
        }));
        window.settle();
    }

    QString cell(int row, int column) const { return table.model()->index(row, column).data().toString(); }
    GanttChart& chart(int series) const { return stack.lanes().at(series)->chart(); }

    TestWindow window{threeJobs()};
    CompareTab& tab = *window.findChild<CompareTab*>();
    ScheduleStack& stack = *tab.findChild<ScheduleStack*>();
    ResultTable& table = *tab.findChild<ResultTable*>();
    QAbstractItemModelTester tester{table.model(), QAbstractItemModelTester::FailureReportingMode::Fatal};
};

TEST_F(Comparing, BeginsWithSuggestionsAndFollowsTheTicks)
{
    pressKey(Qt::CTRL | Qt::Key_2);
    settle(3);
    EXPECT_EQ(tab.comparison().reference->kind, ReferenceKind::Optimum);
    EXPECT_EQ(namelessControls(tab), QStringList{});
    pointAtAlgorithm(tab, "lpt");
    pressKey(Qt::Key_Space);
    settle(4);
    EXPECT_EQ(stack.lanes().size(), 4U);
}

TEST_F(Comparing, ShowsCostsGapsAndTheJobsThatDiffer)
{
    compare({{"edd"}, {"exact"}});
    EXPECT_EQ(table.model()->headerData(2, Qt::Horizontal).toString(), "Gap to\noptimum");
    EXPECT_EQ((QStringList{cell(0, 1), cell(0, 2), cell(1, 1), cell(1, 3)}),
              (QStringList{"9", "200%", "3", "optimal"}));
    for (const Placed<Bar>& bar : chart(0).model().frame.bars)
        EXPECT_EQ(bar.item.tone == Tone::Muted, bar.item.job == 2);
    EXPECT_EQ(tab.comparison().entries[0].outOfOrder.size(), 1U);
    EXPECT_EQ(awaitChild<SeriesPlot>(tab, "Cost per job").figure().marks.size(), 6U);
    EXPECT_EQ(awaitChild<SeriesPlot>(tab, "Best cost against time").figure().lines.size(), 2U);
    EXPECT_EQ(awaitChild<SeriesPlot>(tab, "Cost per job").findChildren<QCPBars*>().size(), 2);

    QHeaderView& header = *table.horizontalHeader();
    QTest::mouseClick(header.viewport(), Qt::LeftButton, {}, {header.sectionViewportPosition(1) + 15, 5});
    EXPECT_EQ(cell(0, 1), "3");
    table.setCurrentSeries(0);
    table.setFocus();
    pressKey(Qt::CTRL | Qt::Key_C);
    EXPECT_TRUE(QApplication::clipboard()->text().contains("\t9\t200%\t"));
}

TEST_F(Comparing, OffersItsChartsAndPlotsForExport)
{
    compare({{"edd"}, {"exact"}});
    ASSERT_EQ(tab.figures().size(), 3U);
    for (const NamedFigure& figure : tab.figures())
        EXPECT_FALSE(imageOf(figure.make(), 1).allGray()) << figure.name.toStdString();
}

TEST_F(Comparing, SharesTheHoveredJobAndTheTimeAxis)
{
    compare({{"edd"}, {"exact"}});
    const QPoint bar = chart(0).geometryOfRows().rectOf(chart(0).model().frame.bars[1]).center().toPoint();
    hoverAt(chart(0), bar);
    EXPECT_EQ(window.focus().hovered(), 1);
    auto& costs = awaitChild<SeriesPlot>(tab, "Cost per job");
    hoverAt(costs, costs.boxOf(costs.figure().marks.front()).center().toPoint());
    EXPECT_EQ(window.focus().hovered(), 0);

    const QCPRange before = chart(1).xAxis->range();
    EXPECT_EQ(before, chart(0).xAxis->range());
    EXPECT_NEAR(before.upper, 9, 0.5);
    drag(chart(0), bar, bar + QPoint{80, 0});
    EXPECT_LT(chart(1).xAxis->range().lower, before.lower);
    EXPECT_EQ(chart(1).xAxis->range(), chart(0).xAxis->range());
}

TEST_F(Comparing, KeepsTheTimeLabelsInSightWhenTheChartsScroll)
{
    const auto ruler = [&] { return stack.findChild<GanttChart*>(QString{}, Qt::FindDirectChildrenOnly); };
    compare({{"edd"}, {"spt"}});
    EXPECT_TRUE(ruler()->isHidden());
    compare({{"edd"}, {"spt"}, {"lpt"}, {"wspt"}, {"fcfs"}, {"atc"}, {"exact"}});
    chart(0).zoom(2);
    EXPECT_TRUE(ruler()->isVisible());
    EXPECT_EQ(ruler()->xAxis->range(), chart(0).xAxis->range());
    EXPECT_TRUE(eventually([&] { return ruler()->width() == chart(0).width(); }));
}

TEST_F(Comparing, ALongSentenceIsCutWhereAFactWouldBeLeftOut)
{
    compare({{"edd"}});
    stack.playback().seek(1);
    const QList<QLabel*> labels = stack.lanes().at(0)->findChildren<QLabel*>();
    const auto remark = std::ranges::find_if(labels, [](QLabel* label) { return label->text().startsWith("step 1"); });
    ASSERT_NE(remark, labels.end());
    const QFontMetrics metrics = window.fontMetrics();
    const auto halved = [&](const QString& line) {
        return fittedLine(line, metrics, metrics.horizontalAdvance(line) / 2);
    };
    EXPECT_TRUE(halved((*remark)->text()).contains("At time 0"));
    EXPECT_EQ(halved(joinedFacts({"1 block", "states kept: 12345678901234567890"})), joinedFacts({"1 block", "…"}));
}

TEST_F(Comparing, RefreshesAfterAnEditAndKeepsAPinnedSchedule)
{
    compare({{"edd"}, {"exact"}});
    click(buttonNamed(*stack.lanes()[1], "Pin"));
    settle(3);
    auto& jobs = awaitChild<QTableView>(tab, "Values of the jobs");
    jobs.setFocus();
    jobs.setCurrentIndex(jobs.model()->index(0, 4));
    typeText("10\n");
    settle(3);
    EXPECT_EQ((QStringList{cell(0, 1), cell(1, 1), cell(2, 1), cell(2, 3)}), (QStringList{"18", "18", "30", "pinned"}));

    window.document().edit("Lengthen", [](Snapshot& snapshot) { snapshot.instance().jobs[0].p = 5; });
    settle(3);
    EXPECT_EQ((QStringList{cell(2, 1), cell(2, 3)}), (QStringList{"61", "pinned, re-timed"}));
    click(buttonNamed(*stack.lanes()[2], "Pin"));
    settle(2);
}

TEST_F(Comparing, KeepsItsTicksForANewRandomTable)
{
    const std::vector<Contender> ticked{{"spt"}, {"lpt"}};
    compare(ticked);
    pressKey(Qt::CTRL | Qt::Key_R);
    click(buttonNamed(awaitChild<QDialog>(window), "Create"));
    ASSERT_TRUE(eventually([&] { return window.instance().size() > 3; }));
    settle(2);
    EXPECT_EQ(tab.contenders(), ticked);
}

TEST_F(Comparing, GivesThePlayingChartsTheRoomOfTheFinalFigures)
{
    compare({{"edd"}, {"spt"}, {"exact"}});
    ASSERT_TRUE(eventually([&] {
        return std::ranges::all_of(tab.comparison().entries, [](const auto& entry) { return entry.trace != nullptr; });
    }));
    const int before = chart(0).height();
    chart(0).setFocus();
    pressKey(Qt::Key_Home);
    EXPECT_FALSE(table.isVisible());
    EXPECT_TRUE(eventually([&] { return chart(0).height() > 1.4 * before; }));
    pressKey(Qt::Key_End);
    EXPECT_TRUE(table.isVisible());
}

TEST_F(Comparing, HoldsAnAlgorithmAgainstItsOwnVariant)
{
    compare({{"straddler-fptas"}});
    pointAtAlgorithm(tab, "straddler-fptas");
    click(buttonNamed(tab, "Add a Variant"));
    typeText("0\n");
    EXPECT_EQ(tab.contenders().at(1).options, Options{});
    pressKey(Qt::CTRL | Qt::Key_A);
    typeText("3\n");
    EXPECT_EQ(contenderId(tab.contenders().at(1)), "straddler-fptas:epsilon=3");
    EXPECT_TRUE(eventually([&] { return cell(1, 0).endsWith("(ε 3)"); }));
}

TEST_F(Comparing, SaysInPlaceWhyAnAlgorithmDoesNotApply)
{
    compare({{"baptiste"}, {"edd"}});
    EXPECT_TRUE(cell(0, 1).startsWith("Needs equal lengths"));
    EXPECT_EQ(table.model()->headerData(2, Qt::Horizontal).toString(), "Gap to\nbest");
}

TEST_F(Comparing, PlaysTheAnimationsTogether)
{
    compare({{"edd"}, {"wspt"}});
    ASSERT_TRUE(eventually([&] { return tab.comparison().entries[0].trace && tab.comparison().entries[1].trace; }));
    const auto placed = [&](int series) { return std::ranges::count_if(chart(series).model().frame.bars, isSettled); };
    chart(0).setFocus();
    pressKey(Qt::Key_Home);
    EXPECT_EQ(placed(0) + placed(1), 0);
    for (int step = 0; step < 3; ++step)
        pressKey(Qt::Key_Right);
    EXPECT_TRUE(eventually([&] { return placed(0) > 0 && placed(1) > 0; }));
    pressKey(Qt::Key_End);
    EXPECT_EQ(placed(0) + placed(1), 6);
}

TEST_F(Comparing, OpensAScheduleInExplore)
{
    compare({{"edd"}, {"wspt"}});
    QTest::mouseDClick(&chart(1), Qt::LeftButton);
    EXPECT_EQ(window.currentTab(), &window.explore());
    EXPECT_EQ(window.settle()->algorithm, "wspt");

    compare({{"edd"}, {"wspt"}});
    table.setCurrentSeries(0);
    QTest::keyClick(&table, Qt::Key_Return);
    EXPECT_EQ(window.settle()->algorithm, "edd");
}

TEST_F(Comparing, StopsALongRunAndKeepsTheOthers)
{
    InstanceFile hard{generate({"tardiness", {{"jobs", 300}, {"machines", 3}, {"release-range", 1}}})};
    hard.view.algorithm = "edd";
    window.open(hard, {});
    tab.setContenders({{"edd"}, {"exact"}});
    pressKey(Qt::CTRL | Qt::Key_2);
    ASSERT_TRUE(eventually([&] { return tab.comparison().isRunning() && !tab.comparison().entries[0].running; }));
    click(buttonNamed(tab, "Stop"));
    settle(2);
    EXPECT_FALSE(tab.comparison().entries[0].result->cutShort);
    EXPECT_NE(tab.comparison().reference->kind, ReferenceKind::Optimum);
}

} // namespace
} // namespace schedex
