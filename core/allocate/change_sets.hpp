// The sets of changes that could be part of a plan near the bound, built up one item at a time.
#pragma once

#include <cstdint>

#include "allocate/loss_curve.hpp"

namespace lotwise::allocate {

/** A set of changes is a chain of links, each of which adds one change. Link 0 is the empty set. */
using LinkIndex = std::uint32_t;

struct ChangeSet {
  /** What the plan leaves of each limit with these changes. */
  PerLimit slack;
  /** The slack in units too small to matter, so that sums that differ by rounding compare equal. */
  PerLimit roundedSlack;
  double loss;
  LinkIndex link;
};

/** One search for the best plan that falls short of the bound by less than a threshold. */
struct Round {
  Round(Problem& of, const Pass& basePass, double shortfall, double incumbentShortfall, double gap, double mostSteps);

  /** What a set of changes may lose and still matter. */
  double room() const { return std::min(threshold, leastShortfall) - tolerance; }
  bool outOfMemory() const { return links.size() > 1'500'000; }
  bool overrun() const { return outOfMemory() || problem.steps() > stepLimit; }
  /** Keeps the plan that these sets of changes make together, if it fits and is the best so far. */
  void consider(const PerLimit& slack, double loss, std::array<LinkIndex, 2> sets) {
    if (loss + dot(base.prices, slack) >= leastShortfall) return;
    for (std::size_t k = 0; k < kLimits; ++k) {
      if (-slack[k] > kExcessAllowed * std::abs(problem.capacity[k])) return;
    }
    keep(sets);
  }

  struct Link {
    LinkIndex previous;
    const Change* change;
  };

  Problem& problem;
  const Pass& base;
  double threshold;
  /** That of the best plan known. */
  double leastShortfall;
  double tolerance;
  double stepLimit;
  /** The worth of the excess that rounding is allowed over the limits. */
  double excessWorth = 0;
  /** A lower bound on the shortfall of the plans within the threshold, known before any is tried. */
  double unavoidable = 0;
  std::vector<Link> links{1};
  Plan found;

 private:
  void keep(std::array<LinkIndex, 2> sets);
};

/** A dynamic programme over the items in the order of `stages`. It drops each set that the later items cannot complete.
 */
class ChangeSets {
 public:
  ChangeSets(Round& round, Stages stages);

  const std::vector<ChangeSet>& sets() const { return sets_; }
  /** Before any item is added: the least by which a plan of these changes falls short of the bound. */
  double leastShortfall() const;
  /** False if the round has to be broken off. After the `last` item, the sets are not put in order. */
  bool addNextItem(bool last);

 private:
  /** What the later items can do about one limit. Slack that they do not take up costs its price. */
  struct Remedy {
    std::size_t limit;
    /** An excess this small is allowed. */
    double allowed;
    /**
     * If not 0, use changes by nearly whole multiples of this, and the curves hold only the fractions that are left.
     * Those alone can take up a fraction of slack, or free the rest of a whole multiple.
     */
    double modulus;
    LossCurve freeing;
    LossCurve filling;

    double lossFor(double slack) const;
  };

  /** Whether changes to the later items could turn the set into a plan within the round's threshold. */
  bool isPromising(const ChangeSet& set) const;
  void roundSlack(ChangeSet& set) const;
  /** Merges the new sets in, and drops each that has no more slack and no more value than its neighbour in order. */
  void merge(std::vector<ChangeSet>& added);

  Round& round_;
  Stages stages_;
  std::size_t decided_ = 0;
  std::vector<Remedy> remedies_;
  /** For each limit, the reciprocal of the unit of rounded slack. */
  PerLimit perUnit_{};
  /** Of any change from each stage on. */
  std::vector<double> leastLoss_;
  /** In falling order of slack. */
  std::vector<ChangeSet> sets_;
};

}  // namespace lotwise::allocate
