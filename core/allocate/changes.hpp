// The ways in which discrete items can depart from their best choices, and what each loses.
#pragma once

#include <map>
#include <queue>

#include "allocate/pass.hpp"

namespace lotwise::allocate {

/** One item's move from its best choice to another. */
struct Change {
  std::size_t item;
  Choice choice;
  double loss;
  PerLimit use;
  /** The positions that this is the best of. */
  Range among;

  bool operator<(const Change& other) const { return loss > other.loss; }
};

/** Each item's changes, in the order in which the items are decided. */
using Stages = std::vector<const std::vector<Change>*>;

/** Lists the changes in order of loss, splitting a range around its best position each time that one is taken. */
class ChangeList {
 public:
  ChangeList(Problem& problem, const Ranges& ranges, const Pass& base) : problem_(problem), base_(base) {
    for (std::size_t item = 0; item < ranges.size(); ++item) split(item, ranges[item], base.choices[item].position);
  }

  bool exhausted() const { return waiting_.empty(); }
  double nextLoss() const { return exhausted() ? kInfinity : waiting_.top().loss; }
  /** Each item's changes, least loss first; the items too are in order of their least loss. */
  const std::vector<std::vector<Change>>& byItem() const { return byItem_; }

  /** False if the allowance ran out first. */
  bool extendTo(double loss, double stepLimit) {
    while (nextLoss() <= loss && !exhausted()) {
      if (problem_.steps() > stepLimit) return false;
      const Change change = waiting_.top();
      waiting_.pop();
      split(change.item, change.among, change.choice.position);
      if (isDominatedBy(change, base_.choices[change.item])) continue;
      const auto [slot, isNew] = slots_.try_emplace(change.item, byItem_.size());
      if (isNew) byItem_.emplace_back();
      byItem_[slot->second].push_back(change);
    }
    return true;
  }

 private:
  bool isDominatedBy(const Change& change, const Choice& own) const {
    for (std::size_t k = 0; k < kLimits; ++k) {
      if (change.use[k] < -1e-15 * std::abs(problem_.capacity[k])) return false;
    }
    return change.choice.value <= own.value;
  }

  void split(std::size_t item, Range range, double taken) {
    for (const Range part : {Range{range.low, justBelow(taken)}, Range{justAbove(taken), range.high}}) {
      if (part.empty()) continue;
      problem_.counted += 2 + 3 * problem_.items.stepsPerResponse();
      const Choice choice = problem_.items.best(item, base_.prices, part, taken);
      if (!choice.exists()) continue;
      const Choice& from = base_.choices[item];
      Change change{item, choice, std::max(0.0, from.netOf(base_.prices) - choice.netOf(base_.prices)), {}, part};
      for (std::size_t k = 0; k < kLimits; ++k) change.use[k] = problem_.limited(k) ? choice.use[k] - from.use[k] : 0;
      waiting_.push(change);
    }
  }

  Problem& problem_;
  const Pass& base_;
  std::priority_queue<Change> waiting_;
  std::vector<std::vector<Change>> byItem_;
  std::map<std::size_t, std::size_t> slots_;
};

}  // namespace lotwise::allocate
