#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace schedex {

std::string_view trimmed(std::string_view text);
/// In quotation marks, and cut if it is too long for a message.
std::string inQuotes(std::string_view text);
/// With each control character written out, as `\n` or `\x1B`, so that no terminal or typesetter obeys it.
std::string printable(std::string_view text);
/// The trimmed parts between separators; none for a blank text.
std::vector<std::string> split(std::string_view text, char separator);
std::string joined(const std::vector<std::string>& parts, std::string_view separator);
/// "a", "a and b", "a, b and c"; past `most` parts, "a, b and 7 more".
std::string listed(const std::vector<std::string>& parts, std::size_t most = 6, std::string_view conjunction = "and");
/// "1 job", "12,000 jobs". The plural defaults to an added s.
std::string counted(std::size_t count, std::string_view singular, std::string_view plural = {});
/// "12,000".
std::string grouped(std::size_t count);

} // namespace schedex
