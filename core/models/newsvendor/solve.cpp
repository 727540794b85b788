#include "models/newsvendor/goals.hpp"
#include "numerics/special.hpp"

namespace lotwise::newsvendor {
namespace {

void addRow(Rows& rows, const Item& item, double quantity) {
  const demand::Tail tail = item.tailAt(quantity);
  const double sales = std::min(tail.sales, quantity);
  const ProfitParts parts = item.partsFor(quantity, sales, tail.shortage);
  const double mean = sales + tail.shortage;
  const bool atom = item.demand.discrete() && quantity > 0;
  rows.startRow();
  rows.add("quantity", quantity);
  rows.add("profit", parts.total());
  rows.add("price", item.priceAt(quantity));
  rows.add("unitCost", item.costAt(quantity));
  rows.add("expectedSales", sales);
  rows.add("expectedLeftover", quantity - sales);
  rows.add("expectedShortage", tail.shortage);
  rows.add("fillRate", mean > 0 ? sales / mean : 1);
  rows.add("sellOutChance", quantity == 0 ? 1 : atom ? item.demand.at(justBelow(quantity)).over : tail.over);
  rows.addIn("breakdown", "sales", parts.sales);
  rows.addIn("breakdown", "salvage", parts.salvage);
  rows.addIn("breakdown", "purchase", parts.purchase);
  rows.addIn("breakdown", "holding", parts.holding);
  rows.addIn("breakdown", "shortage", parts.shortage);
}

void warn(const Scenario& scenario, std::size_t index, double quantity, Messages& messages) {
  const Item& item = scenario.items[index];
  if (item.demand.kind() == demand::Distribution::Kind::normal && item.demand.first() < 3 * item.demand.second()) {
    const double negative = normalOver(item.demand.first() / item.demand.second());
    if (negative > 0.01) {
      messages.aboutItem(Level::warning, "negative-demand", index, "demand",
                         "this normal demand falls below zero " + format(std::round(1000 * negative) / 10) +
                             "% of the time, which counts as zero. A gamma demand may suit it better.");
    }
  }
  const double cap = item.largestOrder();
  if (quantity >= cap) {
    messages.aboutItem(
        Level::warning, "slope-cap", index, "costSlope",
        "the order reaches " + format(cap) +
            ", past which the cost slope makes a further unit cost less than its salvage. The model stops there.");
  }
}

Answer report(const Scenario& scenario, const Plan& plan, Messages& messages) {
  Rows rows(plan.size());
  for (std::size_t index = 0; index < plan.size(); ++index) {
    addRow(rows, scenario.items[index], plan[index]);
    warn(scenario, index, plan[index], messages);
  }
  return shared::resultOf("newsvendor", "profit", std::move(rows));
}

Plan planOf(const allocate::Plan& allocation) {
  Plan plan;
  plan.reserve(allocation.choices.size());
  for (const allocate::Choice& choice : allocation.choices) plan.push_back(choice.position);
  return plan;
}

void addGoal(Answer& answer, const Scenario& scenario, const GoalSearch& search, double satisfaction,
             Messages& messages) {
  answer.body["satisfaction"] = std::max(satisfaction, 0.0);
  if (const std::optional<fuzzy::Goal>& goal = search.goal()) {
    const double tolerance = goal->best - goal->worst;
    answer.body["goal"] = {{"profit", goal->best}, {"tolerance", tolerance}, {"derived", !scenario.goal}};
  } else {
    messages.add(
        Level::info, "no-goal", "goal",
        "No plan fits the limits unstretched, so no profit goal is derived. Satisfaction is that of the limits.");
  }
}

Answer solveFuzzy(const Scenario& scenario, Messages& messages) {
  GoalSearch search(scenario);
  const auto [allocation, satisfaction, bound] = search.settle();
  if (!allocation.exists()) return shared::noPlan(search.orders(), scenario.limits, allocation.bound, messages);
  const double stretch = 1 - std::max(satisfaction, 0.0);
  const bool counted = search.orders().discrete();
  Answer answer = report(scenario, planOf(allocation), messages);
  addGoal(answer, scenario, search, satisfaction, messages);
  shared::addLimits(answer, scenario.limits, allocation.use, counted ? nullptr : &allocation.prices, stretch);
  if (!counted) shared::addResiduals(answer, search.orders(), scenario.limits.stretched(stretch), allocation);

  if (satisfaction < 0) {
    answer.status = Status::infeasible;
    messages.add(Level::error, "goal-out-of-reach", "goal",
                 "The lowest profit that the goal accepts is " + format(search.goal().value_or(fuzzy::Goal{}).worst) +
                     ", but with every limit fully stretched the best plan earns " + format(allocation.value) +
                     ". That plan is shown.");
  } else if (allocation.gap() > kProvenGap && bound - satisfaction <= kProvenGap) {
    shared::addProof(answer, "profit", allocation.bound, allocation.gap(), messages);
  } else {
    shared::addProof(answer, "satisfaction", bound, bound - satisfaction, messages);
  }
  return answer;
}

}  // namespace

Answer Parts::solve(const Scenario& scenario, Messages& messages) {
  if (scenario.fuzzy) return solveFuzzy(scenario, messages);
  Orders orders(scenario.items);
  const allocate::Allocation allocation =
      allocate::allocate(orders, scenario.limits.capacity, {.shadowPrices = !orders.discrete()});
  if (!allocation.exists()) return shared::noPlan(orders, scenario.limits, allocation.bound, messages);
  Answer answer = report(scenario, planOf(allocation), messages);
  shared::addAllocation(answer, "profit", orders, scenario.limits, allocation, orders.discrete(), messages);
  return answer;
}

Answer Parts::evaluate(const Scenario& scenario, const Plan& plan, Messages& messages) {
  allocate::PerLimit use{};
  for (std::size_t index = 0; index < plan.size(); ++index) {
    const Item& item = scenario.items[index];
    allocate::addTo(use, useOf(item, plan[index]));
    shared::warnOfLot(index, plan[index], item.rule, messages);
  }
  Answer answer = report(scenario, plan, messages);
  double stretch = 0;
  if (scenario.fuzzy) {
    const GoalSearch search(scenario);
    const double satisfaction = std::max(0.0, search.satisfactionOf(answer.body["profit"].get<double>(), use));
    addGoal(answer, scenario, search, satisfaction, messages);
    stretch = 1 - satisfaction;
  }
  shared::addEvaluation(answer, scenario.limits, use, messages, stretch);
  return answer;
}

}  // namespace lotwise::newsvendor
