#pragma once

#include "core/io/common/InstanceFile.h"

#include <QTextBrowser>

namespace schedex {

/// A lesson's title, text and things to try.
class LessonCard : public QTextBrowser
{
    Q_OBJECT

public:
    explicit LessonCard(QWidget* parent = nullptr);

    enum class Figures { Shown, Outdated, Secret };

    void showLesson(const std::string& title, const Lesson& lesson, Figures figures);

private:
    void render();

    QString m_html;
};

} // namespace schedex
