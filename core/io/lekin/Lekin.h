#pragma once

#include "core/io/common/Import.h"

namespace schedex {

/// Whether the text is one of LEKIN's .job, .mch and .seq files.
bool isLekin(std::string_view text);
/// Reads the problem that the file belongs to. Its other files are looked for beside `path`, which may be empty.
void importLekin(std::string_view text, const std::string& path, Import& import);

} // namespace schedex
