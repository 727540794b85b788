#include "models/reorder/today/order.hpp"

#include "models/reorder/today/cut.hpp"

namespace lotwise::reorder {
namespace {

// A sum of prices in cents is off in its last digits, which must not cut an order that fits exactly.
constexpr double kCapTolerance = 1e-12;

OrderLine uncutLine(const Situation& situation, const Advice& advice) {
  OrderLine line{situation.stopped ? Suggestion() : static_cast<const Suggestion&>(advice)};
  line.order = situation.fixed() ? situation.fixedOrder : line.suggestion.quantity;
  if (!situation.counted()) return line;
  line.shortage = line.shortageBeforeCut = advice.shortage.at(line.order).units;
  line.shortageWithoutOrder = line.order > 0 ? advice.shortage.at(0).units : line.shortage;
  return line;
}

/** A suggestion that costs something. */
struct Candidate {
  std::size_t index;
  Advice advice;
};

void cutToCap(const Scenario& scenario, std::vector<Candidate> candidates, TodaysOrder& today) {
  std::vector<CutLine> lines;
  lines.reserve(candidates.size());
  for (Candidate& one : candidates) lines.emplace_back(scenario.items[one.index], std::move(one.advice));
  const bool discrete = std::all_of(lines.begin(), lines.end(), [](const CutLine& line) { return line.onGrid(); });
  const allocate::Allocation allocation =
      bestCut(lines, std::max(0.0, scenario.spendingCap * (1 + kCapTolerance) - today.fixedSpend));
  for (std::size_t at = 0; at < candidates.size(); ++at) {
    OrderLine& line = today.lines[candidates[at].index];
    const double order = allocation.choices[at].position;
    line.cut = order < lines[at].largest();
    if (!line.cut) continue;
    line.order = order;
    line.shortage = lines[at].shortageAt(order);
  }
  today.shortageGap = std::max(0.0, allocation.bound - allocation.value);
  today.shadowPrice = discrete ? NAN : allocation.prices[0];
}

void keepFixedOrdersOnly(const Scenario& scenario, TodaysOrder& today) {
  for (std::size_t index = 0; index < today.lines.size(); ++index) {
    OrderLine& line = today.lines[index];
    if (scenario.situations[index].fixed()) continue;
    line.cut = line.order > 0;
    line.order = 0;
    line.shortage = line.shortageWithoutOrder;
  }
  today.shadowPrice = NAN;
}

}  // namespace

TodaysOrder orderToday(const Scenario& scenario, const Plan& plan) {
  TodaysOrder today;
  today.lines.reserve(plan.size());
  std::vector<Candidate> candidates;
  for (std::size_t index = 0; index < plan.size(); ++index) {
    const Item& item = scenario.items[index];
    const Situation& situation = scenario.situations[index];
    Advice advice =
        situation.counted() ? advise(item, plan[index], situation.position(), scenario.unmetDemand) : Advice();
    const double value = item.unitCost * today.lines.emplace_back(uncutLine(situation, advice)).order;
    today.spendBeforeCut += value;
    if (situation.fixed()) {
      today.fixedSpend += value;
    } else if (value > 0 && scenario.spendingCap < kInfinity) {
      candidates.push_back({index, std::move(advice)});
    }
  }
  const double allowed = scenario.spendingCap * (1 + kCapTolerance);
  today.overCap = today.fixedSpend > allowed;
  if (today.overCap) {
    keepFixedOrdersOnly(scenario, today);
  } else if (today.spendBeforeCut > allowed) {
    cutToCap(scenario, std::move(candidates), today);
  }
  return today;
}

}  // namespace lotwise::reorder
