#include "numerics/special.hpp"

#include <boost/math/special_functions/gamma.hpp>

#include "numerics/policy.hpp"

namespace lotwise {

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
  if (z > shape) {
    const double over = boost::math::gamma_q(shape, z, MathPolicy());
    return {1 - over, over, weight};
  }
  const double under = boost::math::gamma_p(shape, z, MathPolicy());
  return {under, 1 - under, weight};
}

}  // namespace lotwise
