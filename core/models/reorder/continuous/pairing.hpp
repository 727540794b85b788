#pragma once

#include "models/reorder/continuous/watch.hpp"

namespace lotwise::reorder {

/**
 * Two whole decisions as one position: the number of packs, plus a binary fraction that counts the reorder point.
 * Positions run through the points of one lot, then a gap, then the next lot. So a cut in a gap splits the lots, and
 * any other splits the points of one lot.
 */
class Pairing {
 public:
  explicit Pairing(const Watched& watched) : watched_(watched), grid_(watched.item->rule.grid) {}

  double quantityOf(double packs) const { return grid_.below((packs + 0.5) * grid_.step()); }
  double packsIn(double quantity) const { return std::round(quantity / grid_.step()); }
  double positionOf(double packs, double point) const;
  Range domain() const;
  /** The greatest position in use at or below this one. */
  double atOrBelow(double position) const;
  /** The points of one lot whose positions are in `range`. */
  Range pointsIn(double packs, Range range) const;
  /** All the points of one lot. */
  Range pointsOf(double packs) const;

 private:
  static double spacing(Range points);

  const Watched& watched_;
  Grid grid_;
};

}  // namespace lotwise::reorder
