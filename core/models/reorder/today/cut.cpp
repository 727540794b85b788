// Where s is concave, an order is never better than both ends of its range. So the best order is no order, the least
// one, or the single minimum in the convex part of s.

#include "models/reorder/today/cut.hpp"

#include "models/reorder/search.hpp"

namespace lotwise::reorder {

CutLine::CutLine(const Item& item, Advice advice)
    : item_(&item),
      shortage_(std::move(advice.shortage)),
      grid_(orderGridOf(item)),
      amounts_(grid_.admittedBy({std::min(item.rule.bounds.low, advice.quantity), advice.quantity})) {
  amounts_.low = std::min(std::max(amounts_.low, grid_.step()), amounts_.high);
  shortage_.prepare(amounts_.high);
  unordered_ = shortage_.at(0).units;
  atLeast_ = amounts_.low > 0 ? shortage_.at(amounts_.low).units : unordered_;
  convexFrom_ = findConvexStart();
}

double CutLine::findConvexStart() {
  if (shortage_.convexEverywhere()) return amounts_.low;
  if (grid_) {
    const auto convex = [&](double steps) { return shortage_.at(orderOf(steps)).convex; };
    const Range steps{stepsIn(amounts_.low), stepsIn(amounts_.high)};
    return orderOf(firstWhere(convex, steps, steps.low));
  }
  if (shortage_.at(amounts_.low).convex) return amounts_.low;
  // The saving is flat at its peak, so missing the peak by d costs only of the order of d³.
  Range bracket = amounts_;
  for (int halvings = 0; halvings < 60 && bracket.width() > 1e-3 * shortage_.scaleAt(bracket.high); ++halvings) {
    (shortage_.at(bracket.middle()).convex ? bracket.high : bracket.low) = bracket.middle();
  }
  return bracket.high;
}

Range CutLine::pieceAt(double order) const {
  if (order < amounts_.low) return {0, 0};
  return grid_ ? Range{grid_.below(order), grid_.below(order)} : amounts_;
}

double CutLine::shortageAt(double order) {
  if (order == 0) return unordered_;
  if (order == amounts_.low) return atLeast_;
  const double slot = grid_ ? std::fmod(stepsIn(order), known_.size()) : order == amounts_.high ? 1 : 0;
  Known& known = known_[static_cast<std::size_t>(slot)];
  if (known.order != order) known = {order, shortage_.at(order).units};
  return known.units;
}

allocate::Response CutLine::responseAt(double order, double units) const {
  return {{order, 0, -item_->weight * item_->unitCost * units, {item_->unitCost * order}}};
}

/** The minimum in the convex part of `amounts`: the first order after which a unit saves less than `leastSaving`. */
allocate::Response CutLine::bestAmount(double leastSaving, Range amounts, double near) {
  const Range convex{amounts.clamp(convexFrom_), amounts.high};
  const double start = std::isnan(near) || near == 0 ? convex.middle() : near;
  if (grid_) {
    const auto stops = [&](double steps) {
      return shortageAt(orderOf(steps)) - shortageAt(orderOf(steps + 1)) <= leastSaving * grid_.step();
    };
    const Range steps{stepsIn(convex.low), stepsIn(convex.high)};
    const auto endsHere = [&](double count) { return count >= steps.high || stops(count); };
    double count = firstWhere(endsHere, steps, stepsIn(start));
    // The pack before the convex part holds the peak of the saving, and may not be worth its price either.
    if (count == steps.low && convex.low > amounts.low && stops(count - 1)) count -= 1;
    return responseAt(orderOf(count), shortageAt(orderOf(count)));
  }
  ShortageAt last;
  const auto slope = [&](double order) {
    last = shortage_.at(order);
    return Slope{leastSaving - last.saving, last.bend, std::min(shortage_.scaleAt(order), amounts_.high)};
  };
  const Crossing found = crossing(slope, convex, start, shortage_.scale());
  allocate::Response response = responseAt(found.at, last.units);
  response.steered = found.smooth && last.bend > 0;
  if (response.steered) response.sensitivity[0][0] = std::sqrt(item_->unitCost / (item_->weight * last.bend));
  return response;
}

allocate::Response CutLine::best(double price, Range range, double near) {
  allocate::Response best;
  const auto offer = [&](const allocate::Response& response) {
    if (response.netOf({price}) > best.netOf({price})) best = response;
  };
  if (range.contains(0)) offer(responseAt(0, unordered_));
  const Range amounts = grid_.inside(range.within(amounts_));
  if (amounts.empty()) return best;
  offer(responseAt(amounts.low, shortageAt(amounts.low)));
  // No unit saves more than one unit of shortage.
  if (!amounts.isPoint() && price < item_->weight) offer(bestAmount(price / item_->weight, amounts, near));
  return best;
}

}  // namespace lotwise::reorder
