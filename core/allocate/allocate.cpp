// Branch and bound, best bound first. Where every item is concave, the first relaxation is already the answer.

#include "allocate/allocate.hpp"

#include <queue>

#include "allocate/branching.hpp"
#include "allocate/direct.hpp"
#include "allocate/exchange.hpp"
#include "allocate/infeasible.hpp"
#include "allocate/recover.hpp"
#include "allocate/sample.hpp"
#include "allocate/sharpen.hpp"

namespace lotwise::allocate {
namespace {

// While work is cheap the search aims far inside the promised gap, so that near ties go to the truly best plan.
constexpr double kCheapSteps = 500'000;
constexpr double kFineGap = 1e-9;
constexpr double kPromisedGap = 0.9e-6;

struct Node {
  double bound;
  std::vector<Cut> cuts;
  PerLimit prices;

  bool operator<(const Node& other) const {
    return bound != other.bound ? bound < other.bound : cuts.size() < other.cuts.size();
  }
};

class Search {
 public:
  Search(Items& items, const PerLimit& capacity, const Options& options)
      : problem_{items, capacity}, options_(options), cutRanges_(problem_) {
    if (options_.allowance == 0) options_.allowance = 8e6 + 300 * items.stepsPerResponse() * items.size();
  }

  Allocation run() {
    open_.push({kInfinity, {}, options_.startPrices == PerLimit{} ? samplePrices(problem_) : options_.startPrices});
    while (!open_.empty() && openBound() > cutoff() && !targetSettled() && problem_.steps <= options_.allowance) {
      if (rootPrices_.exists() && problem_.steps >= nextExchangeAt_) {
        exchange();
        continue;
      }
      const Node node = open_.top();
      open_.pop();
      explore(node);
      if (node.cuts.empty() && !(best_.exists() && open_.empty() && closedBound_ <= cutoff())) offerSafePlan();
    }
    for (; !open_.empty(); open_.pop()) close(open_.top(), open_.top().bound, open_.top().prices);
    if (best_.exists() && !best_.pricesUnique && !problem_.items.discrete()) sharpen(problem_, best_);
    if (best_.exists() && !best_.pricesUnique && options_.shadowPrices) findShadowPrices(problem_, best_);
    const double bound = provenBound();
    return {std::move(best_), bound, problem_.steps, std::move(cells_)};
  }

 private:
  double relativeGap() const {
    const bool cheap = problem_.steps < kCheapSteps && problem_.items.size() < 1000;
    const double asked = best_.magnitude > 0 ? options_.absoluteGap / best_.magnitude : kInfinity;
    return std::min(cheap ? kFineGap : kPromisedGap, std::max(asked, 1e-11));
  }

  double cutoff() const { return best_.value + relativeGap() * best_.magnitude; }
  bool targetSettled() const {
    return options_.target && (best_.value >= *options_.target || openBound() < *options_.target);
  }
  double openBound() const { return std::min(open_.top().bound, exchangeBound_); }

  void close(const Node& node, double bound, const PerLimit& prices) {
    closedBound_ = std::max(closedBound_, bound);
    if (options_.keepCells) cells_.push_back(cutRanges_.cellOf(node.cuts, prices));
  }

  /** A plan that clearly beats the search's bound shows that rounding has ruined it. The bound with no limits stands.
   */
  double provenBound() {
    if (!best_.exists() && closedBound_ > -kInfinity && oneLimitTooTight(problem_)) return -kInfinity;
    const bool refuted = best_.value > closedBound_ + kPromisedGap * (best_.magnitude > 0 ? best_.magnitude : 1);
    if (!refuted) return std::max(std::min(closedBound_, exchangeBound_), best_.value);
    if (options_.keepCells) cells_.assign(1, {});
    return std::max(boundAt(problem_.items, problem_.capacity, {}), best_.value);
  }

  void offerSafePlan() {
    const std::vector<Choice> choices = problem_.items.safePlan();
    if (choices.empty()) return;
    if (Plan safe = Pass::of(choices); problem_.fits(safe.use)) offer(std::move(safe));
  }

