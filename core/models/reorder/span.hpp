// Demand X over a span of time. In all four kinds, E[(X - mean) 1{X > y}] is a multiple of the density at y (Stein's
// identity), so the first and second loss functions follow from the distribution function with no integral or sum.
#pragma once

#include <span>

#include "numerics/range.hpp"

namespace lotwise::reorder {

/** In the order of the table. */
enum class Kind { normal, gamma, negativeBinomial, poisson };

struct Chances {
  double under;  // P(X ≤ y)
  double over;   // P(X > y)
  /** For counts, P(X = y). */
  double density;
};

/** What a span's demand does to one level of stock y. */
struct Tail {
  double under;  // P(X ≤ y)
  double over;   // P(X > y)
  /** For counts, P(X = y). */
  double density;
  double surplus;     // m(y) = E(y - X)⁺
  double shortfall;   // n(y) = E(X - y)⁺
  double surplus2;    // E[(y - X)⁺²] / 2
  double shortfall2;  // E[(X - y)⁺²] / 2
};

/** P(low < X ≤ high), from whichever side keeps its digits. */
inline double chanceBetween(const Tail& low, const Tail& high) {
  return high.under < 0.5 ? high.under - low.under : low.over - high.over;
}

class Span {
 public:
  Span() = default;
  Span(Kind kind, double mean, double variance);

  double mean() const { return mean_; }
  double sd() const { return sd_; }
  bool certain() const { return sd_ == 0; }
  bool counted() const { return kind_ == Kind::negativeBinomial || kind_ == Kind::poisson; }
  /** How far sales come in lumps: a gamma's scale, or the variance over the mean less 1 for counts. */
  double lumpiness() const { return lumpiness_; }
  /** Beyond this the density falls. */
  double mode() const { return std::max(0.0, mean_ - lumpiness_); }
  /** Demand falls outside this with a chance below 1e-25. */
  Range support() const;
  /** The distance over which the density near `level` holds. A gamma's may be infinite at 0. */
  double scaleAt(double level) const { return lumpiness_ > mean_ / 2 ? std::min(sd_, std::abs(level)) : sd_; }

  /** For counts, the level must be whole. */
  Tail at(double level) const { return tailAt(level, chancesAt(level)); }
  Chances chancesAt(double level) const;
  /** The losses that go with the chances at a level. */
  Tail tailAt(double level, const Chances& chances) const;
  /** The chances at the whole levels from `first` on. For counts, a whole run costs little more than one level. */
  void chancesFrom(double first, std::span<Chances> run) const;
  /** The least level that demand stays within with this chance. */
  double quantile(double chance) const;
  /** About what `chancesAt` costs, in the steps that the allocator counts. */
  double stepsPerLevel() const;

 private:
  Chances countsUpTo(double level) const;
  Chances poissonChances(double level) const;
  Chances negativeBinomialChances(double level) const;
  /** P(X = count + 1) / P(X = count). */
  double ratioAfter(double count) const { return (mean_ + lumpiness_ * count) / ((1 + lumpiness_) * (count + 1)); }

  Kind kind_ = Kind::normal;
  double mean_ = 0;
  double sd_ = 0;
  double lumpiness_ = 0;
  /** For a gamma, ln Γ(shape). For counts, the chance of no demand, and of some. */
  double logGamma_ = 0;
  double none_ = 0;
  double some_ = 0;
};

inline Tail Span::tailAt(double level, const Chances& chances) const {
  const auto [under, over, density] = chances;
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

/** Demand for one time unit. */
struct Demand {
  Kind kind;
  double mean;
  double variance;
  /** What the lead time's spread adds to the variance over any span. */
  double leadVariance;

  bool counted() const { return kind == Kind::negativeBinomial || kind == Kind::poisson; }
  double varianceOver(double time) const {
    return std::max(variance * time + leadVariance, counted() ? mean * time : 0);
  }
  Span over(double time) const { return {kind, mean * time, varianceOver(time)}; }
  bool operator==(const Demand&) const = default;
};

}  // namespace lotwise::reorder
