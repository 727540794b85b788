// How a steady rate of demand falls with the price.
#pragma once

#include "numerics/range.hpp"

namespace lotwise::demand {

/** A value with its first and second derivatives. */
struct Jet {
  double value = 0;
  double slope = 0;
  double bend = 0;
};

/** a - b p - c p², never below 0; or with an elasticity, a p^-elasticity. */
struct PriceCurve {
  double a = 0;
  double b = 0;
  double c = 0;
  double elasticity = 0;

  bool isPower() const { return elasticity > 0; }

  /** Derivatives are in the price. */
  Jet demandAt(double price) const {
    if (isPower()) {
      const double rate = a * std::pow(price, -elasticity);
      return {rate, -elasticity * rate / price, elasticity * (elasticity + 1) * rate / square(price)};
    }
    const double rate = a - (b + c * price) * price;
    return rate > 0 ? Jet{rate, -b - 2 * c * price, -2 * c} : Jet{};
  }

  /** The inverse. Derivatives are in the demand. */
  Jet priceFor(double rate) const {
    if (isPower()) {
      const double power = 1 / elasticity;
      const double price = std::pow(a / rate, power);
      return {price, -power * price / rate, power * (power + 1) * price / rate / rate};
    }
    const double steepness = std::sqrt(b * b + 4 * c * (a - rate));
    return {2 * (a - rate) / (b + steepness), -1 / steepness, -2 * c / (steepness * square(steepness))};
  }

  /** For a quadratic curve: where revenue peaks. */
  double topRevenuePrice() const { return a / (b + std::sqrt(b * b + 3 * a * c)); }

  bool operator==(const PriceCurve&) const = default;
};

}  // namespace lotwise::demand
