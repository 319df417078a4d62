#pragma once

#include "core/io/common/InstanceFile.h"

namespace schedex {

struct LessonGroup {
    std::string name;
    std::vector<InstanceFile> lessons;
};

/// The lessons that are built into the program, in the order of their folders and file names.
const std::vector<LessonGroup>& lessonLibrary();

} // namespace schedex
