#pragma once

#include "allocate/changes.hpp"

namespace lotwise::allocate {

/**
 * The least loss at which the items from some stage on can move the use of one limit one way, if they could take
 * fractions of changes. It is convex: each item's changes give a lower hull, and the cheapest pieces are taken first.
 */
class LossCurve {
 public:
  LossCurve() = default;
  /**
   * `direction` is -1 to free the limit, and 1 to use more of it. Pieces dearer than `mostRate` are left out. With a
   * `modulus`, a change counts only for its distance from the nearest whole multiple of that.
   */
  LossCurve(const Stages& stages, std::size_t limit, double direction, double mostRate, double modulus = 0);

  /** Leaves out the items before `stage`. Returns the number of pieces that remain. */
  std::size_t startAt(std::size_t stage);
  /** What lies beyond the items' reach costs `mostRate` for each unit. */
  double lossFor(double amount) const;

 private:
  struct Piece {
    std::size_t stage;
    double size;
    double rate;
    /** The sums over the pieces before this one. */
    double sizeBefore = 0;
    double lossBefore = 0;
  };

  std::vector<Piece> pieces_;
};

}  // namespace lotwise::allocate
