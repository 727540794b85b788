// One pass over the items at given prices: the unit of work that everything else in the allocator is made of.
#pragma once

#include <vector>

#include "allocate/allocate.hpp"

namespace lotwise::allocate {

/** How far, relative to a limit, a plan may exceed it. Users are promised ten times this. */
constexpr double kExcessAllowed = 1e-10;

using Ranges = std::vector<Range>;
using Matrix = std::array<PerLimit, kLimits>;

enum class Effort { nearby, global };

struct Pass : Plan {
  std::vector<bool> steered;
  /** -d(use)/d(prices), which is the Hessian of the bound. */
  Matrix sensitivity{};
  /** The value plus the worth of the spare capacity. It bounds every plan if `global`. */
  double dual = -kInfinity;
  bool global = true;

  void add(const Response& response);
};

struct Problem {
  Items& items;
  PerLimit capacity;
  /** The work counted outside the items' own searches. What those had taken before this problem is left out. */
  double counted = -items.searchSteps();

  double steps() const { return counted + items.searchSteps(); }
  bool limited(std::size_t limit) const { return capacity[limit] < kInfinity; }
  Ranges domains() const;
  Range pieceAt(std::size_t item, double position) const {
    return items.piece(item, position).within(items.domain(item));
  }
  /** Capacity less use; 0 for a limit that is absent. */
  PerLimit slack(const PerLimit& use) const;
  bool fits(const PerLimit& use) const;
  /** A typical amount of one limit, for scaling. Never 0. */
  double sizeOf(std::size_t limit, const Plan& plan) const;
  /**
   * A typical amount of money, for scaling. A plan that breaks a limit may cost next to nothing, and the worth of its
   * excess then shows what a plan that fits will cost.
   */
  double valueScale(const Plan& plan) const;
  /** A typical price for one limit, for scaling. Never 0. */
  double priceScale(std::size_t limit, const Plan& plan) const;

  /** `near` holds the choices to start from, or nothing. */
  Pass pass(const PerLimit& prices, const Ranges& ranges, const std::vector<Choice>& near, Effort effort);
};

}  // namespace lotwise::allocate
