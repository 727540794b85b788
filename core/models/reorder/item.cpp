#include "models/reorder/item.hpp"

#include "models/reorder/continuous/window.hpp"
#include "models/reorder/periodic/cover.hpp"

namespace lotwise::reorder {

Outcome Item::outcomeOf(const Policy& policy) const {
  if (idle()) return {};
  return periodic() ? coverOf(*this, policy.level).outcome
                    : Window(demand.over(leadTime), policy.level, policy.quantity).outcome(demand.mean);
}

}  // namespace lotwise::reorder
