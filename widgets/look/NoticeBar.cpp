#include "widgets/look/NoticeBar.h"

#include "widgets/look/Appearance.h"
#include "widgets/look/Controls.h"
#include "widgets/look/Icons.h"

#include <QAccessible>
#include <QPushButton>

namespace schedex {

NoticeBar::NoticeBar(QWidget* parent) : QWidget(parent)
{
    setLayout(column({}, {}, 1));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    setAccessibleName(tr("Notices"));
}

void NoticeBar::post(const QString& key, const Notice& notice)
{
    withdraw(key);
    QLabel* label = plainLabel(notice.text);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setMinimumWidth(120);
    QBoxLayout* cells = row({{label, 1}}, {12, 6, 8, 6});
    for (const NoticeButton& offered : notice.buttons) {
        auto* button = new QPushButton{QString{offered.text}.replace('&', "&&")};
        connect(button, &QPushButton::clicked, this, [this, key, offered] {
            if (offered.closesNotice)
                withdraw(key);
            offered.run();
        });
        cells->addWidget(button);
    }
    QWidget* strip = m_rows[key] = widgetWith(cells);
    if (notice.closable) {
        QAction* close = makeAction(strip, tr("Close this notice"), {}, [this, key] { withdraw(key); });
        close->setIcon(icon(Symbol::Close));
        cells->addWidget(buttonFor(close));
    }
    strip->setObjectName("notice");
    strip->setAccessibleName(notice.text);
    followAppearance(strip, [strip, tone = notice.tone] {
        strip->setStyleSheet(QString{"#notice { background: %1; border-left: 3px solid %2; }"}.arg(
            theme().tint(theme().of(tone)).name(), theme().of(tone).name()));
    });
    layout()->addWidget(strip);
    QAccessibleEvent alert{strip, QAccessible::Alert};
    QAccessible::updateAccessibility(&alert);
}

void NoticeBar::withdraw(const QString& key)
{
    if (const auto entry = m_rows.extract(key)) {
        entry.mapped()->hide();
        entry.mapped()->deleteLater();
    }
}

QString NoticeBar::textOf(const QString& key) const
{
    return m_rows.contains(key) ? m_rows.at(key)->accessibleName() : QString{};
}

} // namespace schedex
