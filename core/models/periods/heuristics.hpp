// The textbook rules. Each orders when stock falls short of the net requirements, and none looks at unit costs or lets
// demand wait.
#pragma once

#include <array>
#include <string_view>

#include "models/periods/item.hpp"

namespace lotwise::periods {

/** The economic order quantity of the mean gross demand and the mean costs. */
struct EconomicLot {
  /** Infinite where holding is free. */
  double exact;
  /** Rounded to a whole unit of at least 1. Where holding is free, it is all that is needed. */
  double whole;
  /** How many periods of mean demand the whole lot lasts, rounded and at least 1. */
  double periods;
};

EconomicLot economicLotOf(const Item& item, const Amounts& net);

enum class Rule { lotForLot, fixedEoq, silverMeal, leastUnitCost, partPeriod, eoqLots, periodOrderQuantity };

struct Heuristic {
  Rule rule;
  std::string_view key;
  std::string_view label;
  /** What the rule does, in a sentence. */
  std::string_view summary;
};

extern const std::array<Heuristic, 7> kHeuristics;

/** The period after the last that an order in period `order` covers. It is not for `eoqLots`, which covers no whole
 * periods. */
std::size_t coverEnd(Rule rule, const Item& item, const Amounts& net, const EconomicLot& lot, std::size_t order);

Amounts ordersBy(const Heuristic& heuristic, const Item& item, const Amounts& net, const EconomicLot& lot);

/** `cost` less `other`, and 0 for a tie. */
inline double excessOf(double cost, double other) {
  return clearlyBelow(cost, other) || clearlyBelow(other, cost) ? cost - other : 0;
}

}  // namespace lotwise::periods
