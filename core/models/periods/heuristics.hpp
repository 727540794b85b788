// The textbook rules. Each orders when stock runs out, for a whole number of periods, and none looks at unit costs or
// lets demand wait.
#pragma once

#include <array>
#include <string_view>

#include "models/periods/item.hpp"

namespace lotwise::periods {

/** An order that covers some periods so far. */
struct Cover {
  double orderCost;
  double periods;
  double units;
  double holding;

  double cost() const { return orderCost + holding; }
};

struct Heuristic {
  std::string_view key;
  std::string_view label;
  /** Whether the order takes in one more period. */
  bool (*extends)(const Cover& now, const Cover& longer, double eoq);
};

extern const std::array<Heuristic, 5> kHeuristics;

/** From the means over all periods. Infinite where holding is free. */
double averageEoq(const Item& item);

Amounts ordersBy(const Heuristic& rule, const Item& item, const Amounts& net, double eoq);

/** `cost` less `other`, and 0 for a tie. */
inline double excessOf(double cost, double other) {
  return clearlyBelow(cost, other) || clearlyBelow(other, cost) ? cost - other : 0;
}

}  // namespace lotwise::periods
