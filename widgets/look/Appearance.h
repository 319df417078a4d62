#pragma once

#include "widgets/look/Theme.h"

#include <QObject>

namespace schedex {

/// What a bar's colour tells.
enum class BarColours { Automatic, ByJob, ByLateness, ByCost };

/// The user's choices that every widget follows.
class Appearance : public QObject
{
    Q_OBJECT

public:
    static Appearance& instance();

    /// Gives the application its style, font and colours. Call it once.
    void install(bool dark);
    const Theme& theme() const { return m_dark ? Theme::night() : Theme::light(); }
    void setDark(bool dark);
    bool showsDecimals() const { return m_decimals; }
    void setDecimals(bool decimals);
    BarColours barColours() const { return m_barColours; }
    void setBarColours(BarColours colours);

Q_SIGNALS:
    void changed();

private:
    bool m_dark = false;
    bool m_decimals = false;
    BarColours m_barColours = BarColours::Automatic;
};

inline const Theme& theme()
{
    return Appearance::instance().theme();
}

/// Calls `update` now, and after each change of appearance while `owner` lives.
void followAppearance(QObject* owner, const std::function<void()>& update);

} // namespace schedex
