#pragma once

#include "core/io/common/InstanceFile.h"

namespace schedex {

/// The job table with a header. Throws InputError for a number that is too long to be read back.
std::string writeInstanceCsv(const Instance& instance);
/// What the file holds and a table cannot, such as "the objective" and "the slots".
std::vector<std::string> lostInCsv(const InstanceFile& file);

} // namespace schedex
