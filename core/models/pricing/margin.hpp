// An item's profit net of the limits' prices, as a function of its demand R, with the lot at its best for each R:
//   net(R) = revenue(R) - C R - sqrt(2 K R H),   H = the holding cost with the limits priced in
// Revenue is concave, but so is the cost, so a stationary point may be a trough, and R = 0 may beat the peak.
#pragma once

#include <optional>

#include "models/pricing/item.hpp"

namespace lotwise::pricing {

/** Less demand than this counts as none. */
constexpr double kLeastDemand = 1e-150;

class Margin {
 public:
  Margin(const Item& item, const Terms& terms, const allocate::PerLimit& prices);

  /** The highest local peak strictly inside `range`. */
  std::optional<double> peak(Range range, double near) const;
  allocate::Response responseAt(double demand, bool isPeak) const;

  /** Otherwise `peak` has to search the range in cells. */
  bool hasOnePeak() const;

 private:
  /** Marginal revenue and marginal cost, each with its slope. */
  struct Marginals {
    demand::Jet revenue;
    demand::Jet cost;
    double listRevenueSlope;
  };

  double holdingAt(double unitCost) const { return holding_ + 2 * capitalPrice_ * unitCost; }
  Marginals marginalsAt(double demand, bool listed) const;
  std::optional<double> onlyPeak(Range range, double near, bool listed) const;
  /** Without concavity, Newton's method may step over a peak that the signs at the two ends show. */
  std::optional<double> bracketedPeak(Range range, bool listed) const;

  const Item& item_;
  const Terms& terms_;
  const allocate::PerLimit& prices_;
  double holding_;
  double capitalPrice_;
  /** Up to this demand the list price sells nothing, and adds no list revenue. */
  double listedFrom_ = 0;
};

}  // namespace lotwise::pricing
