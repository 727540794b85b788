#include "models/eoq/lots.hpp"

#include "models/shared/fields.hpp"
#include "numerics/roots.hpp"

namespace lotwise::eoq {
namespace {

using allocate::PerLimit;
using allocate::Response;
using shared::kAverageStock;
using shared::kInvestment;
using shared::kSpace;

/**
 * The cost within one tier, with the limits priced in, is fixed / Q + Q perUnit(x) + a term in x alone. With x at its
 * best for each Q, the slope in Q rises and then falls to a positive limit, so there is one minimum.
 */
class TierCost {
 public:
  TierCost(const Item& item, const Tier& tier, const PerLimit& prices, bool stockless)
      : item_(item),
        tier_(tier),
        stockless_(stockless),
        fixed_(item.demand * (tier.base + item.orderCost)),
        holding_(item.holdingCost + item.holdingRate * tier.unitCost + prices[kAverageStock]),
        spaceCost_(prices[kSpace] * item.space),
        capital_(prices[kInvestment] * tier.unitCost) {}

  Lot lotOf(double quantity) const {
    if (item_.backorderCost == 0) return {quantity, 1};
    return {quantity, stockless_ ? 0 : std::max(0.0, (item_.backorderCost - spaceCost_) / stiffness(quantity))};
  }

  double bestQuantity() const {
    const double largest = std::sqrt(fixed_ / perUnit(lotOf(kInfinity).inStock));
    if (item_.holdingRate * tier_.base == 0 || item_.backorderCost == 0) return largest;
    const auto gain = [&](double quantity) {
      const Lot lot = lotOf(quantity);
      return Sloped{fixed_ / square(quantity) - perUnit(lot.inStock), -curvature(lot)};
    };
    return fallingRoot(gain, {0.999 * std::sqrt(fixed_ / perUnit(0)), 1.001 * largest}, largest);
  }

  void addSensitivity(Response& response, bool quantityIsFree) const {
    const Lot lot{response.position, response.companion};
    const double x = lot.inStock;
    const double swing = item_.swingShare * lot.quantity;
    const PerLimit byShare{item_.space * swing, 0, swing * x};
    if (shareIsFree(lot))
      response.sensitivity[1] = allocate::scaled(byShare, 1 / std::sqrt(swing * stiffness(lot.quantity)));
    if (!quantityIsFree) return;
    PerLimit byQuantity{item_.space * item_.swingShare * x, tier_.unitCost, item_.swingShare * x * x / 2};
    allocate::addTo(byQuantity, allocate::scaled(byShare, shareSlope(lot)));
    response.sensitivity[0] = allocate::scaled(byQuantity, 1 / std::sqrt(curvature(lot)));
  }

 private:
  bool shareIsFree(const Lot& lot) const { return item_.backorderCost > 0 && lot.inStock > 0; }
  /** The part of the holding cost that comes from dearer, earlier tiers. */
  double premium(double quantity) const { return item_.holdingRate * tier_.base / quantity; }
  double stiffness(double quantity) const { return holding_ + item_.backorderCost + premium(quantity); }

  double perUnit(double x) const {
    return item_.swingShare * ((holding_ * x * x + item_.backorderCost * square(1 - x)) / 2 + spaceCost_ * x) +
           capital_;
  }

  double shareSlope(const Lot& lot) const {
    return shareIsFree(lot) ? lot.inStock * premium(lot.quantity) / (lot.quantity * stiffness(lot.quantity)) : 0;
  }

  double curvature(const Lot& lot) const {
    return 2 * fixed_ / (lot.quantity * square(lot.quantity)) -
           item_.swingShare * lot.inStock * premium(lot.quantity) * shareSlope(lot);
  }

  const Item& item_;
  Tier tier_;
  bool stockless_;
  double fixed_;
  double holding_;
  double spaceCost_;
  double capital_;
};

}  // namespace

Lots::Lots(const std::vector<Item>& items, bool stockless)
    : items_(items),
      stockless_(stockless),
      counted_(std::all_of(items.begin(), items.end(), [](const Item& i) { return i.rule.grid || i.demand == 0; }) &&
               std::any_of(items.begin(), items.end(), [](const Item& i) { return static_cast<bool>(i.rule.grid); })),
      discrete_(counted_ &&
                std::all_of(items.begin(), items.end(), [](const Item& i) { return i.backorderCost == 0; })) {}

double Lots::leastUse(std::size_t item, std::size_t limit) const {
  const Item& one = items_[item];
  // A larger lot at an all-units discount may cost less in all.
  double least = kInfinity;
  for (std::size_t index = 0; index <= one.breaks.size(); ++index) {
    const Range open = one.rule.grid.inside(domain(item).within(one.tierRange(index)));
    if (!open.empty()) least = std::min(least, one.useOf({open.low, one.backorderCost > 0 ? 0.0 : 1.0})[limit]);
  }
  return least;
}

Range Lots::piece(std::size_t item, double position) const {
  const Item& one = items_[item];
  if (one.rule.grid) return {one.rule.grid.below(position), one.rule.grid.below(position)};
  return one.tierRange(one.tierIndexAt(position));
}

Response Lots::best(std::size_t item, const PerLimit& prices, Range range, double /*near*/) {
  const Item& one = items_[item];
  if (one.demand == 0) return {{0, 1, 0, {}}};
  const Grid& grid = one.rule.grid;
  Response best;
  double bestNet = -kInfinity;
  for (std::size_t index = one.tierIndexAt(range.low); index <= one.breaks.size(); ++index) {
    const Tier tier = one.tier(index);
    if (tier.from > range.high) break;
    const Range open = grid.inside(one.breaks.empty() ? range : range.within(one.tierRange(index)));
    if (open.empty()) continue;
    const TierCost cost(one, tier, prices, stockless_);
    const double ideal = cost.bestQuantity();
    const auto consider = [&](double quantity) {
      const Lot lot = cost.lotOf(quantity);
      Response response{{quantity, lot.inStock, -one.partsOf(lot, tier).total(), one.useOf(lot, tier)}};
      if (!(response.netOf(prices) > bestNet)) return;
      bestNet = response.netOf(prices);
      const bool free = ideal > open.low && ideal < open.high;
      response.steered = free && !grid;
      cost.addSensitivity(response, free);
      best = response;
    };
    const double nearest = open.clamp(ideal);
    consider(grid.below(nearest));
    if (grid) consider(grid.above(nearest));
  }
  return best;
}

}  // namespace lotwise::eoq
