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

  double decayExposure(double time) const { return decayScale > 0 ? decayScale * std::pow(time, decayShape) : 0; }
  double exposure(double time) const { return display * time + decayExposure(time); }
  double rate(double time) const { return display + decayShape * decayExposure(time) / time; }
  /** The rate's limit as time grows. */
  double finalRate() const {
    return display + (decayScale == 0 || decayShape < 1 ? 0 : decayShape == 1 ? decayScale : kInfinity);
  }
  bool operator==(const Drain&) const = default;
};

struct Buildup {
  double time = 0;
  double exposure = 0;
  double stock = 0;  // u
  double held = 0;   // the integral of u
};

/** A series while the exposure is small, which is exact about the singular start; then panels, whose ends are kept. */
class Depletion {
 public:
  explicit Depletion(const Drain& drain);

  Buildup at(double time);
  /** The integral from `from` to `to` of the share of the stock at `from` that has not yet drained. */
  double lingering(double from, double to) const;

 private:
  double panelEnd(double from, double exposureStep) const;
  Buildup advance(const Buildup& from, double to) const;
  Buildup series(double time) const;
  double survivalSeries(double time) const;

  Drain drain_;
  double seriesEnd_;
  std::vector<Buildup> knots_;
};

}  // namespace lotwise::production
