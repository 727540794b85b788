#include "models/newsvendor/goals.hpp"

#include "fuzzy/compromise.hpp"

namespace lotwise::newsvendor {

GoalSearch::GoalSearch(const Scenario& scenario) : scenario_(scenario), orders_(scenario.items), goal_(scenario.goal) {
  if (!goal_) {
    tight_ = bestAt(0);
    if (tight_.exists()) {
      stretched_ = bestAt(1);
      goal_ = fuzzy::goalFrom({{tight_.value}, {stretched_.value}}, 0, fuzzy::Sense::more);
    }
  }
  // A gap in profit counts against the goal's tolerance, which may be a small part of the profit.
  if (goal_ && goal_->best > goal_->worst) options_.absoluteGap = 0.3 * kProvenGap * (goal_->best - goal_->worst);
}

allocate::Allocation GoalSearch::bestAt(double stretch, bool shadowPrices, std::optional<double> target) {
  const allocate::Allocation* known = stretch == 0 ? &tight_ : stretch == 1 ? &stretched_ : nullptr;
  if (!shadowPrices && known && known->exists() && known->bound - known->value <= options_.absoluteGap) return *known;
  options_.target = target;
  options_.shadowPrices = shadowPrices && !orders_.discrete();
  allocate::Allocation allocation = allocate::allocate(orders_, scenario_.limits.stretched(stretch), options_);
  if (allocation.exists()) options_.startPrices = allocation.prices;
  // One hard search may take the whole allowance, but a dozen of them may not.
  const bool decided = target && (allocation.value >= *target || allocation.bound < *target);
  if (!decided && allocation.gap() > kProvenGap && allocation.exists()) options_.allowance = allocation.steps / 2;
  return allocation;
}

double GoalSearch::satisfactionOf(double profit, const allocate::PerLimit& use) const {
  double least = goal_ ? goal_->grade(profit) : 1;
  const shared::Limits& limits = scenario_.limits;
  for (std::size_t k = 0; k < allocate::kLimits; ++k) {
    const fuzzy::Goal limit{fuzzy::Sense::less, limits.capacity[k], limits.capacity[k] + limits.tolerance[k]};
    if (limits.reported(k)) least = std::min(least, limit.grade(use[k]));
  }
  return least;
}

Compromise GoalSearch::settle() {
  allocate::Allocation best;
  double bestReached = -kInfinity;
  double bound = 1;
  const bool packed = std::any_of(scenario_.items.begin(), scenario_.items.end(),
                                  [](const Item& i) { return static_cast<bool>(i.rule.grid); });
  const auto attempt = [&](double level) {
    // With whole units or packs, whether the goal can be met at this level is far quicker to settle than the best
    // profit.
    const bool decides = goal_ && packed && level > 0 && level < 1;
    allocate::Allocation tried =
        bestAt(1 - level, false, decides ? std::optional(goal_->levelFor(level)) : std::nullopt);
    // A higher level has less room, so its profit is within this bound too.
    if (tried.bound == -kInfinity) bound = std::min(bound, level);
    if (goal_ && tried.bound < goal_->best) {
      bound = std::min(bound, std::max(level, goal_->best > goal_->worst ? goal_->grade(tried.bound) : level));
    }
    if (!tried.exists()) return fuzzy::Trial{-kInfinity};
    double margin = goal_ ? tried.value - goal_->levelFor(level) : 0;
    // A goal that was derived from a plan must not be missed by that plan's rounding.
    if (margin < 0 && margin > -1e-10 * tried.magnitude && (level == 0 || level == 1)) margin = 0;
    const double reached = std::max(satisfactionOf(tried.value, tried.use), margin >= 0 ? level : -kInfinity);
    if (reached > bestReached) {
      bestReached = reached;
      best = std::move(tried);
    }
    return fuzzy::Trial{margin, reached, bound};
  };

  // A plan of whole units has its own exact satisfaction, so only the bound needs closing in on.
  const double precision = orders_.discrete() ? 0.4 * kProvenGap : 1e-9;
  const double level = fuzzy::greatestSatisfaction(attempt, {0, 1}, precision).low;
  if (level < 0) return {bestAt(1, true), -kInfinity, 0};
  if (bound - level > 0.5 * kProvenGap) attempt(level + 0.5 * kProvenGap);
  allocate::Allocation last = bestAt(1 - level, true);
  if (last.exists() && last.value >= best.value - 1e-8 * best.magnitude) best = std::move(last);
  return {std::move(best), level, std::max(bound, level)};
}

}  // namespace lotwise::newsvendor
