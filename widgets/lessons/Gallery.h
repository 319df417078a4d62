#pragma once

#include "core/io/common/InstanceFile.h"

#include <QDialog>

class QListWidget;

namespace schedex {

/// The built-in lessons as thumbnails, grouped by paper. It deletes itself when closed.
class Gallery : public QDialog
{
    Q_OBJECT

public:
    explicit Gallery(QWidget* parent);

Q_SIGNALS:
    void chosen(const schedex::InstanceFile& lesson);

private:
    void showGroup(int group);
    void drawNextThumbnail();

    QListWidget* m_groups;
    QListWidget* m_lessons;
    int m_drawn = 0;
};

} // namespace schedex
