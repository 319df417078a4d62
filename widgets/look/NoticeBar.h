#pragma once

#include "core/trace/Items.h"

#include <QWidget>

#include <map>

namespace schedex {

struct NoticeButton {
    QString text;
    std::function<void()> run;
    bool closesNotice = true;
};

struct Notice {
    QString text;
    /// Accent informs, Bad reports an error.
    Tone tone = Tone::Accent;
    std::vector<NoticeButton> buttons;
    bool closable = true;
};

/// Messages in place of modal boxes. It takes no room while it has none.
class NoticeBar : public QWidget
{
    Q_OBJECT

public:
    explicit NoticeBar(QWidget* parent = nullptr);

    /// Replaces the notice that has this key.
    void post(const QString& key, const Notice& notice);
    void postError(const QString& key, const QString& text) { post(key, {text, Tone::Bad}); }
    void withdraw(const QString& key);
    /// Empty if no notice has the key.
    QString textOf(const QString& key) const;

private:
    std::map<QString, QWidget*> m_rows;
};

} // namespace schedex
