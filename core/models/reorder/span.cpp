#include "models/reorder/span.hpp"

#include <boost/math/special_functions/beta.hpp>

#include "models/reorder/search.hpp"
#include "numerics/policy.hpp"
#include "numerics/special.hpp"

namespace lotwise::reorder {
namespace {

// Up to here, adding the chances one by one is quicker than an incomplete beta function.
constexpr double kMostSummed = 200;

}  // namespace

Span::Span(Kind kind, double mean, double variance)
    : kind_(kind), mean_(mean), sd_(mean > 0 ? std::sqrt(variance) : 0) {
  if (certain() || kind == Kind::normal) return;
  if (kind == Kind::gamma) {
    lumpiness_ = variance / mean;
    logGamma_ = std::lgamma(mean / lumpiness_);
    return;
  }
  if (variance > mean * (1 + 1e-10)) lumpiness_ = variance / mean - 1;
  const double logNone = lumpiness_ > 0 ? -mean * std::log1p(lumpiness_) / lumpiness_ : -mean;
  none_ = std::exp(logNone);
  some_ = none_ < 0.5 ? 1 - none_ : -std::expm1(logNone);
}

Range Span::support() const {
  const double low = mean_ - 12 * sd_;
  const double steps = counted() && !certain() ? 20 : 0;
  return {kind_ == Kind::normal ? low : std::max(low, 0.0), mean_ + 12 * sd_ + 60 * lumpiness_ + steps};
}

Span::Chances Span::countsUpTo(double level) const {
  const double shrink = 1 / (1 + lumpiness_);
  double chance = none_;
  double sum = 0;
  for (int count = 0; count < level; ++count) {
    chance *= (mean_ + lumpiness_ * count) * shrink / (count + 1);
    sum += chance;
  }
  // Rounding must not leave a tail that never ends.
  return some_ - sum > 1e-14 * some_ ? Chances{none_ + sum, some_ - sum, chance} : Chances{1, 0, chance};
}

Span::Chances Span::manyCounts(double level) const {
  if (lumpiness_ == 0) {
    const GammaTail tail = gammaTail(level + 1, mean_, std::lgamma(level + 1));
    return {tail.over, tail.under, tail.weight / mean_};
  }
  const double size = mean_ / lumpiness_;
  const double failure = lumpiness_ / (1 + lumpiness_);
  const double density =
      boost::math::ibeta_derivative(level + 1, size, failure, MathPolicy()) / ((1 + lumpiness_) * (size + level));
  if (level < mean_) {
    const double under = boost::math::ibetac(level + 1, size, failure, MathPolicy());
    return {under, 1 - under, density};
  }
  const double over = boost::math::ibeta(level + 1, size, failure, MathPolicy());
  return {1 - over, over, density};
}

Span::Chances Span::chancesAt(double level) const {
  if (certain()) return level >= mean_ ? Chances{1, 0, 0} : Chances{0, 1, 0};
  if (kind_ == Kind::normal) {
    const double z = (level - mean_) / sd_;
    if (std::abs(z) > 30) return z > 0 ? Chances{1, 0, 0} : Chances{0, 1, 0};
    const double tail = normalOver(std::abs(z));
    const double density = normalDensity(z) / sd_;
    return z > 0 ? Chances{1 - tail, tail, density} : Chances{tail, 1 - tail, density};
  }
  if (level < 0 || (level == 0 && kind_ == Kind::gamma)) return {0, 1, 0};
  if (kind_ == Kind::gamma) {
    const GammaTail tail = gammaTail(mean_ / lumpiness_, level / lumpiness_, logGamma_);
    return {tail.under, tail.over, tail.weight / level};
  }
  return level <= kMostSummed && none_ > 1e-250 ? countsUpTo(level) : manyCounts(level);
}

Tail Span::at(double level) const {
  const auto [under, over, density] = chancesAt(level);
  const double variance = square(sd_);
  const double stein = density * (kind_ == Kind::normal ? variance : lumpiness_ * level + (counted() ? mean_ : 0));
  const double skew = stein * (lumpiness_ + (counted() ? 1 : 0));
  const double margin = level - mean_;
  const double surplus = std::max(0.0, stein + margin * under);
  const double shortfall = over > 0 ? std::max(0.0, stein - margin * over) : 0;
  return {under,
          over,
          density,
          surplus,
          shortfall,
          (variance * under - skew + margin * surplus) / 2,
          over > 0 ? (variance * over + skew - margin * shortfall) / 2 : 0};
}

double Span::quantile(double chance) const {
  if (certain()) return mean_;
  if (counted()) {
    const auto within = [&](double level) { return chancesAt(level).under >= chance - 1e-14; };
    return firstWhere(within, {0, std::ceil(support().high)}, mean_ + sd_);
  }
  const auto excess = [&](double level) {
    const Chances here = chancesAt(level);
    return Slope{std::log((1 - chance) / here.over), here.density / here.over, scaleAt(level)};
  };
  return crossing(excess, support(), mean_ + 1.5 * sd_, sd_).at;
}

}  // namespace lotwise::reorder
