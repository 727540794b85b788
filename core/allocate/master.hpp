// The cutting-plane model of the bound. Every plan seen gives a plane below it; the least of their upper envelope,
// within a box of prices, is a linear programme with five rows, whose solution mixes up to five of those plans.
#pragma once

#include <vector>

#include "allocate/items.hpp"

namespace lotwise::allocate {

struct Share {
  std::size_t plan;
  double weight;
};

struct MasterSolution {
  /** From the centre to the prices at which the model is least. */
  PerLimit step{};
  std::vector<Share> mix;
  double mixValue = 0;
  bool mixFits = true;
};

class Master {
 public:
  /** `sizes` scale the limits' rows. */
  explicit Master(const PerLimit& sizes) : sizes_(sizes) {}

  void addPlan(double value, const PerLimit& slack);
  /** Over prices of at least 0, within `radius` of `centre`. `precision` is the least gain in value worth a pivot. */
  MasterSolution solve(const PerLimit& centre, const PerLimit& radius, double precision);

 private:
  static constexpr std::size_t kRows = kLimits + 1;
  using Column = std::array<double, kRows>;

  struct Plane {
    double value;
    PerLimit slack;
  };

  /** Columns are, in order: each limit's slack, each limit's excess, and the plans. */
  Column column(std::size_t index) const;
  void restart();

  PerLimit sizes_;
  std::vector<Plane> planes_;
  std::array<std::size_t, kRows> basis_{};
};

}  // namespace lotwise::allocate
