#include "widgets/look/Words.h"

#include "widgets/look/Appearance.h"

#include <QRegularExpression>

namespace schedex {
namespace {

QString asDecimal(const Number& value)
{
    const int places = abs(value) < Number::ratio(1, 100) ? 6 : 3;
    const bool exact = value.decimalPlaces().value_or(places + 1) <= places;
    return (exact ? "" : "≈") + qt(value.toDecimal(places)).replace('-', u'−');
}

} // namespace

QString shown(const Number& value)
{
    return Appearance::instance().showsDecimals() ? asDecimal(value) : qt(value.toBrief());
}

QString shownWithTwoDecimals(const Number& value)
{
    const bool isExtreme = abs(value) < Number::ratio(1, 10) || abs(value) > 1'000'000'000;
    if (value.isInteger() || isExtreme)
        return shown(value);
    return (value.decimalPlaces().value_or(3) <= 2 ? "" : "≈") + qt(value.toDecimal(2)).replace('-', u'−');
}

QString shownToCompare(const Number& value)
{
    return value.denominator() <= 12 ? shown(value) : shownWithTwoDecimals(value);
}

QString shownInPassing(double value)
{
    return "≈" + QString::number(value, 'f', 1).replace('-', u'−');
}

QString shownExactly(const Number& value)
{
    constexpr std::size_t longestBits = 256;
    if (value.isInteger() || value.bits() > longestBits)
        return asDecimal(value);
    return QString{"%1 (%2)"}.arg(qt(value.toString()).replace('-', u'−'), asDecimal(value));
}

QString typed(const Number& value)
{
    // A spreadsheet takes 1/2 for a date, so a decimal is better wherever it is exact and no harder to read.
    const std::optional<int> places = value.decimalPlaces();
    return qt(places && *places <= 18 ? value.toDecimal(*places) : value.toString());
}

QString shownSentence(std::string_view text)
{
    QString sentence = qt(text);
    if (!Appearance::instance().showsDecimals())
        return sentence;
    static const QRegularExpression fraction{R"((?<![\w./])(−?\d{1,18})/([1-9]\d{0,17})(?![\w/]|\.\d))"};
    for (auto match = fraction.match(sentence); match.hasMatch();
         match = fraction.match(sentence, match.capturedStart() + 1))
        sentence.replace(match.capturedStart(), match.capturedLength(),
                         asDecimal(Number::parse(match.captured().toStdString())));
    return sentence;
}

QString asSentence(std::string_view message)
{
    QString sentence = qt(message);
    // A field's letter keeps its case: "p must be greater than 0".
    if (sentence.size() > 1 && sentence[1].isLetter())
        sentence[0] = sentence[0].toUpper();
    return sentence.isEmpty() || sentence.endsWith('.') ? sentence : sentence + '.';
}

QString asTooltip(const QString& text)
{
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

} // namespace schedex
