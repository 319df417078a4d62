#pragma once

#include "core/model/Errors.h"

#include <QSaveFile>

namespace schedex {

/// A file that is written as it grows, and replaces the old one only in `finish`. Failures throw InputError.
class OutputFile : public QSaveFile
{
public:
    explicit OutputFile(const QString& path) : QSaveFile(path) { require(open(WriteOnly)); }

    void finish() { require(commit()); }
    void require(bool succeeded) const
    {
        if (!succeeded)
            throw InputError{fileName().toStdString(), "cannot be written: " + errorString().toStdString()};
    }
};

} // namespace schedex
