#include "widgets/compare/SeriesFigure.h"

#include "widgets/look/Appearance.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace schedex {

Range paddedRange(const std::vector<double>& values, bool withZero)
{
    if (values.empty())
        return {0, 1};
    const auto [least, most] = std::ranges::minmax(values);
    const double low = withZero ? std::min(least, 0.0) : least;
    const double high = withZero ? std::max(most, 0.0) : most;
    if (high - low <= std::abs(high) * 1e-9)
        return {low - std::max(0.05, std::abs(low) / 20), high + std::max(1.0, std::abs(high) / 20)};
    return {low - (high - low) * 0.06, high + (high - low) * 0.08};
}

Range paddedLogRange(const std::vector<double>& values)
{
    if (values.empty())
        return {1, 10};
    const auto [least, most] = std::ranges::minmax(values);
    const double air = std::max(1.15, std::pow(most / least, 0.07));
    return {least / air, most * air};
}

std::pair<double, double> placeInCategory(int category, int member, int count)
{
    constexpr double used = 0.78;
    return {category + used * ((member + 0.5) / count - 0.5), used / count};
}

QString percentTick(double percent)
{
    return QString::number(percent, 'g', 6) + '%';
}

QString secondsTick(double seconds)
{
    if (seconds >= 0.9999)
        return QString::number(seconds, 'g', 4) + " s";
    if (seconds >= 0.9999e-3)
        return QString::number(seconds * 1e3, 'g', 4) + " ms";
    return QString::number(seconds * 1e6, 'g', 4) + " µs";
}

QColor seriesColour(int series)
{
    // After Okabe and Ito, and stronger than the jobs' colours, so that the two are not mixed up.
    constexpr std::array<QRgb, 8> onLight{0x0072B2, 0xD55E00, 0x009E73, 0xB4549B,
                                          0xC48A00, 0x5B4BC4, 0x3A9FD6, 0x555F6B};
    constexpr std::array<QRgb, 8> onDark{0x56A8F0, 0xFF8B4D, 0x2FCB9C, 0xE58FCB,
                                         0xEDC24A, 0xA79BFF, 0x8FE0F5, 0xB4BDC9};
    return (theme().dark ? onDark : onLight)[static_cast<std::size_t>(series) % onLight.size()];
}

Glyph seriesGlyph(int series)
{
    using enum Glyph;
    constexpr std::array glyphs{Disc, Diamond, Up, Cross, Down, Right, Left};
    return glyphs[static_cast<std::size_t>(series) % glyphs.size()];
}

QIcon seriesIcon(int series)
{
    QPixmap pixmap{48, 48};
    pixmap.fill(Qt::transparent);
    QPainter painter{&pixmap};
    painter.setRenderHint(QPainter::Antialiasing);
    drawGlyph(painter, seriesGlyph(series), {24, 24}, 16, seriesColour(series));
    painter.end();
    QIcon icon{pixmap};
    icon.addPixmap(pixmap, QIcon::Selected);
    return icon;
}

} // namespace schedex
