#include "core/io/common/Files.h"
#include "core/io/json/InstanceJson.h"
#include "tests/gui/explore/Exploring.h"
#include "widgets/import/ImportDialog.h"
#include "widgets/lessons/LessonCard.h"

#include <QFile>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QSpinBox>
#include <QTimer>

namespace schedex {
namespace {

class KeepingWork : public Exploring
{
protected:
    void changeOnDisk(int length)
    {
        InstanceFile other = homework();
        other.instance.jobs[0].p = length;
        folder.write("jobs.json", writeInstanceJson(other));
    }
    void saveAndAnswer(const QString& answer)
    {
        QTimer watch;
        QObject::connect(&watch, &QTimer::timeout, [&] {
            if (const QMessageBox* question = visibleChild<QMessageBox>(window))
                click(buttonNamed(*question, answer));
        });
        watch.start(10);
        pressKey(Qt::CTRL | Qt::Key_S);
        returnToWindow();
    }
    Number lengthOnDisk() const { return readInstanceJson(readFile(path)).instance[0].p; }

    const std::string path = folder.write("jobs.json", writeInstanceJson(homework()));
};

TEST_F(KeepingWork, AFileThatChangesOnDiskIsReadAgainIfNothingIsUnsaved)
{
    openPath(path);
    for (const int length : {20, 21}) {
        changeOnDisk(length);
        EXPECT_TRUE(eventually([&] { return window.instance()[0].p == length; }));
    }
    EXPECT_FALSE(window.isWindowModified());
    changeOnDisk(22);
    pressKey(Qt::CTRL | Qt::Key_S);
    finishReading();
    EXPECT_EQ(lengthOnDisk(), 22);
    EXPECT_EQ(window.instance()[0].p, 22);
}

TEST_F(KeepingWork, SavingOverAnotherProgramsChangeAsksFirst)
{
    openPath(path);
    typeInto(0, 1, "9");
    changeOnDisk(20);
    ASSERT_TRUE(eventually([&] { return window.notices().textOf("disk").contains("jobs.json"); }));
    saveAndAnswer("Cancel");
    EXPECT_EQ(lengthOnDisk(), 20);
    EXPECT_EQ(window.instance()[0].p, 9);
    saveAndAnswer("Overwrite");
    EXPECT_EQ(lengthOnDisk(), 9);
    EXPECT_TRUE(window.notices().textOf("disk").isEmpty());

    typeInto(0, 1, "10");
    changeOnDisk(30);
    ASSERT_TRUE(eventually([&] { return !window.notices().textOf("disk").isEmpty(); }));
    window.settle();
    click(buttonNamed(window, "Reload and Lose Mine"));
    EXPECT_TRUE(eventually([&] { return window.instance()[0].p == 30; }));
}

TEST_F(KeepingWork, AFileThatIsDeletedOrRuinedLeavesTheTable)
{
    openPath(path);
    folder.write("jobs.json", "{");
    ASSERT_TRUE(eventually([&] { return window.notices().textOf("file").contains("Could not read"); }));
    QFile::remove(qt(path));
    EXPECT_TRUE(eventually([&] { return window.isWindowModified(); }));
    pressKey(Qt::CTRL | Qt::Key_S);
    EXPECT_EQ(readInstanceJson(readFile(path)).instance, homework().instance);
}

TEST_F(KeepingWork, NoKeyChangesDataUnseen)
{
    typeInto(0, 1, "3");
    const Instance typed = window.instance();
    window.settle();
    pressKey(Qt::Key_Space);
    EXPECT_TRUE(playback.isPlaying());
    EXPECT_FALSE(table.isBeingTypedIn());
    explore.picker().setFocus();
    pressKey(Qt::Key_Backspace);
    EXPECT_EQ(window.document().snapshot()->rows[1].badCells.size(), 0);
    table.setFocus();
    pressKey(Qt::Key_Delete);
    EXPECT_EQ(window.instance(), typed);
    EXPECT_NE(window.document().snapshot()->rows[1].badCell("p"), nullptr);
}

TEST_F(KeepingWork, UndoWorksFromTheMachinesBox)
{
    awaitChild<QSpinBox>(explore, "Machines").setFocus();
    pressKey(Qt::Key_Up);
    ASSERT_EQ(window.instance().machines, 2);
    pressKey(Qt::CTRL | Qt::Key_Z);
    EXPECT_EQ(window.instance().machines, 1);
    pressKey(Qt::CTRL | Qt::Key_Y);
    EXPECT_EQ(window.instance().machines, 2);
}

TEST_F(KeepingWork, OwnOrdersAreManyAndSurviveEditsAndSaving)
{
    typeOrder("F E D C B A");
    click(buttonNamed(window, "Back to the algorithm"));
    window.settle();
    table.selectJobs({0});
    stage.setFocus();
    pressKey(Qt::CTRL | Qt::Key_Left);
    typeInto(5, 1, "1");
    const Number cost = window.settle()->cost;
    ASSERT_TRUE(window.files().saveTo(qt(path)));
    open({});
    openPath(path);
    EXPECT_EQ(window.document().snapshot()->file.view.ownOrder, "My order 2");
    EXPECT_EQ(window.settle()->cost, cost);
    explore.picker().setCurrentItem(explore.picker().findItems("My order", Qt::MatchExactly).at(0));
    EXPECT_EQ(window.settle()->schedule.front(), (Piece{5, 0, 0, 1}));
    EXPECT_FALSE(window.isWindowModified());
}

TEST_F(KeepingWork, EscapeAsksBeforeItDiscardsALesson)
{
    window.choose("Write a Lesson for This Table");
    QDialog& dialog = activeDialog();
    typeText("My title");
    pressKey(Qt::Key_Escape);
    click(buttonNamed(awaitChild<QMessageBox>(dialog), "Cancel"));
    EXPECT_TRUE(dialog.isVisible());
    EXPECT_EQ(awaitChild<QLineEdit>(dialog, "Title").text(), "My title");
}

TEST_F(KeepingWork, ALessonSavedAfterEditsSaysThatItsFiguresAreOld)
{
    open(lessonFor("block-merge"));
    typeInto(0, 1, "3");
    ASSERT_TRUE(window.files().saveTo(qt(path)));
    openPath(path);
    const auto& card = *window.findChild<LessonCard*>();
    EXPECT_TRUE(card.toPlainText().contains("before it was changed"));
    window.choose("Write a Lesson for This Table");
    QDialog& dialog = activeDialog();
    EXPECT_FALSE(awaitChild<QPlainTextEdit>(dialog, "Text").toPlainText().contains('{'));
    click(buttonNamed(dialog, "OK"));
    EXPECT_FALSE(card.toPlainText().contains("before it was changed"));
}

TEST_F(KeepingWork, ABlockOfAnotherWidthIsPreviewed)
{
    pressKey(Qt::CTRL | Qt::Key_N);
    QGuiApplication::clipboard()->setText("A\t3\t7\t2\nB\t4\t9\t1\n");
    pressKey(Qt::CTRL | Qt::Key_V);
    auto& dialog = awaitChild<ImportDialog>(window);
    EXPECT_TRUE(window.instance().jobs.empty());
    click(buttonNamed(dialog, "Open"));
    finishReading();
    ASSERT_EQ(window.instance().size(), 2);
    EXPECT_EQ(window.instance()[1], (Job{.name = "B", .p = 4, .d = 9}));
}

TEST_F(KeepingWork, AnImportsNoticeEndsWithItsUndoing)
{
    table.setFocus();
    QGuiApplication::clipboard()->setText("Job\tp\tDue\tColour\nA\t3\t7\tred\n");
    pressKey(Qt::CTRL | Qt::Key_V);
    finishReading();
    ASSERT_FALSE(window.notices().textOf("file").isEmpty());
    pressKey(Qt::CTRL | Qt::Key_Z);
    EXPECT_TRUE(window.notices().textOf("file").isEmpty());
}

} // namespace
} // namespace schedex
