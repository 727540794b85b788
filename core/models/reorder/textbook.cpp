#include "models/reorder/textbook.hpp"

#include "models/reorder/continuous/watch.hpp"
#include "models/reorder/reorder.hpp"
#include "models/reorder/search.hpp"

namespace lotwise::reorder {
namespace {

/** A standard normal, moved up by its mean because a span with none is empty. */
struct Standard {
  Span span{Kind::normal, 1, 1};

  double quantile(double chance) const { return span.quantile(chance) - 1; }
  /** The z with G(z) = E(Z - z)⁺ equal to `loss`. */
  double withLoss(double loss) const {
    const auto excess = [&](double level) {
      const Tail tail = span.at(level);
      return Slope{loss - tail.shortfall, tail.over, 1};
    };
    return crossing(excess, {-loss, span.support().high}, 1, 1).at - 1;
  }
};

double textbookLot(const Item& item) {
  const Grid& grid = item.rule.grid;
  const double lot = item.economicLot();
  return Watched(item).lots.clamp(grid ? grid.below(lot + grid.step() / 2) : lot);
}

}  // namespace

ZRule zRule(const Item& item, double overallTarget) {
  const Standard normal;
  const Span span = item.demand.over(item.exposure());
  const double quantity = item.periodic() ? 0 : textbookLot(item);
  const double lot = item.periodic() ? item.demand.mean * item.reviewPeriod : quantity;
  ZRule rule{"none", 0, 0, {}};
  const auto offer = [&](std::string_view input, double lookedUp, double z) {
    if (rule.setBy == "none" || z > rule.z) rule = {input, z, lookedUp, {}};
  };
  const auto offerChance = [&](std::string_view input, double chance) {
    if (chance > 0 && chance < 1) offer(input, chance, normal.quantile(chance));
  };
  if (!span.certain()) {
    const double fillRate = std::max(item.minFillRate, overallTarget);
    const double loss = (1 - fillRate) * lot / span.sd();
    if (fillRate > 0) offer("fillRate", loss, normal.withLoss(loss));
    offerChance("cycleService", item.minCycleService);
    offerChance("backorderCost", item.backorderCost / (item.backorderCost + item.holdingCost));
    offerChance("shortageCost", 1 - item.holdingCost * lot / (item.shortageCost * item.demand.mean));
  }
  const double level = std::max(span.mean() + rule.z * span.sd(), item.periodic() ? 0 : item.minReorderPoint);
  rule.policy = {item.whole ? std::ceil(level) : level, quantity};
  return rule;
}

Json working(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& messages) {
  if (!isOrdered(scenario, request.item, messages)) return {};
  const Item& item = scenario.items[request.item];
  const Span span = item.demand.over(item.exposure());
  const auto figures = [&](const Policy& policy) {
    const Outcome outcome = item.outcomeOf(policy);
    const bool meets =
        outcome.unmet <= 1 - item.minFillRate + 1e-9 && outcome.cycleService >= item.minCycleService - 1e-9;
    return Json{{"level", policy.level},
                {"quantity", policy.quantity},
                {"z", span.certain() ? 0 : (policy.level - span.mean()) / span.sd()},
                {"safetyStock", policy.level - span.mean()},
                {"orderRate", outcome.orders},
                {"averageStock", outcome.stock},
                {"averageBacklog", outcome.backlog},
                {"unmet", outcome.unmet},
                {"fillRate", 1 - outcome.unmet},
                {"cycleService", outcome.cycleService},
                {"cost", item.partsOf(outcome).total()},
                {"meetsTargets", meets}};
  };
  const ZRule rule = zRule(item, scenario.minOverallFillRate.value_or(0));
  const Json ours = figures(plan[request.item]);
  const Json textbook = figures(rule.policy);
  return {{"periodic", item.periodic()},
          {"demand", item.demand.mean},
          {"demandSd", std::sqrt(item.demand.variance)},
          {"leadTime", item.leadTime},
          {"leadTimeSd", std::sqrt(item.demand.leadVariance) / item.demand.mean},
          {"exposure", item.exposure()},
          {"mean", span.mean()},
          {"sd", span.sd()},
          {"orderCost", item.orderCost},
          {"holdingCost", item.holdingCost},
          {"backorderCost", item.backorderCost},
          {"shortageCost", item.shortageCost},
          {"economicLot", item.economicLot()},
          {"setBy", rule.setBy},
          {"lookedUp", rule.lookedUp},
          {"z", rule.z},
          {"plan", ours},
          {"textbook", textbook},
          {"extraCost", textbook["cost"].get<double>() - ours["cost"].get<double>()}};
}

}  // namespace lotwise::reorder
