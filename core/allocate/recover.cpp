#include "allocate/recover.hpp"

#include "allocate/newton.hpp"
#include "allocate/polish.hpp"
#include "allocate/rounding.hpp"

namespace lotwise::allocate {
namespace {

Plan withinPieces(Problem& problem, const Relaxation& relaxation, const Blend& blended) {
  if (!relaxation.exact() || !blended.jumpers.empty()) return polish(problem, blended, relaxation.centre);
  Plan plan = relaxation.centre;
  plan.pricesUnique = pinsPrices(problem, plan, relaxation.centre.sensitivity);
  return plan;
}

}  // namespace

Plan recover(Problem& problem, const Relaxation& relaxation, const Blend& blended, double cutoff) {
  if (problem.items.discrete() && relaxation.exact()) return relaxation.centre;
  if (!blended.crossesPieces && !problem.items.discrete()) return withinPieces(problem, relaxation, blended);

  // Hold every item to the piece that the blend puts it in, and price what freedom is left.
  Plan start = relaxation.centre;
  for (std::size_t item = 0; item < start.choices.size(); ++item)
    start.choices[item].position = blended.positions[item];
  if (problem.items.discrete()) {
    const Pass rounded = problem.pass({}, blended.pieces, start.choices, Effort::nearby);
    return rounded.exists() ? roundToFit(problem, relaxation.centre, rounded) : Plan();
  }
  const Relaxation held = relax(problem, blended.pieces, start, {Effort::nearby, cutoff, 1e-11});
  if (held.bound <= cutoff) return {};
  return withinPieces(problem, held, blend(problem, blended.pieces, held));
}

void findShadowPrices(Problem& problem, Plan& plan) {
  Items& items = problem.items;
  const Pass unlimited = problem.pass({}, problem.domains(), plan.choices, Effort::nearby);
  Ranges around;
  for (std::size_t item = 0; item < plan.choices.size(); ++item) {
    const double position = plan.choices[item].position;
    const double reach = 0.01 * (position > 0 ? position : unlimited.choices[item].position);
    const Range smooth{items.piece(item, std::max(justBelow(position), 0.0)).low, items.piece(item, position).high};
    around.push_back(smooth.within({position - reach, position + reach}).within(items.domain(item)));
  }
  const Plan start = plan;
  const PerLimit slack = problem.slack(plan.use);
  for (std::size_t k = 0; k < kLimits; ++k) {
    plan.prices[k] = 0;
    if (!problem.limited(k) || slack[k] > 1e-9 * std::abs(problem.capacity[k])) continue;
    Problem eased = problem;
    eased.capacity[k] += 1e-5 * problem.sizeOf(k, unlimited) / around.size();
    const Relaxation relaxed = relax(eased, around, start, {Effort::nearby, -kInfinity, 1e-14});
    if (relaxed.bound > -kInfinity) plan.prices[k] = relaxed.centre.prices[k];
  }
}

}  // namespace lotwise::allocate
