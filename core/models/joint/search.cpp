#include "models/joint/search.hpp"

#include <queue>

#include "scenario/status.hpp"

namespace lotwise::joint {
namespace {

/** Costs this close are a tie. */
constexpr double kTie = 1e-12;
// A step is one item in one span. Multiples in the thousands leave countless plans that differ in the tenth digit, so
// the search spends less on telling those apart than on closing the gap.
constexpr double kStepsPerSpan = 20;
constexpr double kStepsOnceProved = 4e6;
constexpr double kSpansOnceProved = 300;
constexpr double kMostSteps = 1e9;

struct Span {
  Range periods;
  double bound;

  bool operator<(const Span& other) const { return bound > other.bound; }
};

class Search {
 public:
  explicit Search(const Scenario& scenario) : scenario_(scenario) {
    for (const Item& item : scenario.items) ownCycles_.push_back(item.ownCycle());
  }

  Proved run() {
    // Larger multiples only shorten the best period, and the deliveries alone cost K/T.
    const Family together = scenario_.together();
    bestAt_ = together.bestPeriod();
    examine({scenario_.jointOrderCost / together.leastCost(), bestAt_});
    while (!open_.empty() && worthSplitting(open_.top())) {
      const Range periods = open_.top().periods;
      open_.pop();
      const double middle = std::sqrt(periods.low) * std::sqrt(periods.high);
      examine({middle, periods.high});
      examine({periods.low, middle});
    }
    return {polished(), open_.empty() ? best_ : std::min(best_, open_.top().bound)};
  }

 private:
  bool worthSplitting(const Span& span) const {
    const double gap = 1 - span.bound / best_;
    const double steps = spans_ * (ownCycles_.size() + kStepsPerSpan);
    const bool tired = steps > kStepsOnceProved && spans_ > kSpansOnceProved;
    return gap > (tired ? kProvenGap / 2 : kTie) && steps < kMostSteps;
  }

  /** Bounds the span, and tries the multiples that are best at its long end. */
  void examine(Range periods) {
    ++spans_;
    Family tried{scenario_.jointOrderCost};
    Family settled = tried;
    double others = 0;
    for (std::size_t index = 0; index < ownCycles_.size(); ++index) {
      const Item& item = scenario_.items[index];
      const Range ratios{ownCycles_[index] / periods.high, ownCycles_[index] / periods.low};
      const double multiple = multipleFor(ratios.low);
      tried.add(item, multiple);
      if (square(ratios.high) <= multiple * (multiple + 1)) {
        settled.add(item, multiple);
      } else if (std::ceil(ratios.low) <= ratios.high) {
        others += item.holdingSlope() * ownCycles_[index];
      } else {
        // The span lies between two periods that divide the item's own cycle, so its least is at an end.
        others += std::min(item.costEvery(multiple * periods.high), item.costEvery((multiple + 1) * periods.low));
      }
    }
    if (tried.leastCost() < best_ * (1 - kTie)) {
      best_ = tried.leastCost();
      bestAt_ = periods.high;
    }
    const double bound = settled.costAt(periods.clamp(settled.bestPeriod())) + others;
    if (bound < best_) open_.push({periods, bound});
  }

  /** An item too cheap to show in the total still gets its best multiple, and the period its best for those. */
  Plan polished() const {
    Plan plan{bestAt_, {}};
    for (int round = 0; round < 20; ++round) {
      std::vector<double> multiples = scenario_.bestMultiples(plan.basePeriod);
      if (multiples == plan.multiples) break;
      plan = {scenario_.familyOf(multiples).bestPeriod(), std::move(multiples)};
    }
    return plan;
  }

  const Scenario& scenario_;
  std::vector<double> ownCycles_;
  std::priority_queue<Span> open_;
  double best_ = kInfinity;
  /** The period whose best multiples are the best plan's. */
  double bestAt_ = 0;
  double spans_ = 0;
};

}  // namespace

Proved search(const Scenario& scenario) { return Search(scenario).run(); }

}  // namespace lotwise::joint
