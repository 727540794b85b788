// Demand X over a span of time. In all four kinds, E[(X - mean) 1{X > y}] is a multiple of the density at y (Stein's
// identity), so the first and second loss functions follow from the distribution function with no integral or sum.
#pragma once

#include "numerics/range.hpp"

namespace lotwise::reorder {

/** In the order of the table. */
enum class Kind { normal, gamma, negativeBinomial, poisson };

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
  Tail at(double level) const;
  /** The least level that demand stays within with this chance. */
  double quantile(double chance) const;

 private:
  struct Chances {
    double under;
    double over;
    double density;
  };

  Chances chancesAt(double level) const;
  Chances countsUpTo(double level) const;
  Chances manyCounts(double level) const;

  Kind kind_ = Kind::normal;
  double mean_ = 0;
  double sd_ = 0;
  double lumpiness_ = 0;
  /** For a gamma, ln Γ(shape). For counts, the chance of no demand, and of some. */
  double logGamma_ = 0;
  double none_ = 0;
  double some_ = 0;
};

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
