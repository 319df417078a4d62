#pragma once

#include <algorithm>
#include <charconv>
#include <optional>
#include <string>
#include <string_view>

// Unlike those of <cctype>, these answer the same under every locale.
namespace schedex {

inline bool isAsciiDigit(char letter)
{
    return letter >= '0' && letter <= '9';
}

inline bool isAsciiLetter(char letter)
{
    return (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z');
}

inline bool isAsciiByte(char byte)
{
    return static_cast<unsigned char>(byte) < 0x80;
}

inline std::string asciiLowerCase(std::string_view text)
{
    std::string lower{text};
    for (char& letter : lower) {
        if (letter >= 'A' && letter <= 'Z')
            letter = static_cast<char>(letter - 'A' + 'a');
    }
    return lower;
}

/// Empty unless the text is nothing but digits, and fits.
inline std::optional<int> parseDigits(std::string_view text)
{
    int value = 0;
    if (!std::ranges::all_of(text, isAsciiDigit) ||
        std::from_chars(text.data(), text.data() + text.size(), value).ec != std::errc{})
        return {};
    return value;
}

} // namespace schedex
