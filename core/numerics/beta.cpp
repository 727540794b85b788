#include "numerics/beta.hpp"

#include <boost/math/special_functions/beta.hpp>

#include "numerics/policy.hpp"
#include "numerics/special.hpp"

namespace lotwise {
namespace {

// From here on in both parameters, the saddlepoint formula is within 1e-11, and the continued fraction is long.
constexpr double kSaddlepointFrom = 1e6;

/** ln Γ(a) less Stirling's formula. */
double stirlingError(double a) {
  if (a < 15) return std::lgamma(a) - (a - 0.5) * std::log(a) + a - 0.9189385332046728;
  const double t = 1 / (a * a);
  return (1.0 / 12 - t * (1.0 / 360 - t * (1.0 / 1260 - t * (1.0 / 1680 - t / 1188)))) / a;
}

/** u - ln(1 + u), given 1 + u too, for when that is tiny. */
double logDeficit(double u, double onePlus) { return u - (u < -0.5 ? std::log(onePlus) : std::log1p(u)); }

/** I over the weight, by DiDonato and Morris's continued fraction (1992, equation 40). `lambda` is a y - b x ≥ 0. */
double betaFraction(double a, double b, double x, double y, double lambda) {
  double earlierNumerator = 0;
  double earlierDenominator = (a + 1) / (a * (lambda + 1));
  double value = earlierDenominator;
  for (int count = 1; count < 100'000; ++count) {
    const double n = count;
    const double inverse = 1 / (a + 2 * n - 1);
    const double share = n * (b - n) * x * inverse;
    const double top = (a + n - 1) * (a + b + n - 1) * x * share * inverse;
    const double bottom = n + share + (a + n) / (a + 2 * n + 1) * (lambda + 1 + n * (1 + y));
    // The convergents are rescaled at each step, so that the latest denominator is 1.
    const double scale = 1 / (bottom + top * earlierDenominator);
    const double next = (bottom * value + top * earlierNumerator) * scale;
    if (std::abs(next - value) <= 1e-15 * next) return next;
    earlierNumerator = value * scale;
    earlierDenominator = scale;
    value = next;
  }
  return value;
}

/** Lugannani and Rice's formula for I. `deviance` is the exponent of the weight. */
double betaSaddlepoint(double a, double b, double lambda, double deviance) {
  const double spread = std::sqrt(a * b / (a + b));
  const double plain = lambda / spread;
  const double signedRoot = std::sqrt(2 * deviance);
  // Near the mean the two reciprocals cancel, and two terms of their series take over.
  const double skew = (b - a) / (a + b) / spread;
  const double correction = plain > 1 ? 1 / plain - 1 / signedRoot
                                      : skew / 3 + plain * (1 - a * b / ((a + b) * (a + b))) / (12 * spread * spread);
  return normalOver(signedRoot) + normalDensity(signedRoot) * correction;
}

}  // namespace

BetaTail betaTail(double a, double b, double x, double y) {
  const double lambda = a * y - b * x;
  if (lambda < 0) {
    const BetaTail mirrored = betaTail(b, a, y, x);
    return {mirrored.over, mirrored.under, mirrored.weight};
  }
  // Written about the mean, the weight's logarithm has no large terms that cancel.
  const double sum = a + b;
  const double deviance =
      std::max(0.0, a * logDeficit(-lambda / a, x * sum / a) + b * logDeficit(lambda / b, y * sum / b));
  const double weight = 0.3989422804014327 * std::sqrt(a * b / sum) *
                        std::exp(stirlingError(sum) - stirlingError(a) - stirlingError(b) - deviance);
  if (weight == 0) return {0, 1, 0};
  if (std::min(a, b) < 1 && lambda < 3) {
    // Here the fraction is slow, and either tail may be the small one.
    const auto lower = [](double p, double q, double at) { return boost::math::ibeta(p, q, at, MathPolicy()); };
    const auto upper = [](double p, double q, double at) { return boost::math::ibetac(p, q, at, MathPolicy()); };
    const double under = x < y ? lower(a, b, x) : upper(b, a, y);
    return {under, under < 0.99 ? 1 - under : x < y ? upper(a, b, x) : lower(b, a, y), weight};
  }
  const double under = std::min(a, b) >= kSaddlepointFrom ? betaSaddlepoint(a, b, lambda, deviance)
                                                          : weight * betaFraction(a, b, x, y, lambda);
  return {under, 1 - under, weight};
}

}  // namespace lotwise
