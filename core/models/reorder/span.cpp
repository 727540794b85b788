#include "models/reorder/span.hpp"

#include "models/reorder/search.hpp"
#include "numerics/beta.hpp"
#include "numerics/special.hpp"

namespace lotwise::reorder {
namespace {

// Up to here, adding the chances one by one is quicker than an incomplete beta function.
constexpr double kMostSummed = 60;

}  // namespace

Span::Span(Kind kind, double mean, double variance)
    : kind_(kind), mean_(mean), sd_(mean > 0 ? std::sqrt(variance) : 0) {
  if (certain() || kind == Kind::normal) return;
  if (kind == Kind::gamma) {
    lumpiness_ = variance / mean;
    if (mean / lumpiness_ < kLargeShape) logGamma_ = std::lgamma(mean / lumpiness_);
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

Chances Span::countsUpTo(double level) const {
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

Chances Span::poissonChances(double level) const {
  const GammaTail tail = gammaTail(level + 1, mean_, level + 1 < kLargeShape ? std::lgamma(level + 1) : 0);
  return {tail.over, tail.under, tail.weight / mean_};
}

/** P(X > level) is the incomplete beta function I(level + 1, size) at the chance of a failure. */
Chances Span::negativeBinomialChances(double level) const {
  const double size = mean_ / lumpiness_;
  const BetaTail tail = betaTail(level + 1, size, lumpiness_ / (1 + lumpiness_), 1 / (1 + lumpiness_));
  return {tail.over, tail.under, tail.weight * (1 + lumpiness_) / (mean_ + lumpiness_ * level)};
}

Chances Span::chancesAt(double level) const {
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
  if (level <= kMostSummed && none_ > 1e-250) return countsUpTo(level);
  return lumpiness_ == 0 ? poissonChances(level) : negativeBinomialChances(level);
}

void Span::chancesFrom(double first, std::span<Chances> run) const {
  // The run starts from its level nearest the mean, and the densities fall or stay near their size from there.
  const auto anchor = static_cast<std::size_t>(Range{0, run.size() - 1.0}.clamp(mean_ - first));
  if (!counted() || certain() || first < 0) {
    for (std::size_t at = 0; at < run.size(); ++at) run[at] = chancesAt(first + at);
    return;
  }
  // Going outward subtracts from a tail, so rounding could leave one that is negative or never ends.
  const Chances known = run[anchor] = chancesAt(first + anchor);
  for (std::size_t at = anchor + 1; at < run.size(); ++at) {
    const double density = run[at - 1].density * ratioAfter(first + at - 1);
    const double over = run[at - 1].over - density;
    run[at] = over > 1e-14 * known.over ? Chances{run[at - 1].under + density, over, density} : Chances{1, 0, density};
  }
  for (std::size_t at = anchor; at-- > 0;) {
    const Chances& above = run[at + 1];
    const double under = above.under - above.density;
    run[at] = under > 1e-4 * known.under
                  ? Chances{under, above.over + above.density, above.density / ratioAfter(first + at)}
                  : chancesAt(first + at);
  }
}

double Span::stepsPerLevel() const {
  if (certain() || kind_ == Kind::normal) return 0.4;
  if (kind_ == Kind::gamma) return mean_ < lumpiness_ / 2 ? 5 : 1.5;
  return mean_ < 10 ? 1 : lumpiness_ > 0 ? 8 : 1.5;
}

double Span::quantile(double chance) const {
  if (certain()) return mean_;
  if (counted()) {
    const auto within = [&](double level) { return chancesAt(level).under >= chance - 1e-14; };
    return firstWhere(within, {0, std::ceil(support().high)}, mean_ + sd_, sd_ / 2);
  }
  const auto excess = [&](double level) {
    const Chances here = chancesAt(level);
    return Slope{std::log((1 - chance) / here.over), here.density / here.over, scaleAt(level)};
  };
  return crossing(excess, support(), mean_ + 1.5 * sd_, sd_).at;
}

}  // namespace lotwise::reorder
