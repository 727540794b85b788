#include "allocate/rounding.hpp"

namespace lotwise::allocate {
namespace {

// An excess costs the limit's price plus a surcharge, which rises until the plan fits. The cheapest repairs come first.
constexpr double kFirstSurcharge = 1e-7;
constexpr double kSurchargeGrowth = 8;
constexpr int kMostSweeps = 14;

struct Move {
  std::size_t item;
  Choice choice;
  /** Against the item's best choice, net of prices. */
  double loss;
};

/** Each item's own choice and its best on either side, least loss first. */
std::vector<Move> movesAround(Problem& problem, const Plan& centre, const Plan& start) {
  std::vector<Move> moves;
  for (std::size_t item = 0; item < start.choices.size(); ++item) {
    const double best = centre.choices[item].netOf(centre.prices);
    const auto add = [&](const Choice& choice) {
      if (choice.exists()) moves.push_back({item, choice, best - choice.netOf(centre.prices)});
    };
    add(start.choices[item]);
    const double position = start.choices[item].position;
    const Range domain = problem.items.domain(item);
    for (const Range side : {Range{domain.low, justBelow(position)}, Range{justAbove(position), domain.high}}) {
      if (!side.empty()) add(problem.items.nearby(item, centre.prices, side, position));
    }
  }
  problem.counted += problem.items.stepsPerResponse() * moves.size();
  std::stable_sort(moves.begin(), moves.end(), [](const Move& a, const Move& b) { return a.loss < b.loss; });
  return moves;
}

/** Takes each move that raises the plan's value less the fines on its excess. */
void sweep(const Problem& problem, const std::vector<Move>& moves, const PerLimit& fines, Plan& plan) {
  const auto fineOn = [&](const PerLimit& use) {
    PerLimit excess = problem.slack(use);
    for (double& amount : excess) amount = std::max(-amount, 0.0);
    return dot(fines, excess);
  };
  for (const Move& move : moves) {
    Choice& held = plan.choices[move.item];
    PerLimit use = plan.use;
    for (std::size_t k = 0; k < kLimits; ++k) use[k] += move.choice.use[k] - held.use[k];
    if (move.choice.value - held.value <= fineOn(use) - fineOn(plan.use)) continue;
    held = move.choice;
    plan.use = use;
  }
}

}  // namespace

Plan roundToFit(Problem& problem, const Plan& centre, const Plan& start) {
  const std::vector<Move> moves = movesAround(problem, centre, start);
  Plan plan = start;
  double surcharge = kFirstSurcharge;
  for (int count = 0; count < kMostSweeps; ++count, surcharge *= kSurchargeGrowth) {
    PerLimit fines = centre.prices;
    for (std::size_t k = 0; k < kLimits; ++k) fines[k] += surcharge * problem.priceScale(k, centre);
    sweep(problem, moves, fines, plan);
  }
  plan = Plan::of(plan.choices);
  if (!problem.fits(plan.use)) plan = {};
  return problem.fits(start.use) && start.value > plan.value ? start : plan;
}

}  // namespace lotwise::allocate
