#pragma once

#include <cmath>

namespace lotwise {

inline double normalDensity(double z) { return 0.3989422804014327 * std::exp(-0.5 * z * z); }
/** P(Z > z) for a standard normal Z. */
inline double normalOver(double z) { return 0.5 * std::erfc(0.7071067811865476 * z); }

/** The regularised incomplete gamma functions P and Q, and z times the density: z^a e^-z / Γ(a). */
struct GammaTail {
  double under;
  double over;
  double weight;
};

/** From this shape on, `gammaTail` does not use the logarithm of Γ that it is given. */
constexpr double kLargeShape = 40;

GammaTail gammaTail(double shape, double z, double logGammaOfShape);

}  // namespace lotwise
