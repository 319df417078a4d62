#include "app/cli/CommandLine.h"
#include "app/graphical/GraphicalCommands.h"
#include "core/io/common/Files.h"
#include "core/io/json/InstanceJson.h"
#include "tests/gui/support/TestWindow.h"
#include "tests/support/CommandRun.h"
#include "tests/support/Instances.h"
#include "widgets/export/Gif.h"
#include "widgets/export/RunExport.h"
#include "widgets/look/Words.h"

#include <QClipboard>
#include <QImageReader>
#include <QLineEdit>
#include <QMenu>
#include <QPainter>
#include <QTimer>
#include <QXmlStreamReader>
#include <gtest/gtest.h>

#include <sstream>

namespace schedex {
namespace {

class Export : public testing::Test
{
protected:
    Export()
    {
        file.instance.jobs[0].name = "<b>&";
        file.instance.jobs[1].name = "\\x_1%";
        file.instance.jobs[2].name = "=1+1";
    }

    int render(const std::string& output, std::vector<std::string> flags = {})
    {
        flags.insert(flags.begin(),
                     {"render", folder.write("in.json", writeInstanceJson(file)), "--output", folder.path(output)});
        std::ostringstream out;
        return runCommandLine(flags, out, messages, [] { return GraphicalCommands{{}, {renderCommand()}}; });
    }
    QString contentOf(const std::string& output) const
    {
        return QString::fromLatin1(QByteArray::fromStdString(readFile(folder.path(output))));
    }

    ScratchFolder folder;
    InstanceFile file{makeInstance(Objective::SquaredDeviation, {{.d = 2}, {.d = 2, .w = 3}, {.d = 5}}),
                      {.algorithm = "block-merge"}};
    std::ostringstream messages;
};

TEST_F(Export, APngShowsTheBarsInTheJobsColours)
{
    ASSERT_EQ(render("chart.png"), 0);
    const QImage image{qt(folder.path("chart.png"))};
    QSet<QRgb> colours;
    for (int y = 0; y < image.height(); y += 5) {
        for (int x = 0; x < image.width(); x += 5)
            colours << image.pixel(x, y);
    }
    for (const QRgb fill : {0xFF77AADDU, 0xFFEE8866U, 0xFF44BB99U})
        EXPECT_TRUE(colours.contains(fill));
}

TEST_F(Export, NamesStayTextInSvgAndTikz)
{
    ASSERT_EQ(render("step.svg", {"--step", "4"}), 0);
    QXmlStreamReader xml{QByteArray::fromStdString(readFile(folder.path("step.svg")))};
    QStringList texts;
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"text")
            texts << xml.readElementText();
    }
    EXPECT_FALSE(xml.hasError());
    for (const Job& job : file.instance.jobs)
        EXPECT_TRUE(texts.contains(qt(job.name))) << job.name;

    ASSERT_EQ(render("chart.tex"), 0);
    EXPECT_TRUE(contentOf("chart.tex").contains(R"({\textless{}b\textgreater{}\&})"));
    EXPECT_TRUE(contentOf("chart.tex").contains(R"({\textbackslash{}x\_1\%})"));
}

TEST_F(Export, SlidesHaveAPagePerStepAndTheGifAFramePerGlide)
{
    const auto steps = std::ssize(solve(file.instance, "block-merge", {.trace = true}).trace->steps);
    ASSERT_EQ(render("slides.pdf", {"--slides"}), 0);
    EXPECT_EQ(contentOf("slides.pdf").count("/Type /Page\n"), steps);
    EXPECT_TRUE(contentOf("slides.pdf").contains("/FontDescriptor"));
    ASSERT_EQ(render("run.gif"), 0);
    EXPECT_GT(QImageReader{qt(folder.path("run.gif"))}.imageCount(), 3 * steps);
}

TEST_F(Export, AGifPlaysBackItsFramesForEver)
{
    // The last frame repeats the one before it.
    const auto frame = [](int number) {
        QImage image{40, 30, QImage::Format_RGB32};
        image.fill(Qt::white);
        QPainter{&image}.fillRect(10 * std::min(number, 2), 5, 15, 10, Qt::red);
        return GifFrame{image, 5 + number};
    };
    const QString path = qt(folder.path("frames.gif"));
    ASSERT_TRUE(writeGif(4, frame, path, {}));
    QImageReader reader{path};
    EXPECT_EQ(reader.loopCount(), -1);
    for (int number = 0; number < 4; ++number) {
        EXPECT_TRUE(reader.read().convertToFormat(QImage::Format_RGB32) == frame(number).image) << number;
        EXPECT_EQ(reader.nextImageDelay(), 10 * frame(number).centiseconds);
    }
}

TEST_F(Export, AStoppedExportLeavesTheOldFile)
{
    const auto snapshot = std::make_shared<const Snapshot>(file);
    const auto result = std::make_shared<const Result>(solve(file.instance, "block-merge", {.trace = true}));
    for (const auto write : {writeAnimation, writeSlides}) {
        const std::string path = folder.write("old", "old");
        EXPECT_FALSE(write(snapshot, result, qt(path), [](int done, int) { return done < 2; }));
        EXPECT_EQ(readFile(path), "old");
    }
}

TEST_F(Export, PanelsComparisonsAndDataAreWritten)
{
    EXPECT_EQ(render("panel.svg", {"--panel", "1"}), 0);
    EXPECT_EQ(render("both.svg", {"--compare", "edd,block-merge"}), 0);
    EXPECT_TRUE(contentOf("both.svg").contains("Block merging: 3/4"));
    EXPECT_EQ(render("schedule.csv"), 0);
    EXPECT_EQ(render("schedule.json"), 0);
    EXPECT_TRUE(contentOf("schedule.json").contains(R"("cost": "3/4")"));
}

TEST_F(Export, WrongUsageNamesTheCause)
{
    EXPECT_EQ(render("chart.bmp"), BadInput);
    EXPECT_EQ(render("chart.png", {"--step", "999"}), BadInput);
    EXPECT_EQ(render("chart.png", {"--slides"}), BadInput);
    EXPECT_EQ(render("missing/chart.png"), BadInput);
    EXPECT_EQ(render("chart.png", {"--algorithm", "transfer"}), DoesNotApply);
    for (const char* cause :
         {"must end in .png", "--step: \"999\"", "must end in .pdf", "cannot be written", "needs the objective"})
        EXPECT_NE(messages.str().find(cause), std::string::npos) << cause;
}

TEST_F(Export, TheWindowExportsThroughItsMenuAndCopiesAnImage)
{
    TestWindow window{file};
    pressKey(Qt::CTRL | Qt::SHIFT | Qt::Key_C);
    EXPECT_FALSE(QGuiApplication::clipboard()->image().isNull());

    for (QMenu* menu : window.findChildren<QMenu*>()) {
        if (menu->title() == "&Export")
            Q_EMIT menu->aboutToShow();
    }
    QTimer::singleShot(0, [this] {
        auto* name = QApplication::activeModalWidget()->findChild<QLineEdit*>("fileNameEdit");
        name->setText(qt(folder.path("from-menu.svg")));
        QTest::keyClick(name, Qt::Key_Return);
    });
    window.choose("Chart");
    EXPECT_TRUE(contentOf("from-menu.svg").startsWith("<svg"));
}

} // namespace
} // namespace schedex
