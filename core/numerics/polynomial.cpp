#include "numerics/polynomial.hpp"

#include "numerics/roots.hpp"

namespace lotwise {

RangeSet intersect(const RangeSet& first, const RangeSet& second) {
  RangeSet both;
  for (const Range& a : first) {
    for (const Range& b : second) {
      if (!a.within(b).empty()) both.push_back(a.within(b));
    }
  }
  return both;
}

double Quartic::operator()(double x) const {
  double value = 0;
  for (std::size_t power = kTerms; power-- > 0;) value = value * x + terms_[power];
  return value;
}

Quartic Quartic::derivative() const {
  Quartic result;
  for (std::size_t power = 1; power < kTerms; ++power) result.terms_[power - 1] = power * terms_[power];
  return result;
}

Quartic operator+(Quartic a, const Quartic& b) {
  for (std::size_t power = 0; power < Quartic::kTerms; ++power) a.terms_[power] += b.terms_[power];
  return a;
}

Quartic operator*(const Quartic& a, const Quartic& b) {
  Quartic product;
  for (std::size_t i = 0; i < Quartic::kTerms; ++i) {
    for (std::size_t j = 0; i + j < Quartic::kTerms; ++j) product.terms_[i + j] += a.terms_[i] * b.terms_[j];
  }
  return product;
}

// Between the roots of its derivative a polynomial is monotone, so each such stretch holds at most one root.
std::vector<double> Quartic::roots(Range range) const {
  if (std::all_of(terms_.begin() + 1, terms_.end(), [](double term) { return !(std::abs(term) > 0); })) return {};
  const Quartic slope = derivative();
  std::vector<double> ends = slope.roots(range);
  ends.push_back(range.high);
  std::vector<double> found;
  double low = range.low;
  for (const double high : ends) {
    const double sign = (*this)(low) > 0 ? 1 : -1;
    if (((*this)(high) > 0) != (sign > 0)) {
      const auto falling = [&](double x) { return Sloped{sign * (*this)(x), sign * slope(x)}; };
      found.push_back(fallingRoot(falling, {low, high}, NAN, 1e-13));
    }
    low = high;
  }
  return found;
}

double Quartic::argmin(const RangeSet& set) const {
  double best = set.front().low;
  for (const Range& range : set) {
    std::vector<double> candidates = derivative().roots(range);
    candidates.insert(candidates.end(), {range.low, range.high});
    for (const double x : candidates) {
      if ((*this)(x) < (*this)(best)) best = x;
    }
  }
  return best;
}

RangeSet Quartic::atMost(double level, Range range) const {
  const Quartic excess = *this - level;
  RangeSet set;
  bool inside = excess(range.low) <= 0;
  if (inside) set.push_back(range);
  for (const double root : excess.roots(range)) {
    if (inside) set.back().high = root;
    if (!inside) set.push_back({root, range.high});
    inside = !inside;
  }
  return set;
}

}  // namespace lotwise
