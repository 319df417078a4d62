#pragma once

#include "core/io/common/Import.h"
#include "core/io/workbook/Xml.h"

#include <memory>

struct zip;

namespace schedex {

/// A zip archive of XML parts. Everything throws InputError for a damaged one.
class Package
{
public:
    /// Refuses an archive that would unpack to more than the limit, before unpacking anything.
    Package(std::string_view bytes, const Import& import);

    bool has(const std::string& part) const;
    void parse(const std::string& part, XmlHandler& handler) const;

private:
    std::string unpacked(const std::string& part) const;

    std::unique_ptr<zip, void (*)(zip*)> m_archive;
    const Import& m_import;
    /// A workbook can name one part for any number of sheets.
    mutable std::size_t m_bytesUnpacked = 0;
};

} // namespace schedex
