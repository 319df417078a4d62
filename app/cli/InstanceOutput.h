#pragma once

#include "app/cli/Command.h"
#include "core/io/common/InstanceFile.h"

namespace schedex {

/// `--format`, for the commands that write an instance.
Flag instanceFormatFlag();
/// The file in one of those formats. What the format loses, or which solver takes it, goes to the messages.
std::string instanceText(const InstanceFile& file, const std::string& format, const Invocation& call);

} // namespace schedex
