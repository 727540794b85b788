// A quick way through a long list whose items all respond smoothly to the prices. It keeps no choices while the prices
// are searched for, and each item's own search may run alongside that one. The search in allocate.cpp is the fallback.
#pragma once

#include <array>

#include "allocate/items.hpp"
#include "numerics/lanes.hpp"

namespace lotwise::allocate {

struct Sweep {
  PerLimit use{};
  /** -d(use)/d(prices). */
  std::array<PerLimit, kLimits> give{};
  /** The share of the items that was visited. */
  double share = 1;
  /** Every item has reached its peak, to rounding. Until then the use is an estimate. */
  bool settled = true;
};

class Sweeper {
 public:
  virtual ~Sweeper() = default;

  /** Moves the items toward their best at these prices. With a stride above 1, only an evenly spread sample. */
  virtual Sweep sweep(const PerLimit& prices, std::size_t stride) = 0;
  /** Every item's global best at the prices of the last sweep, which was settled. The bound rests on this alone. */
  virtual std::vector<Choice> choices(const PerLimit& prices) = 0;
};

/** Sums a sweep two items at a time, for items that use the first three limits in proportion to their lots. */
class LotSums {
 public:
  using PerUnit = std::array<Lanes, 3>;

  /** `give` is how fast the lot falls as the price of one unit's use rises. */
  void add(const PerUnit& perUnit, Lanes lot, Lanes give) {
    for (std::size_t k = 0; k < 3; ++k) {
      use_[k] += perUnit[k] * lot;
      for (std::size_t l = 0; l <= k; ++l) give_[k][l] += perUnit[k] * give * perUnit[l];
    }
  }

  Sweep over(std::size_t blocks, std::size_t stride) const {
    Sweep sweep;
    for (std::size_t k = 0; k < 3; ++k) {
      sweep.use[k] = total(use_[k]);
      for (std::size_t l = 0; l <= k; ++l) sweep.give[k][l] = sweep.give[l][k] = total(give_[k][l]);
    }
    const std::size_t visited = (blocks + stride - 1) / stride;
    sweep.share = static_cast<double>(visited) / static_cast<double>(blocks);
    return sweep;
  }

 private:
  PerUnit use_{};
  std::array<PerUnit, 3> give_{};
};

}  // namespace lotwise::allocate
