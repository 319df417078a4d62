#include "widgets/lessons/Library.h"

#include "core/io/json/InstanceJson.h"

#include <QDirIterator>

namespace schedex {
namespace {

std::vector<LessonGroup> readLibrary()
{
    QStringList paths;
    for (QDirIterator files{":/lessons", QDir::Files, QDirIterator::Subdirectories}; files.hasNext();)
        paths << files.next();
    paths.sort();
    std::vector<LessonGroup> groups;
    for (const QString& path : paths) {
        QFile file{path};
        file.open(QFile::ReadOnly);
        InstanceFile lesson = readInstanceJson(file.readAll().toStdString());
        if (groups.empty() || groups.back().name != lesson.lesson.value().group)
            groups.push_back({lesson.lesson.value().group});
        groups.back().lessons.push_back(std::move(lesson));
    }
    return groups;
}

} // namespace

const std::vector<LessonGroup>& lessonLibrary()
{
    static const std::vector<LessonGroup> library = readLibrary();
    return library;
}

} // namespace schedex
