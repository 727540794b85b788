#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "allocate/allowance.hpp"
#include "allocate/items.hpp"

namespace lotwise::allocate {

struct Options {
  /** Steps before the search gives up and reports its gap. 0 chooses the usual `Allowance`. */
  double allowance = 0;
  /** A gap in value that is small enough, when the caller needs less than the usual one. */
  double absoluteGap = kInfinity;
  /** If set, the search ends once a plan is worth this much, or none can be. */
  std::optional<double> target;
  PerLimit startPrices{};
  /** Whether prices must be the true shadow prices even at a kink, which costs further solves. */
  bool shadowPrices = true;
  /** Whether to return the cells of the proof. */
  bool keepCells = false;
};

struct Plan {
  std::vector<Choice> choices;
  double value = -kInfinity;
  /** The sum of the items' absolute values, which gaps are measured against. */
  double magnitude = 0;
  PerLimit use{};
  PerLimit prices{};
  /** Whether these prices are known to be the only ones that support the plan. At a kink, several do. */
  bool pricesUnique = false;

  /** The totals of these choices, with no prices. */
  static Plan of(std::vector<Choice> choices);
  bool exists() const { return value > -kInfinity; }
};

/** Some of the plans, and the prices whose Lagrangian bound closed the search among them. */
struct Cell {
  /** The items that branching has confined. An end that it has not moved is infinite. */
  std::vector<std::pair<std::size_t, Range>> confined;
  PerLimit prices;
};

struct Allocation : Plan {
  /** No plan is worth more. Minus infinity proves that none fits; otherwise a missing plan was just not found. */
  double bound = kInfinity;
  double steps = 0;
  /** Together they hold every plan, up to swaps of twins. So they can bound a nearby problem without a new search. */
  std::vector<Cell> cells;

  double gap() const { return (bound - value) / (magnitude > 0 ? magnitude : 1); }
};

/** The best plan within the limits, with a bound on every other. */
Allocation allocate(Items& items, const PerLimit& capacity, const Options& options = {});

/** Each item's own best. A caller that needs only the totals may get no choices, which is quicker for a long list. */
Plan withoutLimits(Items& items, bool totalsOnly = false);

/** The Lagrangian bound at the given prices. */
double boundAt(Items& items, const PerLimit& capacity, const PerLimit& prices);

/** The least of one limit that any plan uses. */
double leastUse(Items& items, std::size_t limit);

}  // namespace lotwise::allocate
