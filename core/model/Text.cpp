#include "core/model/Text.h"

#include <boost/algorithm/string/join.hpp>
#include <boost/algorithm/string/split.hpp>
#include <boost/algorithm/string/trim.hpp>
#include <fmt/format.h>

namespace schedex {

std::string_view trimmed(std::string_view text)
{
    const auto isBlank = [](char byte) { return byte == ' ' || byte == '\t' || byte == '\r' || byte == '\n'; };
    return boost::algorithm::trim_copy_if(text, isBlank);
}

std::string inQuotes(std::string_view text)
{
    std::size_t length = 40;
    if (text.size() <= length)
        return fmt::format("\"{}\"", text);
    const auto continuesCharacter = [](char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U; };
    while (length > 0 && continuesCharacter(text[length]))
        --length;
    return fmt::format("\"{}…\"", text.substr(0, length));
}

std::string printable(std::string_view text)
{
    std::string shown;
    for (std::size_t at = 0; at < text.size(); ++at) {
        auto byte = static_cast<unsigned char>(text[at]);
        // The second set of controls, U+0080 to U+009F, takes two bytes.
        const bool isWide = byte == 0xC2 && at + 1 < text.size() && (text[at + 1] & 0xE0) == 0x80;
        if (isWide)
            byte = static_cast<unsigned char>(text[++at]);
        if (byte >= 0x20 && byte != 0x7F && !isWide)
            shown += text[at];
        else
            shown += byte == '\n'   ? "\\n"
                     : byte == '\t' ? "\\t"
                     : byte == '\r' ? "\\r"
                                    : fmt::format("\\x{:02X}", byte);
    }
    return shown;
}

std::vector<std::string> split(std::string_view text, char separator)
{
    std::vector<std::string> parts;
    if (!trimmed(text).empty())
        boost::algorithm::split(parts, text, [separator](char byte) { return byte == separator; });
    for (std::string& part : parts)
        part = std::string{trimmed(part)};
    return parts;
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator)
{
    return boost::algorithm::join(parts, separator);
}

std::string listed(const std::vector<std::string>& parts, std::size_t most, std::string_view conjunction)
{
    if (parts.size() < 2)
        return joined(parts, "");
    const bool cut = parts.size() > most;
    const std::size_t leading = (cut ? most : parts.size()) - 1;
    return fmt::format("{} {} {}", joined({parts.begin(), parts.begin() + static_cast<std::ptrdiff_t>(leading)}, ", "),
                       conjunction, cut ? grouped(parts.size() - leading) + " more" : parts.back());
}

std::string counted(std::size_t count, std::string_view singular, std::string_view plural)
{
    if (count == 1)
        return fmt::format("1 {}", singular);
    return plural.empty() ? fmt::format("{} {}s", grouped(count), singular)
                          : fmt::format("{} {}", grouped(count), plural);
}

std::string grouped(std::size_t count)
{
    return count < 1000 ? std::to_string(count) : fmt::format("{},{:03}", grouped(count / 1000), count % 1000);
}

} // namespace schedex
