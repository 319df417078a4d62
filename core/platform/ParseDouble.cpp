#include "core/platform/ParseDouble.h"

#include <charconv>
#include <cmath>
#include <sstream>

namespace schedex {

std::optional<double> parseDouble(std::string_view text)
{
    double value = 0;
#ifdef __cpp_lib_to_chars
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    const bool readAll = error == std::errc{} && end == text.data() + text.size();
#else
    // The standard library of macOS has from_chars only for integers.
    std::istringstream stream{std::string{text}};
    stream.imbue(std::locale::classic());
    const bool readAll = !text.starts_with('+') &&
                         text.find_first_not_of("+-.0123456789eE") == std::string_view::npos && stream >> value &&
                         stream.eof();
#endif
    return readAll && std::isfinite(value) ? std::optional{value} : std::nullopt;
}

} // namespace schedex
