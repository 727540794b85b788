#include "models/pricing/margin.hpp"

#include "models/shared/fields.hpp"
#include "numerics/roots.hpp"

namespace lotwise::pricing {
namespace {

using demand::Jet;

constexpr int kScanCells = 48;

}  // namespace

Margin::Margin(const Item& item, const Terms& terms, const allocate::PerLimit& prices)
    : item_(item),
      terms_(terms),
      prices_(prices),
      holding_(item.holdingCost + 2 * prices[shared::kSpace] * item.space + prices[shared::kAverageStock]),
      capitalPrice_(prices[shared::kInvestment]) {
  if (item.discount > 0 && !item.curve.isPower()) listedFrom_ = item.offerAt(item.curve.priceFor(0).value, 0).demand;
}

Margin::Marginals Margin::marginalsAt(double demand, bool listed) const {
  const demand::PriceCurve& curve = item_.curve;
  const Jet price = curve.priceFor(demand);
  const Jet sales{price.value + demand * price.slope, 2 * price.slope + demand * price.bend};
  Jet list = sales;
  if (item_.discount > 0 && curve.isPower()) {
    const double share = std::pow(1 - item_.discount, curve.elasticity - 1);
    list = {share * sales.value, share * sales.slope};
  } else if (item_.discount > 0) {
    const double up = 1 / (1 - item_.discount);
    const double p = up * price.value;
    const double slope = up * (curve.a - (2 * curve.b + 3 * curve.c * p) * p);
    const double bend = -up * up * (2 * curve.b + 6 * curve.c * p);
    list = listed ? Jet{slope * price.slope, bend * square(price.slope) + slope * price.bend} : Jet{};
  }
  const double revenuePrice = terms_.revenueSign() * prices_[kRevenue];

  const double unitCost = item_.unitCostAt(demand);
  const double purchase = (1 - item_.costExponent) * unitCost;
  const double purchaseSlope = -item_.costExponent * purchase / demand;
  // The lot's cost is sqrt(G), with G = 2 K R H.
  const double lotCost = std::sqrt(2 * item_.orderCost * demand * holdingAt(unitCost));
  const double lotSlope = item_.orderCost * holdingAt(purchase) / lotCost;
  const double lotBend = (2 * item_.orderCost * capitalPrice_ * purchaseSlope - square(lotSlope)) / lotCost;
  return {{sales.value - revenuePrice * list.value, sales.slope - revenuePrice * list.slope},
          {purchase + lotSlope, purchaseSlope + lotBend},
          list.value};
}

// Marginal revenue less marginal cost is concave in R (for a power curve, the log of their ratio is, in log R). So it
// has at most two roots, the peak is the upper one, and Newton's method reaches it from above or shows that there is
// none.
std::optional<double> Margin::onlyPeak(Range range, double near, bool listed) const {
  if (!(range.width() > 0)) return {};
  bool fromAbove = !range.contains(near);
  double demand = fromAbove ? range.high : near;
  for (int iteration = 0; iteration < 200; ++iteration) {
    const auto [revenue, cost, listSlope] = marginalsAt(demand, listed);
    const bool power = item_.curve.isPower();
    if (power && !(revenue.value > 0)) return {};
    const double gain = power ? std::log(revenue.value / cost.value) : revenue.value - cost.value;
    const double slope =
        demand * (power ? revenue.slope / revenue.value - cost.slope / cost.value : revenue.slope - cost.slope);
    const double step = -gain / slope;
    const double next = !(slope < 0) ? kInfinity : demand * (power ? std::exp(step) : 1 + step);
    if (next <= range.low || (next >= range.high && fromAbove)) return {};
    if (next < range.high && std::abs(step) <= 1e-7) return next;
    demand = std::min(next, range.high);
    fromAbove = true;
  }
  return demand;
}

std::optional<double> Margin::bracketedPeak(Range range, bool listed) const {
  const auto gain = [&](double demand) {
    const Marginals at = marginalsAt(demand, listed);
    return Sloped{at.revenue.value - at.cost.value, at.revenue.slope - at.cost.slope};
  };
  if (!(range.width() > 0 && gain(range.low).value > 0 && gain(range.high).value < 0)) return {};
  return fallingRoot(gain, range, NAN);
}

// On a power curve, the concavity that `onlyPeak` needs is proved up to a cost exponent of one half. On a quadratic
// one, with σ = b + 2 c p, each marginal revenue has the form α σ + β + γ / σ. That is concave in R while α σ² ≥ 3 γ,
// and σ ≥ b.
bool Margin::hasOnePeak() const {
  const demand::PriceCurve& curve = item_.curve;
  if (curve.isPower()) return item_.costExponent <= 0.5 || capitalPrice_ == 0;
  if (item_.discount <= 0.5 || curve.c == 0) return true;
  const double up = item_.listPrice(1);
  const double ofPaid = square(curve.b) + 2 * curve.a * curve.c;
  const double ofList = up * (2 * curve.a * curve.c - up * (up - 2) * square(curve.b));
  return ofPaid + prices_[kRevenue] * ofList >= 0;
}

std::optional<double> Margin::peak(Range range, double near) const {
  range.low = std::max(range.low, kLeastDemand);
  const bool power = item_.curve.isPower();
  const bool unproved = !hasOnePeak();
  std::optional<double> best;
  const auto search = [&](Range cell) {
    std::optional<double> found = onlyPeak(cell.within(range), near, cell.high > listedFrom_);
    if (!found && unproved) found = bracketedPeak(cell.within(range), cell.high > listedFrom_);
    if (found && (!best || responseAt(*found, false).netOf(prices_) > responseAt(*best, false).netOf(prices_)))
      best = found;
  };
  if (listedFrom_ > 0) search({0, listedFrom_});
  double high = range.high;
  if (unproved && power && item_.costScale > 0) {
    // On a power curve the doubt begins only where the capital in a unit costs a millionth of holding it.
    high = std::min(high, std::pow(2e6 * capitalPrice_ * item_.costScale / holding_, 1 / item_.costExponent));
    search({high * (1 - 1e-6), range.high});
  }
  for (int cell = 1; unproved && cell < kScanCells; ++cell) {
    if (power && 2 * capitalPrice_ * (1 - item_.costExponent) * item_.unitCostAt(high) > holding_) break;
    const double low = power ? high / 3 : high - (range.high - listedFrom_) / kScanCells;
    search({low * (1 - 1e-6), high});
    high = low;
  }
  search({listedFrom_, high});
  return best;
}

allocate::Response Margin::responseAt(double demand, bool isPeak) const {
  if (demand < kLeastDemand) return {{demand, 0, 0, {}}};
  const double unitCost = item_.unitCostAt(demand);
  const double holding = holdingAt(unitCost);
  const double quantity = std::sqrt(2 * item_.orderCost * demand / holding);
  const Offer offer{item_.curve.priceFor(demand).value, demand, quantity};
  allocate::Response response{{demand, quantity, item_.partsOf(offer).total(), item_.useOf(offer, terms_)}};

  const allocate::PerLimit byQuantity{item_.space, unitCost, 0.5};
  response.sensitivity[1] = allocate::scaled(byQuantity, std::sqrt(quantity / holding));
  if (!isPeak) return response;
  const auto [revenue, cost, listSlope] = marginalsAt(demand, demand > listedFrom_);
  if (!(cost.slope > revenue.slope)) return response;
  const double costSlope = -item_.costExponent * unitCost / demand;
  allocate::PerLimit byDemand{0, costSlope * quantity, 0, terms_.revenueSign() * listSlope};
  allocate::addTo(byDemand,
                  allocate::scaled(byQuantity, quantity * (0.5 / demand - capitalPrice_ * costSlope / holding)));
  response.sensitivity[0] = allocate::scaled(byDemand, 1 / std::sqrt(cost.slope - revenue.slope));
  response.steered = true;
  return response;
}

}  // namespace lotwise::pricing
