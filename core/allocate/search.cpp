#include "allocate/search.hpp"

#include <queue>

#include "allocate/branching.hpp"
#include "allocate/exchange.hpp"
#include "allocate/infeasible.hpp"
#include "allocate/recover.hpp"
#include "allocate/sharpen.hpp"

namespace lotwise::allocate {
namespace {

// While work is cheap the search aims far inside the promised gap, so that near ties go to the truly best plan.
constexpr double kCheapSteps = 100'000;
constexpr double kFineGap = 1e-9;
// A node that must be split anyway needs its bound only to within this share of what is left to close.
constexpr double kRoughness = 0.03;

struct Race;

/** The plans that some cuts leave, after their relaxation has been solved. */
struct Node {
  std::vector<Cut> cuts;
  /** The Lagrangian bound, and the least bound known, which may be the parent's or the exchange search's. */
  double relaxed = kInfinity;
  double bound = kInfinity;
  PerLimit prices{};
  /** How to split the node, if that can help. */
  std::optional<Cut> split;
  /** For discrete items: the steps that each of its two searches gets in the next turn, and their progress. */
  double turn = 0;
  std::shared_ptr<Race> race;

  bool operator<(const Node& other) const {
    return bound != other.bound ? bound < other.bound : cuts.size() < other.cuts.size();
  }
};

/**
 * Splits lower a node's bound where items jump far, but not among many small steps, which exchanges settle. Which of
 * the two it is may show only after many splits, so they take turns until one closes the node or the splits are ahead.
 */
struct Race {
  std::optional<ExchangeSearch> exchange;
  /** The leaves of the splits so far. Together they hold all the node's plans. */
  std::priority_queue<Node> leaves;
  /** The lower of the bounds that the first split gave. */
  double lowerChild = kInfinity;
};

class Search {
 public:
  Search(Items& items, const PerLimit& capacity, const Options& options)
      : problem_{items, capacity}, options_(options), cutRanges_(problem_) {}

  Allocation run() {
    Node root = relaxed({}, {.prices = options_.startPrices});
    if (!best_.exists() || root.bound > cutoff()) offerSafePlan();
    const double perList =
        std::max(300 * problem_.items.stepsPerResponse() * problem_.items.size(), 5 * problem_.steps());
    allowance_ = options_.allowance > 0 ? Allowance{options_.allowance, options_.allowance} : Allowance::usual(perList);
    keep(std::move(root));
    while (!open_.empty() && open_.top().bound > cutoff() && !targetSettled() && problem_.steps() <= stepLimit()) {
      Node node = open_.top();
      open_.pop();
      expand(std::move(node));
    }
    for (; !open_.empty(); open_.pop()) close(open_.top());
    if (best_.exists() && !best_.pricesUnique && !problem_.items.discrete()) sharpen(problem_, best_);
    if (best_.exists() && !best_.pricesUnique && options_.shadowPrices) findShadowPrices(problem_, best_);
    const double bound = provenBound();
    return {std::move(best_), bound, problem_.steps(), std::move(cells_)};
  }

 private:
  double relativeGap() const {
    const bool cheap = problem_.steps() < kCheapSteps && problem_.items.size() < 1000;
    const double asked = best_.magnitude > 0 ? options_.absoluteGap / best_.magnitude : kInfinity;
    return std::min(cheap ? kFineGap : kPromisedGap, std::max(asked, 1e-11));
  }

  /** A node whose bound is no higher holds nothing that is worth finding. */
  double cutoff() const { return best_.value + relativeGap() * best_.magnitude; }
  bool isSettled(double bound) const { return bound <= cutoff() || (options_.target && bound < *options_.target); }
  bool targetSettled() const {
    return options_.target && (best_.value >= *options_.target || open_.top().bound < *options_.target);
  }
  double stepLimit() const { return stepLimitAt(open_.top().bound); }
  double stepLimitAt(double bound) const {
    const bool acceptable = bound - best_.value <= Allowance::kAcceptableGap * best_.magnitude;
    return acceptable ? allowance_.forProof : allowance_.forPlan;
  }

  void close(const Node& node) {
    closedBound_ = std::max(closedBound_, node.bound);
    if (options_.keepCells) cells_.push_back(cutRanges_.cellOf(node.cuts, node.prices));
  }

  void keep(Node node) {
    if (node.bound <= cutoff()) return close(node);
    open_.push(std::move(node));
  }

  /** A plan that clearly beats the search's bound shows that rounding has ruined it. The bound with no limits stands.
   */
  double provenBound() {
    if (!best_.exists() && closedBound_ > -kInfinity && limitsTooTight(problem_)) return -kInfinity;
    const bool refuted = best_.value > closedBound_ + kPromisedGap * (best_.magnitude > 0 ? best_.magnitude : 1);
    if (!refuted) return std::max(closedBound_, best_.value);
    if (options_.keepCells) cells_.assign(1, {});
    return std::max(boundAt(problem_.items, problem_.capacity, {}), best_.value);
  }

  void offerSafePlan() {
    const std::vector<Choice> choices = problem_.items.safePlan();
    if (choices.empty()) return;
    if (Plan safe = Plan::of(choices); problem_.fits(safe.use)) offer(std::move(safe));
  }

  void offer(Plan plan) {
    if (plan.value > best_.value) best_ = std::move(plan);
  }

