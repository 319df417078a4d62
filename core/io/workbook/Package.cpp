#include "core/io/workbook/Package.h"

#include "core/io/common/Encoding.h"
#include "core/io/common/Files.h"
#include "core/model/Text.h"

#include <zip.h>

namespace schedex {
namespace {

[[noreturn]] void refuseDamaged(std::string_view cause)
{
    throw InputError{fmt::format("the workbook is damaged: {}", validUtf8(cause.substr(0, 200)))};
}

zip_t* openArchive(std::string_view bytes)
{
    zip_error_t error;
    zip_error_init(&error);
    const std::unique_ptr<zip_error_t, decltype(&zip_error_fini)> cleanUp{&error, zip_error_fini};
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, &error);
    if (zip_t* archive = source ? zip_open_from_source(source, ZIP_RDONLY, &error) : nullptr)
        return archive;
    zip_source_free(source);
    refuseDamaged(zip_error_code_zip(&error) == ZIP_ER_NOZIP ? "its end is missing" : zip_error_strerror(&error));
}

} // namespace

Package::Package(std::string_view bytes, const Import& import)
    : m_archive(openArchive(bytes), zip_discard), m_import(import)
{
    std::size_t room = maxFileBytes;
    zip_stat_t entry;
    for (zip_uint64_t index = 0; zip_stat_index(m_archive.get(), index, 0, &entry) == 0; ++index) {
        if (entry.size > room)
            throw InputError{
                fmt::format("unpacked, the workbook is larger than the limit of {} MB", maxFileBytes >> 20U)};
        room -= entry.size;
    }
}

bool Package::has(const std::string& part) const
{
    return zip_name_locate(m_archive.get(), part.c_str(), 0) >= 0;
}

std::string Package::unpacked(const std::string& part) const
{
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file{zip_fopen(m_archive.get(), part.c_str(), 0),
                                                                  zip_fclose};
    zip_stat_t entry;
    if (!file || zip_stat(m_archive.get(), part.c_str(), 0, &entry) != 0)
        refuseDamaged(fmt::format("{} cannot be unpacked: {}", inQuotes(part), zip_strerror(m_archive.get())));
    if ((m_bytesUnpacked += entry.size) > 2 * maxFileBytes)
        refuseDamaged(inQuotes(part) + " is used over and over");
    std::string bytes(entry.size, '\0');
    // The checksum is compared on reading past the end.
    char beyond = 0;
    if (zip_fread(file.get(), bytes.data(), entry.size) != std::ssize(bytes) || zip_fread(file.get(), &beyond, 1) != 0)
        refuseDamaged(inQuotes(part) + " does not match its size and checksum");
    return bytes;
}

void Package::parse(const std::string& part, XmlHandler& handler) const
{
    if (const auto fault = parseXml(unpacked(part), handler, [&](double share) { m_import.advance(0.3 * share); }))
        refuseDamaged(fmt::format("{}: {}", part, *fault));
}

} // namespace schedex
