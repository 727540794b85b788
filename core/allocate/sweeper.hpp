// How a model goes quickly through the plain items of a long list: those that respond smoothly to the prices. A sweep
// keeps no choices, and each item's own search may run alongside the search for the prices.
#pragma once

#include <array>
#include <span>

#include "allocate/items.hpp"
#include "numerics/lanes.hpp"

namespace lotwise::allocate {

struct Sweep {
  double value = 0;
  PerLimit use{};
  /** -d(use)/d(prices). */
  std::array<PerLimit, kLimits> sensitivity{};
  /** The share of the items that was visited. */
  double share = 1;
  /** Every item has reached its peak, to rounding. Until then the use is an estimate. */
  bool settled = true;
  /** Those peaks are known to be the items' global bests. */
  bool global = true;
};

class Sweeper {
 public:
  template <class Item, class Predicate>
  Sweeper(const std::vector<Item>& items, const Predicate& isPlain) {
    members_.reserve(items.size());
    for (std::size_t item = 0; item < items.size(); ++item) (isPlain(items[item]) ? members_ : others_).push_back(item);
  }
  virtual ~Sweeper() = default;

  /** The plain items, and the rest. */
  const std::vector<std::size_t>& members() const { return members_; }
  const std::vector<std::size_t>& others() const { return others_; }

  /** Moves the members toward their best at these prices. With a stride above 1, only an evenly spread sample. */
  virtual Sweep sweep(const PerLimit& prices, std::size_t stride) = 0;
  /** Writes each member's global best, at the prices of the last sweep, to its place among all the items' choices. */
  virtual void choose(const PerLimit& prices, std::span<Choice> choices) = 0;

 private:
  std::vector<std::size_t> members_;
  std::vector<std::size_t> others_;
};

/** Sums a sweep two items at a time, for items that use the first three limits in proportion to their lots. */
class LotSums {
 public:
  using PerUnit = std::array<Lanes, 3>;

  /** `sensitivity` is how fast the lot falls as the price of one unit's use rises. */
  void add(const PerUnit& perUnit, Lanes lot, Lanes value, Lanes sensitivity) {
    value_ += value;
    for (std::size_t k = 0; k < 3; ++k) {
      use_[k] += perUnit[k] * lot;
      for (std::size_t l = 0; l <= k; ++l) sensitivity_[k][l] += perUnit[k] * sensitivity * perUnit[l];
    }
  }

  Sweep over(std::size_t blocks, std::size_t stride) const {
    Sweep sweep{total(value_)};
    for (std::size_t k = 0; k < 3; ++k) {
      sweep.use[k] = total(use_[k]);
      for (std::size_t l = 0; l <= k; ++l)
        sweep.sensitivity[k][l] = sweep.sensitivity[l][k] = total(sensitivity_[k][l]);
    }
    const std::size_t visited = (blocks + stride - 1) / stride;
    sweep.share = static_cast<double>(visited) / static_cast<double>(blocks);
    return sweep;
  }

 private:
  Lanes value_{};
  PerUnit use_{};
  std::array<PerUnit, 3> sensitivity_{};
};

}  // namespace lotwise::allocate
