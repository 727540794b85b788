// A hard search asks for much the same runs thousands of times. These are then read from quintics, each of which spans
// about 1% in the run's length, and is used only if it matches the exact run at its middle to twelve digits.
#pragma once

#include <array>
#include <cstdint>

#include "models/production/cycle.hpp"

namespace lotwise::production {

class RunTable {
 public:
  Run at(Cycles& cycles, double runEnd);

 private:
  /** In the share of the way across its span. */
  using Quintic = std::array<double, 6>;

  struct Span {
    std::uint64_t key;
    double from;
    double perTime;
    Quintic profit;
    Quintic stock;
    bool faithful;

    Run at(double runEnd) const;
  };

  static Span spanAt(Cycles& cycles, std::uint64_t key);

  std::vector<Span> spans_;
  std::uint32_t asked_ = 0;
  std::uint32_t last_ = 0;
};

}  // namespace lotwise::production
