#include "widgets/look/Appearance.h"

#include "widgets/look/FramedStyle.h"

#include <QApplication>
#include <QFontDatabase>
#include <QPalette>

namespace schedex {

Appearance& Appearance::instance()
{
    static Appearance appearance;
    return appearance;
}

void Appearance::install(bool dark)
{
    QApplication::setStyle(new FramedStyle);
    QFont font = QApplication::font();
    if (QFontDatabase::hasFamily("Inter"))
        font.setFamilies({"Inter", "DejaVu Sans"});
    QApplication::setFont(font);
    setDark(dark);
}

void Appearance::setDark(bool dark)
{
    m_dark = dark;
    QApplication::setPalette(theme().palette());
    qApp->setStyleSheet(theme().styleSheet());
    Q_EMIT changed();
}

void Appearance::setDecimals(bool decimals)
{
    m_decimals = decimals;
    Q_EMIT changed();
}

void Appearance::setBarColours(BarColours colours)
{
    m_barColours = colours;
    Q_EMIT changed();
}

void followAppearance(QObject* owner, const std::function<void()>& update)
{
    QObject::connect(&Appearance::instance(), &Appearance::changed, owner, update);
    update();
}

} // namespace schedex
