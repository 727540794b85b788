// Raising an order to a supplier's least value with the packs that will be needed soonest, and what waiting costs.

#include <queue>

#include "models/reorder/today/order.hpp"

namespace lotwise::reorder {
namespace {

constexpr int kMostTopUpSteps = 1'000'000;
// Goods without packs are added in steps of this share of an order cycle's demand, so that the items take turns.
constexpr double kStepInCycles = 0.125;

/** One item that may be topped up. */
struct TopUpLine {
  const Item& item;
  const Situation& situation;
  /** The position above the safety stock, with today's order. */
  double cover;
  double order;
  double extra = 0;

  /** The time from today until the next unit would have to be ordered; infinity if it never would. */
  double neededIn() const {
    const double lasts = situation.outlook.timeToPass(std::max(0.0, cover + extra) / situation.usualDemand.mean);
    return std::max(0.0, lasts - situation.leadTime - item.reviewPeriod);
  }

  /** A reviewed item would be bought at a review, and no sooner than the next. */
  double boughtEarlyBy() const {
    if (!item.periodic()) return neededIn();
    return item.reviewPeriod * (1 + std::floor(neededIn() / item.reviewPeriod + 1e-9));
  }

  /** The next amount to add, when so much money is still missing; 0 once the largest lot is reached. */
  double nextStep(double missing) const {
    const Grid grid = orderGridOf(item);
    const Range allowed = grid.admittedBy(item.rule.bounds);
    const double wanted =
        std::min(kStepInCycles * situation.usualDemand.mean * situation.cycle, missing / item.unitCost);
    const double step = grid ? std::max(grid.below(wanted), grid.step()) : wanted;
    const double room = allowed.high - order - extra;
    return room > 1e-9 * step ? std::min(std::max(step, allowed.low - order - extra), room) : 0;
  }
};

}  // namespace

Json topUp(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& /*messages*/) {
  const TodaysOrder today = orderToday(scenario, plan);
  using Turn = std::pair<double, std::size_t>;
  std::priority_queue<Turn, std::vector<Turn>, std::greater<>> turns;
  std::vector<TopUpLine> lines;
  double value = 0;
  double unitsShort = 0;
  double valueShort = 0;
  for (std::size_t index = 0; index < plan.size(); ++index) {
    const Item& item = scenario.items[index];
    const Situation& situation = scenario.situations[index];
    const OrderLine& line = today.lines[index];
    value += item.unitCost * line.order;
    unitsShort += line.shortageWithoutOrder - line.shortage;
    valueShort += item.unitCost * (line.shortageWithoutOrder - line.shortage);
    const double safetyStock = plan[index].level - item.demand.mean * item.exposure();
    const double cover = situation.position() + line.suggestion.lostBeforeDelivery + line.order - safetyStock;
    lines.push_back({item, situation, cover, line.order});
    const bool open = situation.counted() && !situation.stopped && item.unitCost > 0 && situation.usualDemand.mean > 0;
    if (open) turns.emplace(lines.back().neededIn(), index);
  }

  const double enough = request.leastValue * (1 - 1e-12);
  const double before = value;
  double holdingCost = 0;
  double valueTime = 0;
  for (int count = 0; count < kMostTopUpSteps && value < enough && !turns.empty() && turns.top().first < kInfinity;
       ++count) {
    const std::size_t index = turns.top().second;
    turns.pop();
    TopUpLine& line = lines[index];
    const double step = line.nextStep(request.leastValue - value);
    if (step == 0) continue;
    holdingCost += line.item.holdingCost * step * line.boughtEarlyBy();
    valueTime += line.item.unitCost * step * line.boughtEarlyBy();
    value += line.item.unitCost * step;
    line.extra += step;
    turns.emplace(line.neededIn(), index);
  }

  Json data{{"item", Json::array()},
            {"extra", Json::array()},
            {"value", value},
            {"reached", value >= enough},
            {"holdingCost", holdingCost},
            {"soonerBy", value > before ? valueTime / (value - before) : 0},
            {"waiting", {{"units", unitsShort}, {"value", valueShort}}}};
  for (std::size_t index = 0; index < lines.size(); ++index) {
    if (lines[index].extra == 0) continue;
    data["item"].push_back(index);
    data["extra"].push_back(lines[index].extra);
  }
  return data;
}

}  // namespace lotwise::reorder