  void offer(Plan plan) {
    if (plan.value > best_.value) best_ = std::move(plan);
  }

  void explore(const Node& node) {
    const Ranges ranges = cutRanges_(node.cuts);
    start_.prices = node.prices;
    const Relaxation relaxation = relax(problem_, ranges, start_, {Effort::global, cutoff(), 0.02 * relativeGap()});
    const double bound = std::min(relaxation.bound, node.bound);
    const PerLimit& prices = relaxation.centre.exists() ? relaxation.centre.prices : node.prices;
    if (bound <= cutoff()) return close(node, bound, prices);

    const Blend blended = blend(problem_, ranges, relaxation);
    offer(recover(problem_, relaxation, blended, best_.value));
    if (relaxation.exact() && bound > cutoff()) offer(relaxation.centre);
    if (node.cuts.empty() && problem_.items.discrete()) rootPrices_ = relaxation.centre;
    if (bound <= cutoff()) return close(node, bound, prices);

    std::optional<Cut> cut = chooseCut(problem_, relaxation, blended, best_.exists() ? bound - best_.value : 0);
    if (!cut) return close(node, bound, prices);
    start_.choices = relaxation.centre.choices;
    for (const bool beyond : {false, true}) {
      Node child{bound, node.cuts, prices};
      cut->beyond = beyond;
      child.cuts.push_back(*cut);
      open_.push(std::move(child));
    }
  }

  /** Exchanges suit many items with small steps, and branching a few with large ones. They take ever longer turns. */
  void exchange() {
    const double turn = std::max(20'000 + 100.0 * problem_.items.size(), problem_.steps);
    const double tolerance = 0.9 * relativeGap() * (best_.exists() ? best_ : rootPrices_).magnitude;
    const double stepLimit = std::min(problem_.steps + 2 * turn, options_.allowance);
    const double wanted = std::max(best_.value, options_.target.value_or(-kInfinity) - 2 * tolerance);
    Exchange found = searchExchanges(problem_, rootPrices_, wanted, tolerance, stepLimit);
    offer(std::move(found.plan));
    exchangeBound_ = std::min(exchangeBound_, found.bound);
    nextExchangeAt_ = problem_.steps + turn;
  }

  Problem problem_;
  Options options_;
  CutRanges cutRanges_;
  std::priority_queue<Node> open_;
  Plan start_;
  Plan best_;
  double closedBound_ = -kInfinity;
  std::vector<Cell> cells_;
  /** For discrete items: the pass at the best prices of the whole problem. */
  Plan rootPrices_;
  double exchangeBound_ = kInfinity;
  double nextExchangeAt_ = 0;
};

}  // namespace

Allocation allocate(Items& items, const PerLimit& capacity, const Options& options) {
  Problem problem{items, capacity};
  Pass direct = clearDirectly(problem, options.startPrices);
  if (direct.exists()) {
    const double bound = std::max(direct.dual, direct.value);
    std::vector<Cell> cells(options.keepCells ? 1 : 0, {{}, direct.prices});
    return {std::move(direct), bound, problem.steps, std::move(cells)};
  }
  Options onward = options;
  onward.startPrices = direct.prices;
  return Search(items, capacity, onward).run();
}

Plan withoutLimits(Items& items) {
  Problem problem{items, kNoLimits};
  Pass direct = clearDirectly(problem, {});
  return direct.exists() ? std::move(direct) : problem.pass({}, problem.domains(), {}, Effort::global);
}

double boundAt(Items& items, const PerLimit& capacity, const PerLimit& prices) {
  Problem problem{items, capacity};
  return problem.pass(prices, problem.domains(), {}, Effort::global).dual;
}

double leastUse(Items& items, std::size_t limit) {
  Problem problem{items, kNoLimits};
  const Ranges domains = problem.domains();
  const Pass unlimited = problem.pass({}, domains, {}, Effort::global);
  PerLimit prices{};
  prices[limit] = 1e30 * problem.priceScale(limit, unlimited);
  return problem.pass(prices, domains, unlimited.choices, Effort::global).use[limit];
}

}  // namespace lotwise::allocate
