#include "core/io/json/UnknownKeys.h"

#include "core/model/Text.h"

#include <algorithm>
#include <span>

namespace schedex {

std::string UnknownKeys::keep(const Json& members)
{
    remember(members);
    return textOf(members);
}

void UnknownKeys::remember(const Json& members)
{
    constexpr std::size_t mostNames = 1000;
    for (const Json& member : members.children()) {
        if (m_names.size() < mostNames)
            m_names.insert(inQuotes(member.key()));
    }
}

void UnknownKeys::report(Import& import) const
{
    if (!m_names.empty()) {
        import.note(fmt::format("Kept but not read: {} {}.", m_names.size() == 1 ? "the key" : "the keys",
                                listed({m_names.begin(), m_names.end()})));
    }
}

std::string UnknownKeys::textOf(const Json& members)
{
    return members.children().empty() ? "" : members.dump(0);
}

void appendMembers(Json& object, const Json& members)
{
    // Only the known keys can clash, and searching the appended ones too would take quadratic time.
    const std::size_t knownCount = object.children().size();
    for (const Json& member : members.children()) {
        if (std::ranges::count(std::span{object.children()}.first(knownCount), member.key(), &Json::key) == 0)
            object.push(member);
    }
}

void appendKept(Json& object, const std::string& kept)
{
    if (!kept.empty())
        appendMembers(object, Json::parse(kept));
}

} // namespace schedex
