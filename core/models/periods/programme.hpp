// Wagner and Whitin's dynamic programme, with Zangwill's backorders. Costs are concave, so some best plan splits the
// periods into runs that start and end with no stock and no backlog, and have one order each:
//
//   ready(j)     = K(j) + min over i ≤ j of  least(i) + the cost of periods i to j − 1 waiting for the order in j
//   least(t + 1) =        min over j ≤ t of  ready(j) + the cost of meeting periods j to t from it
#pragma once

#include "models/periods/item.hpp"

namespace lotwise::periods {

struct Programme {
  static constexpr std::size_t kNoOrder = -1;

  /** The periods from `first` up to `end`, and the one in which their order arrives. */
  struct Run {
    std::size_t first;
    std::size_t order;
    std::size_t end;
  };

  /** `net` is the item's `netDemand`. */
  Programme(const Item& item, const Amounts& net);

  /** The lowest unit cost. Only the excess over it is in `least` and `ready`, which keeps their digits for decisions.
   */
  double basePrice;
  /** What every plan pays: the base price of the net demand, and the holding of opening stock, receipts and floors. */
  double unavoidable;
  /** For the first 0, 1, … periods. */
  std::vector<double> least;
  std::vector<double> ready;
  /** The best j for each t, or `kNoOrder` for a period without demand that is best left alone. */
  std::vector<std::size_t> lastOrder;
  /** The best i for each j. */
  std::vector<std::size_t> firstServed;

  double bound() const { return unavoidable + least.back(); }
  /** Of the best plan, the last first. */
  std::vector<Run> runs() const;
  Amounts orders(const Amounts& net) const;
};

}  // namespace lotwise::periods
