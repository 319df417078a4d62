#pragma once

#include "core/io/common/Import.h"

namespace schedex {

/// Reads the Schedex format.
void importJson(std::string_view text, Import& import);

} // namespace schedex
