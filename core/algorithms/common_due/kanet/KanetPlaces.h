#pragma once

#include "core/model/Schedule.h"

namespace schedex::kanet {

/// A job in Kanet's V, with times counted from the due date. Side B ends at 0 and side A starts there.
struct KanetPlace {
    JobId job = noJob;
    Number length;
    Number release;
    Number start;

    bool isEarly() const { return start.sign() < 0; }
    /// The least due date at which the job starts no earlier than its release.
    Number neededDue() const { return release - start; }
};

/// The V from the inside outwards: shortest job first, and the longest in B. Jobs of equal length take their places
/// from left to right by release date.
std::vector<KanetPlace> kanetPlaces(const Instance& instance);
/// Valente and Alves' Δ: the least due date at which these places keep to the release dates.
Number kanetDueDate(const std::vector<KanetPlace>& places);
/// The least due date at which any schedule is as cheap as the V. It can lie below Δ, because a job in B and the next
/// longer one in A count equally in the cost and may trade sides. O(n).
Number leastNonRestrictiveDueDate(const std::vector<KanetPlace>& places);

} // namespace schedex::kanet
