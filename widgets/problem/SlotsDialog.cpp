#include "widgets/problem/SlotsDialog.h"

#include "core/model/Errors.h"
#include "widgets/look/Controls.h"
#include "widgets/look/Words.h"

#include <QPlainTextEdit>
#include <QRegularExpression>

#include <algorithm>

namespace schedex {
namespace {

void appendTimes(std::vector<Number>& times, const QString& word)
{
    const qsizetype dots = word.indexOf("..");
    Number time = Number::parse(word.left(dots).toStdString());
    const Number last = dots < 0 ? time : Number::parse(word.mid(dots + 2).toStdString());
    if (last < time || last - time + times.size() > maxJobs)
        throw InputError{
            SlotsDialog::tr("\"%1\" is not a rising range of at most a million slots").arg(word).toStdString()};
    for (; time <= last; time += 1)
        times.push_back(time);
}

std::vector<std::vector<Number>> parsedSlots(const QString& text, int machines)
{
    static const QRegularExpression separators{"[\\s,;]+"};
    std::vector<std::vector<Number>> slots;
    for (const QString& line : text.trimmed().isEmpty() ? QStringList{} : text.trimmed().split('\n')) {
        std::vector<Number>& times = slots.emplace_back();
        at([&] { return SlotsDialog::tr("Line %1").arg(slots.size()).toStdString(); },
           [&] {
               for (const QString& word : line.split(separators, Qt::SkipEmptyParts)) {
                   if (word != "none")
                       appendTimes(times, word);
               }
           });
        std::sort(times.begin(), times.end());
        times.erase(std::unique(times.begin(), times.end()), times.end());
    }
    if (slots.size() == 1)
        slots.resize(static_cast<std::size_t>(machines), std::vector{slots.front()});
    if (!slots.empty() && std::ssize(slots) != machines)
        throw InputError{SlotsDialog::tr("There are %1 lines, but the number of machines is %2")
                             .arg(slots.size())
                             .arg(machines)
                             .toStdString()};
    return slots;
}

} // namespace

SlotsDialog::SlotsDialog(DocumentSource& source, QWidget* parent)
    : TypingDialog(tr("Slots"), parent), m_source(source), m_text(new QPlainTextEdit),
      m_complaint(plainLabel({}, "bad"))
{
    QLabel* help = plainLabel(tr("The times at which a job may end: a line for each machine, or one line for all. "
                                 "3..7 stands for 3, 4, 5, 6 and 7. Leave it empty to allow all times."));
    help->setWordWrap(true);
    m_complaint->setWordWrap(true);
    QStringList lines;
    for (const std::vector<Number>& times : source.instance().slots) {
        QStringList words;
        for (const Number& time : times)
            words << typed(time);
        lines << (words.isEmpty() ? "none" : words.join(", "));
    }
    m_text->setPlainText(lines.join('\n'));
    m_text->setPlaceholderText("1, 2, 7/2, 6..10");
    m_text->setTabChangesFocus(true);
    m_text->setAccessibleName(tr("Allowed completion times"));
    setLayout(column({help, {m_text, 1}, m_complaint, makeButtons()}, {12, 12, 12, 12}, 8));
    resize(440, 240);
}

void SlotsDialog::accept()
{
    try {
        const auto slots = parsedSlots(m_text->toPlainText(), m_source.instance().machines);
        m_source.edit(tr("Change Slots"), [&](Snapshot& snapshot) { snapshot.instance().slots = slots; });
        QDialog::accept();
    } catch (const InputError& error) {
        m_complaint->setText(asSentence(error.what()));
    }
}

} // namespace schedex
