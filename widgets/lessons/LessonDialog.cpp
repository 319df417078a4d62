#include "widgets/lessons/LessonDialog.h"

#include "core/lab/LessonFigures.h"
#include "core/model/Text.h"
#include "widgets/look/Controls.h"
#include "widgets/look/Words.h"

#include <QLineEdit>
#include <QPlainTextEdit>

#include <algorithm>

namespace schedex {
namespace {

/// The editor shows figures as readers do. A line that comes back unchanged keeps its marks, unless they are outdated.
std::string withMarksKept(const std::string& edited, const Snapshot& snapshot)
{
    const Lesson old = snapshot.isLessonOutdated() ? Lesson{} : snapshot.file.lesson.value_or(Lesson{});
    const std::vector<std::string> marked = split(old.text + "\n" + joined(old.thingsToTry, "\n"), '\n');
    std::vector<std::string> lines = split(edited, '\n');
    for (std::string& line : lines) {
        const auto same =
            std::ranges::find_if(marked, [&](const std::string& each) { return withFiguresShown(each) == line; });
        line = same == marked.end() ? line : *same;
    }
    return joined(lines, "\n");
}

} // namespace

LessonDialog::LessonDialog(DocumentSource& source, QWidget* parent)
    : TypingDialog(tr("Lesson"), parent), m_source(source), m_title(new QLineEdit), m_text(new QPlainTextEdit),
      m_things(new QPlainTextEdit)
{
    const Lesson lesson = source.snapshot()->file.lesson.value_or(Lesson{});
    m_title->setText(qt(source.instance().title));
    m_text->setPlainText(qt(withFiguresShown(lesson.text)));
    m_things->setPlainText(qt(withFiguresShown(joined(lesson.thingsToTry, "\n"))));
    m_text->setTabChangesFocus(true);
    m_things->setTabChangesFocus(true);
    const auto labelled = [](const QString& name, QWidget* editor) {
        editor->setAccessibleName(name);
        return column({plainLabel(name, "heading"), {editor, 1}}, {}, 3);
    };
    QLabel* help = plainLabel(tr("Saving keeps the lesson in the file, with the algorithm, its options, the step on "
                                 "show and the pinned schedules."),
                              "muted");
    help->setWordWrap(true);
    QLabel* warning = plainLabel(
        tr("The table has changed since this was written. Correct its figures: OK takes them as true."), "bad");
    warning->setWordWrap(true);
    setLayout(column({warning,
                      labelled(tr("Title"), m_title),
                      {labelled(tr("Text"), m_text), 1},
                      {labelled(tr("Things to try, one a line"), m_things), 1},
                      help,
                      makeButtons()},
                     {12, 12, 12, 12}, 10));
    warning->setVisible(source.snapshot()->isLessonOutdated());
    resize(520, 440);
}

void LessonDialog::accept()
{
    m_source.edit(tr("Write Lesson"), [this](Snapshot& snapshot) {
        Lesson lesson = snapshot.file.lesson.value_or(Lesson{});
        lesson.text = withMarksKept(m_text->toPlainText().trimmed().toStdString(), snapshot);
        lesson.thingsToTry = split(withMarksKept(m_things->toPlainText().toStdString(), snapshot), '\n');
        std::erase(lesson.thingsToTry, "");
        snapshot.instance().title = m_title->text().trimmed().toStdString();
        lesson.isOutdated = false;
        snapshot.setLesson(lesson.text.empty() && lesson.thingsToTry.empty() ? std::nullopt : std::optional{lesson});
    });
    QDialog::accept();
}

} // namespace schedex