  /** Bounds the plans that `cuts` leave, looks for a good one among them, and chooses how to split them. */
  Node relaxed(std::vector<Cut> cuts, const Node& parent, double roughness = kRoughness) {
    const double stepsBefore = problem_.steps();
    const Ranges ranges = cutRanges_(cuts);
    start_.prices = parent.prices;
    const Relaxation relaxation =
        relax(problem_, ranges, start_, {Effort::global, cutoff(), 0.02 * relativeGap(), roughness});
    const PerLimit& prices = relaxation.centre.exists() ? relaxation.centre.prices : parent.prices;
    Node node{std::move(cuts), relaxation.bound, std::min(relaxation.bound, parent.bound), prices};
    if (node.bound <= cutoff()) return node;

    const Blend blended = blend(problem_, ranges, relaxation);
    offer(recover(problem_, relaxation, blended, best_.value));
    if (relaxation.exact() && node.bound > cutoff()) offer(relaxation.centre);
    // Real decisions in a plan that was met on the way are not polished, so such a plan must be clearly better.
    const double margin = problem_.items.discrete() ? 0 : 1e-5 * best_.magnitude;
    if (relaxation.fitting.value > best_.value + margin) offer(relaxation.fitting);
    if (node.bound <= cutoff()) return node;

    node.split = chooseCut(problem_, relaxation, blended, best_.exists() ? node.bound - best_.value : 0);
    const double count = problem_.items.size();
    node.turn = Range{5'000 + 100 * count, 10'000 + 1'000 * count}.clamp(problem_.steps() - stepsBefore);
    start_.choices = relaxation.centre.choices;
    const bool tooRough = relaxation.imprecision > (node.split ? 10 * kRoughness * (node.relaxed - cutoff()) : 0);
    return tooRough ? relaxed(node.cuts, node, 0) : node;
  }

  std::array<Node, 2> childrenOf(const Node& node) {
    const auto side = [&](bool beyond) {
      std::vector<Cut> cuts = node.cuts;
      cuts.push_back({node.split->item, node.split->at, beyond});
      return relaxed(std::move(cuts), node);
    };
    return {side(false), side(true)};
  }

  void exchangeTurn(Node& node) {
    std::optional<ExchangeSearch>& exchange = node.race->exchange;
    start_.prices = node.prices;
    if (!exchange) exchange.emplace(problem_, cutRanges_(node.cuts), start_);
    const double tolerance = 0.9 * relativeGap() * (best_.exists() ? best_.magnitude : std::abs(node.bound));
    const double wanted = std::max(best_.value, options_.target.value_or(-kInfinity) - 2 * tolerance);
    const double now = problem_.steps();
    const double last = std::min(now + 8 * node.turn, std::max(now + 1, stepLimitAt(node.bound)));
    offer(exchange->advance(wanted, tolerance, {std::min(now + node.turn, last), last}));
    node.bound = std::min(node.bound, exchange->bound());
  }

  void splitTurn(Race& race, double steps) {
    for (const double last = std::min(problem_.steps() + steps, stepLimitAt(race.leaves.top().bound));
         problem_.steps() < last && !race.leaves.empty();) {
      const Node leaf = race.leaves.top();
      if (isSettled(leaf.bound) || !leaf.split) return;
      race.leaves.pop();
      for (Node& child : childrenOf(leaf)) race.leaves.push(std::move(child));
    }
  }

  /** Hands a node's plans over to the leaves of its splits. */
  void replaceByLeaves(const Node& node) {
    for (auto& leaves = node.race->leaves; !leaves.empty(); leaves.pop()) {
      Node leaf = leaves.top();
      leaf.bound = std::min(leaf.bound, node.bound);
      keep(std::move(leaf));
    }
  }

  void expand(Node node) {
    const bool discrete = problem_.items.discrete();
    if (!node.split && !discrete) return close(node);
    if (!node.race) {
      node.race = std::make_shared<Race>();
      if (node.split) {
        // The splits start from the node's own bound, so that their progress shows.
        for (Node& child : childrenOf({node.cuts, node.relaxed, node.relaxed, node.prices, node.split})) {
          node.race->lowerChild = std::min(node.race->lowerChild, child.relaxed);
          node.race->leaves.push(std::move(child));
        }
      }
      // A split that nearly disposes of one side costs the exchanges nothing.
      const bool oneSided = node.race->lowerChild <= (node.relaxed + cutoff()) / 2;
      if (node.split && (!discrete || oneSided || isSettled(node.race->leaves.top().bound)))
        return replaceByLeaves(node);
    }

    Race& race = *node.race;
    const double stepsBefore = problem_.steps();
    exchangeTurn(node);
    const double turn = problem_.steps() - stepsBefore;
    if (isSettled(node.bound)) return close(node);
    node.turn *= 2;
    if (!node.split) return race.exchange->stuck() ? close(node) : keep(std::move(node));
    if (race.lowerChild <= node.bound || race.exchange->stuck()) return replaceByLeaves(node);
    splitTurn(race, turn / 2);
    race.leaves.top().bound <= std::max(node.bound, cutoff()) ? replaceByLeaves(node) : keep(std::move(node));
  }

  Problem problem_;
  Options options_;
  Allowance allowance_;
  CutRanges cutRanges_;
  std::priority_queue<Node> open_;
  /** Where the next relaxation starts. */
  Plan start_;
  Plan best_;
  double closedBound_ = -kInfinity;
  std::vector<Cell> cells_;
};

}  // namespace

Allocation branchAndBound(Items& items, const PerLimit& capacity, const Options& options) {
  return Search(items, capacity, options).run();
}

}  // namespace lotwise::allocate
