#include "numerics/special.hpp"

#include <boost/math/special_functions/gamma.hpp>
#include <utility>

#include "numerics/policy.hpp"

namespace lotwise {

namespace {

constexpr double kModestShape = 40;

// Boost's routine would work out the weight again, at three times the cost of everything else in a Newton step. These
// two expansions (Abramowitz and Stegun, 6.5.29 and 6.5.31) take it as given.

/** P(a, z) over the weight: the sum of z^n / (a (a + 1) ... (a + n)), kept as one fraction to spare the divisions. */
double lowerSeries(double shape, double z) {
  const double zSquared = z * z;
  const double zFourth = zSquared * zSquared;
  double power = 1;
  double numerator = 1;
  double denominator = shape;
  for (int n = 1; power > 1e-17 * numerator; n += 4) {
    const double b = shape + n;
    const double lastTwo = (b + 2) * (b + 3);
    const double allFour = b * (b + 1) * lastTwo;
    numerator = numerator * allFour + power * z * ((b + 1 + z) * lastTwo + zSquared * (b + 3 + z));
    denominator *= allFour;
    power *= zFourth;
  }
  return numerator / denominator;
}

/** Q(a, z) over the weight, by the recurrence for the continued fraction's convergents. */
double upperFraction(double shape, double z) {
  double numerator = 1;
  double denominator = z + 1 - shape;
  double earlierNumerator = 0;
  double earlierDenominator = 1;
  double change = 1;
  for (int n = 1; std::abs(change) > 1e-16 * numerator * earlierDenominator; ++n) {
    const double a = n * (shape - n);
    const double b = z + 2 * n + 1 - shape;
    earlierNumerator = std::exchange(numerator, b * numerator + a * earlierNumerator);
    earlierDenominator = std::exchange(denominator, b * denominator + a * earlierDenominator);
    change *= a;
  }
  return numerator / denominator;
}

}  // namespace

GammaTail gammaTail(double shape, double z, double logGammaOfShape) {
  if (shape > 1e9) {
    // Boost's series take the square root of the shape in terms. Wilson and Hilferty's cube root is exact enough here.
    const double root = std::cbrt(z / shape);
    const double spread = 1 / (3 * std::sqrt(shape));
    const double normal = (root - 1) / spread + spread;
    return {normalOver(-normal), normalOver(normal), normalDensity(normal) * root / (3 * spread)};
  }
  // For a large shape, the logarithms cancel; Boost's own form does not.
  const double weight = shape < 100 ? std::exp(shape * std::log(z) - z - logGammaOfShape)
                                    : z * boost::math::gamma_p_derivative(shape, z, MathPolicy());
  if (weight == 0) return z < shape ? GammaTail{0, 1, 0} : GammaTail{1, 0, 0};
  if (shape >= 0.5 && shape < kModestShape) {
    const bool lower = z < shape + 5;
    const double part = weight * (lower ? lowerSeries(shape, z) : upperFraction(shape, z));
    return lower ? GammaTail{part, 1 - part, weight} : GammaTail{1 - part, part, weight};
  }
  if (z > shape) {
    const double over = boost::math::gamma_q(shape, z, MathPolicy());
    return {1 - over, over, weight};
  }
  const double under = boost::math::gamma_p(shape, z, MathPolicy());
  return {under, 1 - under, weight};
}

}  // namespace lotwise
