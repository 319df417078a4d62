#include "widgets/job_table/JobTable.h"
#include "app/window/explore/ExploreTab.h"
#include "tests/gui/support/TestWindow.h"
#include "tests/support/Instances.h"
#include "widgets/job_table/JobTableView.h"
#include "widgets/look/NoticeBar.h"

#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>
#include <gtest/gtest.h>

namespace schedex {
namespace {

enum TableColumn {
    NameColumn,
    LengthColumn,
    ReleaseColumn,
    DueColumn,
    WeightColumn,
    StartColumn,
    EndColumn,
    DeviationColumn,
    CostColumn
};

class JobTableKeys : public testing::Test
{
protected:
    QPoint centreOf(int row, int column) const { return table.visualRect(table.jobs().index(row, column)).center(); }
    void clickCell(int row, int column, Qt::KeyboardModifiers keys = {})
    {
        QTest::mouseClick(table.viewport(), Qt::LeftButton, keys, centreOf(row, column));
    }
    QString textAt(int row, int column) const { return table.jobs().index(row, column).data().toString(); }
    static void paste(const QString& text)
    {
        QGuiApplication::clipboard()->setText(text);
        pressKey(Qt::CTRL | Qt::Key_V);
    }
    std::string names()
    {
        std::string all;
        for (const Job& job : window.instance().jobs)
            all += job.name + " ";
        return all;
    }

