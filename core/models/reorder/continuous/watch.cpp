#include "models/reorder/continuous/watch.hpp"

#include "models/reorder/search.hpp"

namespace lotwise::reorder {
namespace {

double leastFillingLot(const Watched& watched) {
  const Span& lead = watched.lead;
  const double allowed = 1 - watched.item->minFillRate;
  const double point = watched.points.low;
  const double shortfall = lead.at(point).shortfall;
  if (shortfall == 0) return 0;
  const double enough = shortfall / allowed;
  if (point + enough > lead.support().high) return enough;
  const auto excess = [&](double quantity) {
    const Window window(lead, point, quantity);
    return Slope{allowed - window.unmet, (window.unmet - window.top.over) / quantity, quantity};
  };
  if (lead.at(point).over <= allowed) return 0;
  return crossing(excess, {1e-9 * enough, enough}, enough, enough).at;
}

}  // namespace

Watched::Watched(const Item& of, double memory)
    : item(&of), lead(of.demand.over(of.leadTime)), points{of.minReorderPoint, lead.support().high} {
  if (of.minCycleService > 0) points.low = std::max(points.low, lead.quantile(of.minCycleService));
  if (of.minFillRate == 1) points.low = std::max(points.low, lead.mean());
  if (of.whole) points = {std::ceil(points.low - 1e-14 * std::abs(points.low)), std::ceil(points.high)};
  points.high = std::max(points.high, points.low);
  lastPoint = lead.mean() + lead.sd();

  const Range bounds = of.rule.bounds;
  const double size = std::max({of.economicLot(), lead.sd(), bounds.low, of.rule.grid.step()});
  const double least = of.rule.grid ? of.rule.grid.step() : std::max(1e-12 * of.economicLot(), 1e-7 * lead.sd());
  lots = of.rule.grid.admittedBy({bounds.low > 0 ? bounds.low : std::min(least, bounds.high),
                                  std::min(bounds.high, 1e9 * size + 2 * std::max(0.0, lead.mean() - points.low))});
  if (of.minFillRate > 0 && !of.rule.grid) fillingLot = leastFillingLot(*this);
  const double levels = std::min(memory / sizeof(Chances), 4 * (lead.support().high + size));
  if (lead.counted() && levels >= 64) counts_.emplace(std::min(levels, 32768.0), 16);
}

Window Watched::windowAt(double point, double quantity) {
  if (!counts_) {
    steps += 0.3 + 2 * lead.stepsPerLevel();
    return {lead, point, quantity};
  }
  const auto fill = [&](double first, std::span<Chances> run) {
    lead.chancesFrom(first, run);
    steps += 2 + lead.stepsPerLevel();
  };
  const auto tailAt = [&](double level) { return lead.tailAt(level, counts_->at(level, fill)); };
  steps += 0.5;
  return {lead, point, quantity, tailAt(point), tailAt(point + quantity)};
}

Range PricedItem::lotsWithin(double cost) const {
  // Certain demand costs least. To meet the share φ of it from stock costs K D / Q + P (1 - φ) + s φ Q + H φ² Q / 2.
  // So the lot is bounded through the least φ that the target or the cost allows, through the stock that the lowest
  // point leaves, and through the split of a lot between stock and backlog.
  const auto perUnit = [&](double share) { return share * (charges.stock * share / 2 + charges.peak); };
  const double below = std::max(0.0, lead.mean() - watched.points.low);
  const double units = cost / charges.stock;
  const double least = std::max(item.minFillRate, 1 - cost / charges.unmet);
  const double most = std::min({below + units + std::sqrt(units * (units + 2 * below)), below + cost / charges.peak,
                                cost / perUnit(least), 2 * (units + cost / charges.backlog)}) +
                      (lead.counted() ? 1 : 0);

  // Up to that lot, the cheapest φ is at least this. The lots at which the other terms come to `cost` are then the
  // roots of a quadratic.
  const double share = Range{least, 1}.clamp((charges.unmet / most - charges.peak) / charges.stock);
  const double ordering = charges.order * item.demand.mean;
  const double sum = cost + std::sqrt(std::max(0.0, square(cost) - 4 * ordering * perUnit(share)));
  return {2 * ordering / sum, std::min(most, sum / (2 * perUnit(share)))};
}

Placed PricedItem::placeForCertain(double quantity, Range points, bool mindFillRate) const {
  const double ideal = (charges.backlog + charges.unmet / quantity - charges.peak) / (charges.stock + charges.backlog);
  const double least = mindFillRate ? item.minFillRate : 0;
  const double point = lead.mean() - quantity * (1 - Range{least, 1}.clamp(ideal));
  Placed placed{watched.windowAt(points.clamp(point), quantity), Hold::nothing};
  if (ideal <= least) placed.hold = least > 0 ? Hold::fillRate : Hold::top;
  if (ideal >= 1 || placed.window.point != point) placed.hold = Hold::bottom;
  // At either end of the window, the slopes that count are those from inside it.
  Window& window = placed.window;
  if (window.point < lead.mean() && window.point >= point) window.within = window.top.under = 1;
  window.top.over = 1 - window.top.under;
  return placed;
}

Placed PricedItem::place(double quantity, Range points, bool mindFillRate) {
  mindFillRate = mindFillRate && item.minFillRate > 0;
  if (lead.certain()) return placeForCertain(quantity, points, mindFillRate);
  if (!mindFillRate && !charges.mindsShortage() && points.low + quantity >= lead.support().low) {
    return {watched.windowAt(points.low, quantity), Hold::bottom};
  }

  Placed placed;
  const Window& window = placed.window;
  const auto excess = [&](double point) {
    placed = {watched.windowAt(point, quantity), Hold::nothing};
    const double scale = std::min(lead.scaleAt(point), lead.scaleAt(point + quantity));
    Slope slope{window.top.under > 0 ? 1.0 : -1.0, 0, scale};
    if (window.top.under > 0 && charges.mindsShortage()) {
      slope.value = window.slopeInPoint(charges) / window.top.under;
      slope.rate = (window.curvatureInPoint(charges) - slope.value * window.top.density) / window.top.under;
    }
    if (!mindFillRate || !(window.unmet > 0)) return slope;
    const Slope fill{std::log((1 - item.minFillRate) / window.unmet), window.within / (quantity * window.unmet), scale};
    if (fill.step() < slope.step()) return slope;
    placed.hold = Hold::fillRate;
    return fill;
  };
  const Range open{points.clamp(lead.support().low - quantity), points.high};
  const Crossing found = crossing(excess, open, watched.lastPoint, lead.sd() + 0.1 * quantity);
  watched.lastPoint = found.at;
  if (found.at == points.low || found.at == points.high) {
    placed.hold = Hold::bottom;
  } else if (!found.smooth && (placed.hold == Hold::nothing || window.unmet < (1 - item.minFillRate) * (1 - 1e-9))) {
    // One end of the window rests on the least demand, where the slope jumps.
    const double least = lead.support().low;
    placed.hold = std::abs(found.at + quantity - least) < std::abs(found.at - least) ? Hold::top : Hold::bottom;
  }
  return placed;
}

allocate::PerLimit PricedItem::sensitivityViaPoint(const Placed& placed) const {
  const Window& window = placed.window;
  const double curvature = window.curvatureInPoint(charges);
  if (placed.hold != Hold::nothing || !(curvature > 0)) return {};
  return allocate::scaled(item.useOf(window.top.under, window.met, -window.within / window.quantity),
                          1 / std::sqrt(curvature));
}

}  // namespace lotwise::reorder
