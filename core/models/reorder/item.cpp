#include "models/reorder/item.hpp"

#include "models/reorder/continuous/window.hpp"
#include "models/reorder/periodic/cover.hpp"

namespace lotwise::reorder {

Outcome Item::outcomeOf(const Policy& policy) const {
  if (idle()) return {};
  return periodic() ? coverOf(*this, policy.level).outcome
                    : Window(demand.over(leadTime), policy.level, policy.quantity).outcome(demand.mean);
}

double Item::orderAt(const Policy& policy, double position) const {
  if (idle()) return 0;
  // A level that was found by search is off in its last digits, which must not set off or hold back a whole pack.
  const double noise = 1e-12 * std::abs(policy.level);
  const double missing = policy.level - position;
  if (!periodic()) return std::max(0.0, std::floor((missing + noise) / policy.quantity) + 1) * policy.quantity;
  if (missing <= noise) return 0;
  const Range allowed = rule.grid.admittedBy(rule.bounds);
  return std::min(std::max(rule.grid ? rule.grid.above(missing - noise) : missing, allowed.low), allowed.high);
}

}  // namespace lotwise::reorder
