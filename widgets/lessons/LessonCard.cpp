#include "widgets/lessons/LessonCard.h"

#include "core/lab/LessonFigures.h"
#include "widgets/look/Appearance.h"
#include "widgets/look/Words.h"

namespace schedex {

LessonCard::LessonCard(QWidget* parent) : QTextBrowser(parent)
{
    setAccessibleName(tr("Lesson"));
    setTabChangesFocus(true);
    document()->setDocumentMargin(10);
    document()->setIndentWidth(14);
    followAppearance(this, [this] { render(); });
}

void LessonCard::showLesson(const std::string& title, const Lesson& lesson, Figures figures)
{
    const auto asHtml = [figures](const std::string& text) {
        return qt(withFiguresShown(text, figures == Figures::Secret ? "?" : "")).toHtmlEscaped().replace('\n', "<br>");
    };
    QString html = QString{"<h4>%1</h4>"}.arg(qt(title).toHtmlEscaped());
    if (figures == Figures::Outdated)
        html +=
            QString{"<p class='aside'><i>%1</i></p>"}.arg(tr("These figures are for the table before it was changed."));
    html += QString{"<p>%1</p>"}.arg(asHtml(lesson.text));
    if (!lesson.thingsToTry.empty())
        html += QString{"<p class='aside'><b>%1</b></p><ul>"}.arg(tr("Things to try"));
    for (const std::string& thing : lesson.thingsToTry)
        html += "<li>" + asHtml(thing) + "</li>";
    if (std::exchange(m_html, html) != html)
        render();
}

void LessonCard::render()
{
    document()->setDefaultStyleSheet(
        QString{"h4, p, ul { margin-top: 0; margin-bottom: 5px; } li { margin-bottom: 2px; } .aside { color: %1; }"}
            .arg(theme().muted.name()));
    setHtml(m_html);
}

} // namespace schedex
