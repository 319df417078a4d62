#pragma once

#include <QByteArray>
#include <QCryptographicHash>
#include <QFile>
#include <QFileInfo>

#include <string_view>

/// Tells whether a file has changed. Its time would miss a quick second change, and mistake a mere touch for one.
namespace schedex {

inline QByteArray fingerprintOf(std::string_view bytes)
{
    return QCryptographicHash::hash(QByteArrayView{bytes.data(), std::ssize(bytes)}, QCryptographicHash::Md5);
}

/// Empty if the file cannot be read, or is a pipe, which only one reader may drain.
inline QByteArray fingerprintOfFile(const QString& path)
{
    QFile file{path};
    QCryptographicHash hash{QCryptographicHash::Md5};
    return QFileInfo{path}.isFile() && file.open(QFile::ReadOnly) && hash.addData(&file) ? hash.result() : QByteArray{};
}

} // namespace schedex
