// Dynamic programming with the arrivals on a grid. One table gives the best path for every count of cycles.
#pragma once

#include "models/horizon/chain.hpp"

namespace lotwise::horizon {

class PathTable {
 public:
  /** A point is the extra time that the links so far have taken, from 0 to `slack`. */
  PathTable(const Chain& longest, double slack, std::size_t points);

  /** `chain` must fit, and be of the same season and no longer than the longest. */
  Extras bestPath(const Chain& chain) const;

 private:
  struct Reach {
    double cost = kInfinity;
    std::size_t from = 0;
  };
  /** From `first` up to but not including `end`. */
  struct Points {
    std::size_t first;
    std::size_t end;
  };

  void fill(const Chain& chain, std::size_t index, Points ends, Points starts);

  double step_;
  /** For each link, the cheapest way to start it at each point. */
  std::vector<std::vector<Reach>> table_;
};

}  // namespace lotwise::horizon
