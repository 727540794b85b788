#pragma once

namespace lotwise {

/** The regularised incomplete beta function I, its complement, and the weight x^a y^b / B(a, b). */
struct BetaTail {
  double under;
  double over;
  double weight;
};

/** `y` is 1 - x, given apart so that whichever is small keeps its digits. */
BetaTail betaTail(double a, double b, double x, double y);

}  // namespace lotwise
