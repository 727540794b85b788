#include "models/production/planner.hpp"

#include "fuzzy/compromise.hpp"

namespace lotwise::production {

std::vector<double> profitsOf(const allocate::Plan& plan) {
  std::vector<double> profits;
  profits.reserve(plan.choices.size());
  for (const allocate::Choice& choice : plan.choices) profits.push_back(choice.companion);
  return profits;
}

allocate::Allocation allocateSpace(std::vector<Stake> stakes, double space, bool shadowPrices) {
  Runs runs(std::move(stakes));
  return allocate::allocate(runs, spaceOnly(space), {.shadowPrices = shadowPrices});
}

std::vector<Profile>& Planner::profiles() {
  if (!profiles_.empty()) return profiles_;
  profiles_.reserve(scenario_.items.size());
  for (const Item& item : scenario_.items) profiles_.emplace_back(item.at(item.quality));
  return profiles_;
}

Cycles Planner::cyclesOf(std::size_t item) {
  const Item& one = scenario_.items[item];
  return profiles_.empty() ? Cycles(one.at(one.quality)) : profiles_[item].cycles();
}

std::vector<Stake> Planner::plainStakes() {
  std::vector<Stake> stakes;
  stakes.reserve(profiles().size());
  for (Profile& profile : profiles()) stakes.push_back({&profile});
  return stakes;
}

const fuzzy::Payoff& Planner::payoff() {
  if (!payoff_.empty()) return payoff_;
  Runs all(plainStakes());
  allocate::Options options{.allowance = 4e7 / profiles_.size(), .shadowPrices = false};
  for (std::size_t first = 0; first < profiles_.size(); ++first) {
    const allocate::Allocation own = allocateSpace({{&profiles_[first]}}, scenario_.space);
    const double left = scenario_.space - own.use[0];
    Runs others = all.without(first);
    const allocate::Allocation rest =
        allocate::allocate(others, spaceOnly(left < 1e-9 * scenario_.space ? 0 : left), options);
    options.startPrices = rest.prices;
    std::vector<double>& row = payoff_.emplace_back(profitsOf(rest));
    row.resize(profiles_.size() - 1);
    row.insert(row.begin() + first, own.exists() ? own.value : 0);
    settleTies(row, first);
  }
  return payoff_;
}

// Identical items can swap plans, and rounding would decide their goals. The larger shares go in turn after `first`.
void Planner::settleTies(std::vector<double>& row, std::size_t first) const {
  for (std::size_t turn = 1; turn < row.size(); ++turn) {
    for (std::size_t later = turn + 1; later < row.size(); ++later) {
      const std::size_t a = (first + turn) % row.size();
      const std::size_t b = (first + later) % row.size();
      if (row[b] > row[a] && profiles_[a].process() == profiles_[b].process()) std::swap(row[a], row[b]);
    }
  }
}

const std::vector<fuzzy::Goal>& Planner::goals() {
  for (std::size_t item = goals_.size(); item < scenario_.items.size(); ++item) {
    const std::optional<fuzzy::Goal>& typed = scenario_.items[item].goal;
    goals_.push_back(typed ? *typed : fuzzy::goalFrom(payoff(), item, fuzzy::Sense::more));
  }
  return goals_;
}

double Planner::satisfactionOf(Method method, const std::vector<double>& profits) {
  if (method != Method::weighted) return std::max(0.0, fuzzy::leastGrade(goals(), profits));
  std::vector<double> weights;
  for (const Item& item : scenario_.items) weights.push_back(item.weight);
  return fuzzy::meanMembership(goals(), profits, weights);
}

std::vector<Stake> Planner::stakesAt(double satisfaction) {
  std::vector<Stake> stakes = plainStakes();
  for (std::size_t item = 0; item < stakes.size(); ++item) stakes[item].floor = goals()[item].levelFor(satisfaction);
  return stakes;
}

// A level is within reach just when the least space that each item needs for it adds up to no more than the limit.
Outcome Planner::maxMin() {
  const double room = scenario_.space * (1 + 2e-11);
  const auto attempt = [&](double level) {
    const double needed = Runs(stakesAt(level)).leastSpace();
    return fuzzy::Trial{needed == kInfinity ? -kInfinity : room - needed};
  };
  const Range level = fuzzy::greatestSatisfaction(attempt, {0, 1}, 1e-12);
  const bool reachable = level.low >= 0;
  const double reached = reachable ? level.low : fuzzy::nearestSatisfaction(attempt);
  Outcome outcome{allocateSpace(reached > -kInfinity ? stakesAt(reached) : plainStakes(), scenario_.space), reachable,
                  level.high};

  const double growth = (attempt(reached).margin - attempt(reached + 1e-7).margin) / 1e-7;
  const bool binds = reachable && reached < 1 && attempt(reached).margin <= 1e-8 * scenario_.space;
  outcome.allocation.prices = {binds && growth > 0 ? 1 / growth : 0};
  return outcome;
}

Outcome Planner::weighted() {
  double totalWeight = 0;
  for (const Item& item : scenario_.items) totalWeight += item.weight;
  std::vector<Stake> stakes = stakesAt(0);
  double alwaysMet = 0;
  for (std::size_t item = 0; item < stakes.size(); ++item) {
    const fuzzy::Goal& goal = goals()[item];
    const double share = scenario_.items[item].weight / totalWeight;
    if (goal.best == goal.worst) alwaysMet += share;
    stakes[item] = {stakes[item].profile, goal.worst, goal.best,
                    goal.best > goal.worst ? share / (goal.best - goal.worst) : 0, goal.worst};
  }
  if (const double needed = Runs(stakes).leastSpace(); needed == kInfinity || needed > scenario_.space * (1 + 2e-11))
    return maxMin();
  Outcome outcome{allocateSpace(stakes, scenario_.space, true)};
  allocate::Allocation& plan = outcome.allocation;
  outcome.bound = std::min(1.0, plan.bound + alwaysMet);
  if (!plan.exists() || plan.use[0] >= scenario_.space * (1 - 1e-9)) return outcome;

  // Space that satisfaction has no use for goes to the total, with no item less satisfied.
  for (std::size_t item = 0; item < stakes.size(); ++item) {
    const Stake& graded = stakes[item];
    stakes[item] = {graded.profile,
                    graded.weight > 0 ? std::min(plan.choices[item].companion, graded.cap) : graded.floor};
  }
  if (allocate::Allocation richer = allocateSpace(stakes, scenario_.space); richer.exists()) plan = std::move(richer);
  plan.prices = {};
  return outcome;
}

Outcome Planner::solve(Method method) {
  if (method == Method::total) return {allocateSpace(plainStakes(), scenario_.space, true)};
  return method == Method::maxMin ? maxMin() : weighted();
}

}  // namespace lotwise::production
