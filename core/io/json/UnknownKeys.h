#pragma once

#include "core/io/common/Import.h"
#include "core/io/json/Json.h"

#include <set>

namespace schedex {

/// The members of a file that this version does not know. One may well be misspelt, so the user is told.
class UnknownKeys
{
public:
    /// Takes an object of unknown members, and returns the text to keep for saving; empty if there are none.
    std::string keep(const Json& members);
    /// As `keep`, for members that are kept as part of others.
    void remember(const Json& members);
    void report(Import& import) const;

    static std::string textOf(const Json& members);

private:
    std::set<std::string> m_names;
};

/// Adds the members whose keys the object does not have yet.
void appendMembers(Json& object, const Json& members);
/// The same, from the text of `UnknownKeys::keep`.
void appendKept(Json& object, const std::string& kept);

} // namespace schedex
