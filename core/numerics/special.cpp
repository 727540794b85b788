#include "numerics/special.hpp"

#include <array>
#include <boost/math/special_functions/gamma.hpp>
#include <utility>

#include "numerics/policy.hpp"
#include "numerics/range.hpp"

namespace lotwise {

namespace {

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

constexpr std::size_t kTemmeTerms = 30;

/** The Taylor coefficients in η of η / u, where η² / 2 = u - ln(1 + u). Those of u follow from u u' = η (1 + u). */
constexpr auto kTemmeCoefficients = [] {
  std::array<double, kTemmeTerms + 1> u{0, 1};
  for (std::size_t n = 2; n <= kTemmeTerms; ++n) {
    u[n] = u[n - 1];
    for (std::size_t j = 2; j < n; ++j) u[n] -= j * u[j] * u[n + 1 - j];
    u[n] /= n + 1;
  }
  std::array<double, kTemmeTerms> reciprocal{1};
  for (std::size_t n = 1; n < kTemmeTerms; ++n) {
    for (std::size_t j = 0; j < n; ++j) reciprocal[n] -= reciprocal[j] * u[n + 1 - j];
  }
  return reciprocal;
}();

GammaTail fromExpansion(double shape, double z, double weight, bool lower) {
  if (weight == 0) return z < shape ? GammaTail{0, 1, 0} : GammaTail{1, 0, 0};
  const double part = weight * (lower ? lowerSeries(shape, z) : upperFraction(shape, z));
  return lower ? GammaTail{part, 1 - part, weight} : GammaTail{1 - part, part, weight};
}

/**
 * Temme's uniform expansion: a normal tail in η, with a correction that is a power series in η. It takes the same time
 * at every shape, where the two expansions above need about the square root of the shape in terms.
 */
GammaTail largeShapeTail(double shape, double z) {
  const double u = (z - shape) / shape;
  const double halfSquare = std::max(0.0, u - (u < -0.5 ? std::log(z / shape) : std::log1p(u)));
  const double eta = std::copysign(std::sqrt(2 * halfSquare), u);
  const double inverse = 1 / shape;
  const double stirling =
      inverse * (1.0 / 12 - square(inverse) * (1.0 / 360 - square(inverse) * (1.0 / 1260 - square(inverse) / 1680)));
  const double root = std::sqrt(shape);
  const double weight = 0.3989422804014327 * root * std::exp(-shape * halfSquare - stirling);
  if (std::abs(eta) > 1 || weight == 0) return fromExpansion(shape, z, weight, u < 0);

  double series = 0;
  double next = 0;
  double afterNext = 0;
  for (std::size_t n = kTemmeTerms - 1; n-- > 0;) {
    afterNext = std::exchange(next, kTemmeCoefficients[n + 1] + (n + 2) * inverse * afterNext);
    series = series * eta + next;
  }
  const double tail = normalOver(std::abs(eta) * root) + std::copysign(weight * inverse, u) * series;
  return std::signbit(u) ? GammaTail{tail, 1 - tail, weight} : GammaTail{1 - tail, tail, weight};
}

}  // namespace

GammaTail gammaTail(double shape, double z, double logGammaOfShape) {
  if (shape >= kLargeShape) return largeShapeTail(shape, z);
  const double weight = std::exp(shape * std::log(z) - z - logGammaOfShape);
  if (shape >= 0.5 || weight == 0) return fromExpansion(shape, z, weight, z < shape + 5);
  if (z > shape) {
    const double over = boost::math::gamma_q(shape, z, MathPolicy());
    return {1 - over, over, weight};
  }
  const double under = boost::math::gamma_p(shape, z, MathPolicy());
  return {under, 1 - under, weight};
}

}  // namespace lotwise
