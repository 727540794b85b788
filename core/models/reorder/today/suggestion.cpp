#include "models/reorder/today/suggestion.hpp"

#include "models/reorder/search.hpp"

namespace lotwise::reorder {
namespace {

/** A level that was found by search is off in its last digits, which must not set off or hold back a whole pack. */
double noiseIn(const Policy& policy) { return 1e-12 * std::abs(policy.level); }

double afterLotRules(const Item& item, double need, double noise) {
  if (need <= noise) return 0;
  const Grid grid = orderGridOf(item);
  return grid.admittedBy(item.rule.bounds).clamp(grid ? grid.above(need - noise) : need);
}

/** The least order up to `most` whose shortage is within `allowed`, or else `most`. */
double leastOrderWithin(const Item& item, const Shortage& shortage, double allowed, double most, double guess) {
  const double noise = 1e-11 * shortage.scale();
  if (item.demand.counted()) {
    const auto within = [&](double order) { return shortage.at(order).units <= allowed + noise; };
    return std::min(firstWhere(within, {0, std::ceil(most)}, guess), most);
  }
  // On a logarithmic scale the shortage is nearly straight, so that a Newton step of 1e-4 sd leaves an error of 1e-8.
  const bool certain = item.demand.varianceOver(item.exposure()) == 0;
  const auto excess = [&](double order) {
    const ShortageAt here = shortage.at(order);
    if (!(here.units > 0)) return Slope{1, 0, 0};
    if (certain) return Slope{allowed - here.units, here.saving, shortage.scale()};
    return Slope{std::log(allowed / here.units), here.saving / here.units, 1e3 * std::min(shortage.scale(), most)};
  };
  const double order = crossing(excess, {0, most}, guess, shortage.scale()).at;
  return item.whole ? std::min(std::ceil(order - 1e2 * noise), most) : order;
}

Advice adviseReviewed(const Item& item, const Policy& policy, double position, bool lost) {
  const double gap = policy.level - position > noiseIn(policy) ? policy.level - position : 0;
  const double largest = afterLotRules(item, gap, noiseIn(policy));
  if (!lost) return {{0, gap, largest}, Shortage::waiting(item, position)};

  Shortage shortage = Shortage::lost(item, position, std::max(gap, largest));
  if (gap == 0) return {{}, std::move(shortage)};
  const double cycleDemand = item.demand.mean * item.reviewPeriod;
  // The search starts at the order for an empty shelf: one period's demand, and its share of the safety stock.
  const double leadDemand = item.demand.mean * item.leadTime;
  const double safety = policy.level - leadDemand - cycleDemand;
  const double alone = cycleDemand + safety * std::sqrt(item.reviewPeriod / item.exposure()) - std::min(position, 0.0);
  const double allowed = Shortage::waiting(item, policy.level).at(0).units;
  const double need = leastOrderWithin(item, shortage, allowed, gap, std::min(gap, alone));
  return {{gap - need, need, afterLotRules(item, need, noiseIn(policy))}, std::move(shortage)};
}

/**
 * The reorder point allows for n_L(r) units unmet in a lead time. From a lower position more go unmet, and where those
 * are lost they are not bought, so the position counts as that much higher.
 */
Advice adviseWatched(const Item& item, const Policy& policy, double position, bool lost) {
  double gone = 0;
  if (lost && position < policy.level && policy.level > 0) {
    const Loss lead(item.demand.over(item.leadTime));
    gone = Range{0, policy.level - position}.clamp(lead.at(std::max(position, 0.0)).loss - lead.at(policy.level).loss);
    if (item.whole) gone = std::floor(gone);
  }
  const double raised = std::min(position + gone, std::max(position, policy.level));
  const double quantity = standingOrder(item, policy, raised);
  return {{gone, std::max(0.0, policy.level - raised), quantity},
          Shortage::watched(item, raised, raised + quantity - policy.level)};
}

}  // namespace

Grid orderGridOf(const Item& item) { return item.rule.grid || !item.whole ? item.rule.grid : Grid(1); }

double standingOrder(const Item& item, const Policy& policy, double position) {
  if (item.idle()) return 0;
  const double gap = policy.level - position;
  if (item.periodic()) return afterLotRules(item, gap, noiseIn(policy));
  return std::max(0.0, std::floor((gap + noiseIn(policy)) / policy.quantity) + 1) * policy.quantity;
}

Advice advise(const Item& item, const Policy& policy, double position, UnmetDemand unmetDemand) {
  if (item.idle()) return {};
  const bool lost = unmetDemand == UnmetDemand::lost;
  return item.periodic() ? adviseReviewed(item, policy, position, lost) : adviseWatched(item, policy, position, lost);
}

double suggest(const Item& item, const Policy& policy, double position, UnmetDemand unmetDemand) {
  // Lost sales never raise an order, so most positions need no closer look.
  const double standing = standingOrder(item, policy, position);
  if (standing == 0 || unmetDemand == UnmetDemand::waits) return standing;
  return advise(item, policy, position, unmetDemand).quantity;
}

}  // namespace lotwise::reorder
