// The integrals behind the stock equation q' = rate - (d₁ + θ(t)) q. With the exposure Λ(t) = d₁ t + a t^β, a unit net
// rate of production builds the stock u(t) = e^-Λ ∫e^Λ, and everything else follows from u and its integral.
#pragma once

#include <vector>

#include "numerics/range.hpp"

namespace lotwise::production {

/** The two ways in which stock drains in proportion to itself. */
struct Drain {
  double display = 0;     // d₁, the demand that each unit on show draws
  double decayScale = 0;  // a
  double decayShape = 1;  // β

  bool steady() const { return decayScale == 0 || decayShape == 1; }
  bool speedsUp() const { return decayScale > 0 && decayShape > 1; }
  double decayExposure(double time) const { return decayScale * (steady() ? time : std::pow(time, decayShape)); }
  double exposure(double time) const { return display * time + decayExposure(time); }
  double rate(double time) const { return rateGiven(time, decayExposure(time)); }
  double rateGiven(double time, double decayExposure) const { return display + decayShape * decayExposure / time; }
  double rateSlopeGiven(double time, double rate) const { return (decayShape - 1) * (rate - display) / time; }
  /** When the first of the two parts of the exposure reaches 1. */
  double timeScale() const { return std::min(1 / display, std::pow(decayScale, -1 / decayShape)); }
  /** The rate's limit as time grows. */
  double finalRate() const {
    return display + (decayScale == 0 || decayShape < 1 ? 0 : decayShape == 1 ? decayScale : kInfinity);
  }
  bool operator==(const Drain&) const = default;
};

struct Buildup {
  double time = 0;
  double exposure = 0;
  double rate = 0;
  double stock = 0;       // u
  double held = 0;        // the integral of u
  double survived = NAN;  // the integral of e^-Λ, where the series give it

  /** The share of the net production that drains at once, which is 1 - u'. */
  double draining() const { return rate * stock; }
};

/** A series while the exposure is small, which is exact about the singular start; then panels, whose ends are kept. */
class Depletion {
 public:
  explicit Depletion(const Drain& drain) : drain_(drain), seriesEnd_(std::max(1e-300, drain.timeScale())) {}

  Buildup at(double time);
  /** The same from a time close by, by Taylor's series to the third order. */
  Buildup nudged(const Buildup& from, double time) const;
  /** Where u is greatest, for decay that speeds up. It rises until then, and falls ever after. */
  const Buildup& summit();
  /** The integral from `from` to `to` of the share of the stock at `from` that has not yet drained. */
  double lingering(const Buildup& from, const Buildup& to) const;

 private:
  double panelEnd(double from, double exposureStep) const;
  Buildup advance(const Buildup& from, double to) const;
  Buildup series(double time) const;

  Drain drain_;
  /** Up to here each part of the exposure is at most 1, so that the terms of the series do not cancel. */
  double seriesEnd_;
  Buildup summit_;
  std::vector<Buildup> knots_;
};

}  // namespace lotwise::production
