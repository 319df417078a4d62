#pragma once

#include "core/model/Number.h"

#include <QString>

/// Core values as text for the window.
namespace schedex {

inline QString qt(std::string_view text)
{
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

/// Short, as a fraction or a decimal as the user chose; behind `≈` if it is rounded.
QString shown(const Number& value);
/// As courses give a mean. Very small and very large values are as in `shown`.
QString shownWithTwoDecimals(const Number& value);
/// For figures that are held against each other: a short fraction, or else two decimals.
QString shownToCompare(const Number& value);
/// One decimal behind `≈`, for a figure that is on its way to another.
QString shownInPassing(double value);
/// The exact value, with its decimal beside it if that helps: for tooltips.
QString shownExactly(const Number& value);
/// Exact, and read back by Number::parse: for editors and the clipboard.
QString typed(const Number& value);
/// A sentence of the core, with its fractions as decimals if the user chose so.
QString shownSentence(std::string_view text);
/// A message of the core, with a capital and a full stop.
QString asSentence(std::string_view message);
/// Text that a tooltip shows as it is, wrapped, and never as markup.
QString asTooltip(const QString& text);

} // namespace schedex