    TestWindow window{{makeInstance(Objective::SquaredDeviation, {{.d = 2}, {.d = 2, .w = 3}, {.d = 9}}),
                       {.algorithm = "block-merge"}}};
    JobTableView& table = window.explore().table().view();
    QAbstractItemModelTester tester{table.model(), QAbstractItemModelTester::FailureReportingMode::Fatal};
};

TEST_F(JobTableKeys, TypingOverACellSolvesAgainAndEnterMovesDown)
{
    EXPECT_EQ(textAt(0, StartColumn), "1/4");
    clickCell(1, DueColumn);
    typeText("16/11\n");
    EXPECT_EQ(window.instance()[1].d, "16/11"_n);
    EXPECT_EQ(table.currentIndex(), table.jobs().index(2, DueColumn));
    EXPECT_EQ(window.settle()->cost, 1 + 3 * square("6/11"_n));
    EXPECT_EQ(textAt(1, DeviationColumn), "6/11");
    EXPECT_EQ(textAt(1, CostColumn), "108/121");
}

TEST_F(JobTableKeys, TabAndEnterAddJobsRowByRow)
{
    clickCell(3, NameColumn);
    typeText("Kim\t2\t0\t7\nLee\t3\t\t2,5\t4\t");
    ASSERT_EQ(names(), "J1 J2 J3 Kim Lee ");
    EXPECT_EQ(window.instance()[3].p, 2);
    EXPECT_EQ(window.instance()[3].d, 7);
    EXPECT_EQ(window.instance()[4].d, "5/2"_n);
    EXPECT_EQ(window.instance()[4].w, 4);
    EXPECT_EQ(table.currentIndex(), table.jobs().index(5, NameColumn));
}

TEST_F(JobTableKeys, AResultThatArrivesWhileTypingKeepsTheText)
{
    clickCell(0, DueColumn);
    typeText("5\n1");
    window.settle();
    typeText("2\n");
    EXPECT_EQ(window.instance()[1].d, 12);
}

TEST_F(JobTableKeys, ABadCellKeepsItsTextAndSaysWhy)
{
    for (const auto& [text, cause] : {std::pair{"0", "greater than 0"},
                                      {"abc", "not a number"},
                                      {"1/0", "divides by zero"},
                                      {"1,234", "two things"}}) {
        clickCell(1, LengthColumn);
        typeText(QString{text} + "\n");
        const QModelIndex cell = table.jobs().index(1, LengthColumn);
        EXPECT_EQ(cell.data().toString(), text);
        EXPECT_TRUE(cell.data(JobTableModel::isBadRole).toBool());
        EXPECT_TRUE(cell.data(Qt::ToolTipRole).toString().contains(cause)) << text;
        EXPECT_EQ(window.instance()[1].p, 1);
        pressKey(Qt::CTRL | Qt::Key_Z);
        EXPECT_EQ(textAt(1, LengthColumn), "1");
    }
}

TEST_F(JobTableKeys, NamesMustDifferButAPasteMaySwapThem)
{
    clickCell(0, NameColumn);
    typeText("J3\n");
    EXPECT_EQ(names(), "J1 J2 J3 ");
    EXPECT_TRUE(table.jobs().index(0, NameColumn).data(JobTableModel::isBadRole).toBool());
    clickCell(0, NameColumn);
    paste("J2\nJ1\n");
    EXPECT_EQ(names(), "J2 J1 J3 ");
    EXPECT_FALSE(table.jobs().index(0, NameColumn).data(JobTableModel::isBadRole).toBool());
}

TEST_F(JobTableKeys, OneValueFillsTheSelectionInOneUndoStep)
{
    const Instance before = window.instance();
    clickCell(0, WeightColumn);
    clickCell(2, WeightColumn, Qt::ShiftModifier);
    window.document().edit(
        "Fill", [](Snapshot& snapshot) { snapshot.instance().jobs[0].r = snapshot.instance().jobs[2].r = 1; });
    EXPECT_FALSE(textAt(0, StartColumn).isEmpty()) << "results must not blink";
    pressKey(Qt::CTRL | Qt::Key_Z);
    typeText("7\n");
    EXPECT_TRUE(allEqual(window.instance(), &Job::w, 7));
    pressKey(Qt::CTRL | Qt::Key_Z);
    EXPECT_EQ(window.instance(), before);
    pressKey(Qt::CTRL | Qt::Key_Y);
    EXPECT_TRUE(allEqual(window.instance(), &Job::w, 7));
}

TEST_F(JobTableKeys, RangesGoToAndFromASpreadsheet)
{
    clickCell(2, DueColumn);
    paste("0.5\t2\r\n16/11\t3\r\n");
    ASSERT_EQ(window.instance().size(), 4);
    EXPECT_EQ(window.instance()[3].d, "16/11"_n);
    pressKey(Qt::CTRL | Qt::Key_C);
    EXPECT_EQ(QGuiApplication::clipboard()->text(), "0.5\t2\n16/11\t3\n");
    clickCell(0, WeightColumn);
    paste("1\t2\t3\n");
    EXPECT_TRUE(window.notices().textOf("file").contains("left out"));
}

TEST_F(JobTableKeys, DuplicateDeleteAndMoveAreUndoneExactly)
{
    const Snapshot before = *window.document().snapshot();
    clickCell(1, DueColumn);
    pressKey(Qt::CTRL | Qt::Key_D);
    EXPECT_EQ(names(), "J1 J2 J4 J3 ");
    EXPECT_EQ(window.instance()[2].w, 3);
    pressKey(Qt::ALT | Qt::Key_Up);
    EXPECT_EQ(names(), "J1 J4 J2 J3 ");
    clickCell(0, DueColumn);
    pressKey(Qt::CTRL | Qt::Key_Delete);
    pressKey(Qt::CTRL | Qt::Key_J);
    EXPECT_EQ(names(), "J4 J5 J2 J3 ");
    for (int step = 0; step < 4; ++step)
        pressKey(Qt::CTRL | Qt::Key_Z);
    EXPECT_TRUE(*window.document().snapshot() == before);
    EXPECT_FALSE(window.document().isModified());
}

TEST_F(JobTableKeys, DraggingARowNumberReordersAndTheJobKeepsItsColour)
{
    const int colour = window.document().snapshot()->colourOf(0);
    drag(*table.verticalHeader()->viewport(), {5, centreOf(0, 0).y()}, {5, centreOf(2, 0).y() + 6});
    EXPECT_EQ(names(), "J2 J3 J1 ");
    EXPECT_EQ(window.document().snapshot()->colourOf(2), colour);
    EXPECT_EQ(window.focus().selected(), Order{2});
}

TEST_F(JobTableKeys, DeleteDoesNothingWhileAnotherTabIsOnShow)
{
    const Instance before = window.instance();
    clickCell(1, WeightColumn);
    pressKey(Qt::CTRL | Qt::Key_3);
    pressKey(Qt::Key_Delete);
    EXPECT_EQ(window.instance(), before);
    pressKey(Qt::CTRL | Qt::Key_1);
    pressKey(Qt::Key_Delete);
    EXPECT_EQ(window.instance()[1].w, 1);
}

TEST_F(JobTableKeys, ShowsOnlyTheColumnsThatTheObjectiveReads)
{
    QComboBox* objective = window.findChildren<QComboBox*>().first();
    for (QComboBox* box : window.findChildren<QComboBox*>())
        objective = box->accessibleName() == "Objective" && box->isVisible() ? box : objective;
    objective->setFocus();
    pressKey(Qt::Key_Down);
    EXPECT_EQ(window.instance().objective, Objective::EarlinessTardiness);
    EXPECT_EQ(table.jobs().headerData(WeightColumn, Qt::Horizontal, Qt::DisplayRole).toString(), "α");
    EXPECT_EQ(window.document().snapshot()->file.view.algorithm, "auto");
    EXPECT_EQ(window.settle()->status, Status::Optimal);
}

} // namespace
} // namespace schedex
