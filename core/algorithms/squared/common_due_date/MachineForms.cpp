#include "core/algorithms/squared/common_due_date/MachineForms.h"

#include "core/model/NumberSum.h"

#include <algorithm>
#include <cmath>

namespace schedex::common_due_date {
namespace {

/// The sums of w, w·place and w·place² over a machine's jobs.
struct Moments {
    Number weight;
    Number first;
    Number second;
    int before = 0;
};

/// The due date is below (n + 1)/2 wherever quotas matter.
int integerPartOf(const Number& due)
{
    return static_cast<int>(*due.floor().toInt());
}

/// Gives the full quota to the first `fullEarly` early machines and the last `fullLate` late ones.
void setQuotas(MachineForms& forms, int full, int fullEarly, int fullLate)
{
    for (MachineForm& form : forms) {
        if (form.early)
            form.quota = fullEarly-- > 0 ? full : full - 1;
    }
    for (auto form = forms.rbegin(); form != forms.rend(); ++form) {
        if (!form->early)
            form->quota = fullLate-- > 0 ? full : full - 1;
    }
}

/// Counts up in binary; false once all machines have been early.
bool nextSides(MachineForms& forms)
{
    for (MachineForm& form : forms) {
        form.early = !form.early;
        if (form.early)
            return true;
    }
    return false;
}

} // namespace

Orders dealtOrders(const MachineForms& forms, const Order& byWeight)
{
    Orders orders(forms.size());
    Orders afterDue(forms.size());
    dealPlaces(forms, static_cast<int>(byWeight.size()), [&](int rank, int machine, int place) {
        (place > 0 ? afterDue : orders)[machine].push_back(byWeight[rank]);
    });
    for (std::size_t machine = 0; machine < orders.size(); ++machine) {
        std::ranges::reverse(orders[machine]);
        orders[machine].insert(orders[machine].end(), afterDue[machine].begin(), afterDue[machine].end());
    }
    return orders;
}

Number dealtCost(const MachineForms& forms, const std::vector<Number>& weights, const Number& due)
{
    std::vector<Moments> machines(forms.size());
    dealPlaces(forms, static_cast<int>(weights.size()), [&](int rank, int machine, int place) {
        Moments& moments = machines[machine];
        const Number lever = weights[rank] * place;
        moments.weight += weights[rank];
        moments.first += lever;
        moments.second += lever * place;
        moments.before += place <= 0 ? 1 : 0;
    });
    NumberSum cost;
    for (const Moments& moments : machines) {
        if (moments.weight == 0)
            continue;
        // How long after the due date place 0 ends.
        const Number offset = std::max(-moments.first / moments.weight, moments.before - due);
        cost += offset * (offset * moments.weight + 2 * moments.first) + moments.second;
    }
    return cost.total();
}

double provenFormsCount(int machines)
{
    // The sum of (e + 1)(m − e + 1) over all choices of e early machines.
    const double m = machines;
    return std::ldexp(m * (m - 1) / 4 + m + 1, machines);
}

void forEachProvenForms(int machines, const Number& due, const FormsVisitor& visit)
{
    MachineForms forms(machines);
    do {
        const auto early = static_cast<int>(std::ranges::count(forms, true, &MachineForm::early));
        for (int fullEarly = early; fullEarly >= 0; --fullEarly) {
            for (int fullLate = machines - early; fullLate >= 0; --fullLate) {
                setQuotas(forms, integerPartOf(due), fullEarly, fullLate);
                if (!visit(forms))
                    return;
            }
        }
    } while (nextSides(forms));
}

void forEachLikelyForms(int machines, const Number& due, const FormsVisitor& visit)
{
    // A late machine's heaviest job ends up to 1/2 after the due date, which may leave room for one job fewer.
    MachineForms forms(machines, {false, integerPartOf(due - Number::ratio(1, 2))});
    for (int early = 0; visit(forms) && early < machines; ++early)
        forms[early] = {true, integerPartOf(due)};
}

} // namespace schedex::common_due_date
