#include "models/reorder/continuous/pairing.hpp"

namespace lotwise::reorder {

Range Pairing::pointsOf(double packs) const {
  // A window wholly below the least demand never has stock, and lowering it only adds to the backlog.
  const Range points = watched_.points;
  if (!watched_.item->whole) return points;
  return {points.clamp(std::floor(watched_.lead.support().low - quantityOf(packs))), points.high};
}

double Pairing::spacing(Range points) { return std::ldexp(1.0, -std::ilogb(points.width() + 1) - 4); }

double Pairing::positionOf(double packs, double point) const {
  if (!watched_.item->whole) return packs;
  const Range points = pointsOf(packs);
  return packs + (point - points.low) * spacing(points);
}

Range Pairing::domain() const {
  return {packsIn(watched_.lots.low), positionOf(packsIn(watched_.lots.high), watched_.points.high)};
}

double Pairing::atOrBelow(double position) const {
  const double packs = std::floor(position);
  return positionOf(packs, pointsIn(packs, {packs, position}).high);
}

Range Pairing::pointsIn(double packs, Range range) const {
  if (!watched_.item->whole) return range.contains(packs) ? watched_.points : Range{1, 0};
  const Range points = pointsOf(packs);
  const double step = spacing(points);
  const bool toTop = range.high >= positionOf(packs, points.high);
  return points.within({points.low + std::ceil((range.low - packs) / step),
                        toTop ? points.high : points.low + std::floor((range.high - packs) / step)});
}

}  // namespace lotwise::reorder
