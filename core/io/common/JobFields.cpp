#include "core/io/common/JobFields.h"

#include <algorithm>

namespace schedex {
namespace {

/// 1e100 is within the limits of a file, but its 101 digits are not.
std::string withExponent(const Number& integer)
{
    const std::string digits = integer.toString();
    const std::size_t zeros =
        std::min<std::size_t>(digits.size() - 1 - digits.find_last_not_of('0'), Number::maxDigits);
    return zeros == 0 ? digits : fmt::format("{}e{}", digits.substr(0, digits.size() - zeros), zeros);
}

} // namespace

Field fieldWithKey(std::string_view key)
{
    const auto* found = std::ranges::find(allJobFields, key, fieldKey);
    return found == allJobFields.end() ? nullptr : *found;
}

std::vector<Field> fieldsToWrite(const Instance& instance)
{
    const std::vector<Field> read = fieldsRead(instance.objective);
    const Job defaults;
    std::vector<Field> fields;
    for (const Field field : allJobFields) {
        const bool followsWeight = field == &Job::alpha || field == &Job::beta;
        const auto isSet = [&](const Job& job) { return job.*field != (followsWeight ? job.w : defaults.*field); };
        if ((field != &Job::r && std::ranges::count(read, field) > 0) || std::ranges::any_of(instance.jobs, isSet))
            fields.push_back(field);
    }
    return fields;
}

std::string exactText(const Number& value)
{
    constexpr int mostPlaces = 20;
    const std::optional<int> places = value.decimalPlaces();
    return places > 0 && places <= mostPlaces ? value.toDecimal(*places) : value.toString();
}

std::string fileText(const Number& value)
{
    std::string text = exactText(value);
    if (text.size() > Number::maxDigits) {
        text = withExponent(value.numerator()) + (value.isInteger() ? "" : "/" + withExponent(value.denominator()));
        Number::parse(text);
    }
    return text;
}

} // namespace schedex
