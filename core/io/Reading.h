#pragma once

#include "core/io/common/Preview.h"

namespace schedex {

/// The one way in for every format, which is told from the content. The instance is valid. Throws InputError, or its
/// subclass NeedsDecision where one of the options would settle the matter.
ReadResult readInstance(std::string_view bytes, const ReadOptions& options = {});
/// As readInstance; an error begins with the path. LEKIN's companion files are looked for beside the file.
ReadResult readInstanceFile(const std::string& path, const ReadOptions& options = {});
/// The same for all that standard input holds, be it a file, a pipe or a socket.
ReadResult readStandardInput(const ReadOptions& options = {});

/// The outcome of reading, good or bad, with a preview in either case.
struct ReadAttempt {
    std::optional<ReadResult> result;
    /// Why there is no result.
    std::string problem;
    /// Set if an option would solve the problem.
    std::optional<ImportQuestion> question;
    ImportPreview preview;
};

/// As readInstanceFile, but reports bad input and lack of memory instead of throwing.
ReadAttempt attemptReadingFile(const std::string& path, const ReadOptions& options);
/// The same for readInstance.
ReadAttempt attemptReading(std::string_view bytes, const ReadOptions& options);

} // namespace schedex
