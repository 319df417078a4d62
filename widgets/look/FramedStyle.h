#pragma once

#include <QProxyStyle>

namespace schedex {

/// Fusion, whose frames are a darker shade of the window and so vanish on a dark one. These take the theme's colours.
class FramedStyle : public QProxyStyle
{
public:
    FramedStyle() : QProxyStyle("Fusion") {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override;
    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override;
    void drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                            const QWidget* widget) const override;
};

} // namespace schedex
