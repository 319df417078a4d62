#include "widgets/lessons/LessonDialog.h"

#include "core/model/Text.h"
#include "widgets/look/Controls.h"
#include "widgets/look/Words.h"

#include <QDialogButtonBox>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace schedex {

LessonDialog::LessonDialog(DocumentSource& source, QWidget* parent)
    : QDialog(parent), m_source(source), m_title(new QLineEdit), m_text(new QPlainTextEdit),
      m_things(new QPlainTextEdit)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Lesson"));
    const Lesson lesson = source.snapshot()->file.lesson.value_or(Lesson{});
    m_title->setText(qt(source.instance().title));
    m_text->setPlainText(qt(lesson.text));
    m_things->setPlainText(qt(joined(lesson.thingsToTry, "\n")));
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
    auto* buttons = new QDialogButtonBox{QDialogButtonBox::Ok | QDialogButtonBox::Cancel};
    connect(buttons, &QDialogButtonBox::accepted, this, &LessonDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    setLayout(column({labelled(tr("Title"), m_title),
                      {labelled(tr("Text"), m_text), 1},
                      {labelled(tr("Things to try, one a line"), m_things), 1},
                      help,
                      buttons},
                     {12, 12, 12, 12}, 10));
    resize(520, 440);
}

void LessonDialog::accept()
{
    m_source.edit(tr("Write Lesson"), [this](Snapshot& snapshot) {
        Lesson lesson = snapshot.file.lesson.value_or(Lesson{});
        lesson.text = m_text->toPlainText().trimmed().toStdString();
        lesson.thingsToTry = split(m_things->toPlainText().toStdString(), '\n');
        std::erase(lesson.thingsToTry, "");
        snapshot.instance().title = m_title->text().trimmed().toStdString();
        snapshot.file.lesson = lesson.text.empty() && lesson.thingsToTry.empty() ? std::nullopt : std::optional{lesson};
    });
    QDialog::accept();
}

} // namespace schedex
