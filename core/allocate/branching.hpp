// Splitting the plans in two, on the item that does most to keep the bound above every real plan.
#pragma once

#include <map>
#include <optional>

#include "allocate/blend.hpp"

namespace lotwise::allocate {

/** One side of a split: positions up to `at`, or beyond it. */
struct Cut {
  std::size_t item;
  double at;
  bool beyond;
};

/** The lower side of the best split; nothing if no item's positions differ enough to split. `gap` is the
 * value that is left to explain, or 0 without a plan. */
std::optional<Cut> chooseCut(Problem& problem, const Relaxation& relaxation, const Blend& blend, double gap);

/** Applies cuts to the items' domains. Twins are kept in falling order of position, so a cut carries over to them. */
class CutRanges {
 public:
  explicit CutRanges(const Problem& problem) : items_(problem.items), domains_(problem.domains()) {}

  Ranges operator()(const std::vector<Cut>& cuts);
  Cell cellOf(const std::vector<Cut>& cuts, const PerLimit& prices);

 private:
  const std::vector<std::size_t>& twinsOf(std::size_t item);
  /** Calls `confine(item, side)` for each item that each cut bears on. */
  template <class Confine>
  void apply(const std::vector<Cut>& cuts, const Confine& confine);

  const Items& items_;
  Ranges domains_;
  std::map<std::size_t, std::vector<std::size_t>> twins_;
};

}  // namespace lotwise::allocate
