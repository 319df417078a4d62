#pragma once

#include "core/model/Instance.h"

#include <array>

namespace schedex {

inline constexpr std::array<Field, 6> allJobFields{&Job::p, &Job::r, &Job::d, &Job::w, &Job::alpha, &Job::beta};

/// The inverse of fieldKey; null for another key.
Field fieldWithKey(std::string_view key);
/// The fields that the objective reads, and any other that is not at its default in every job. All release dates at 0
/// are left out.
std::vector<Field> fieldsToWrite(const Instance& instance);
/// A decimal where a short one ends, else a fraction.
std::string exactText(const Number& value);
/// As exactText, but sure to be read back. Throws InputError if the number is beyond the limits of a file.
std::string fileText(const Number& value);

} // namespace schedex
