#include "models/pricing/offers.hpp"

#include "models/pricing/margin.hpp"
#include "models/shared/fields.hpp"

namespace lotwise::pricing {
namespace {

using allocate::PerLimit;
using allocate::Response;

constexpr double kMostDemand = 1e150;

/** coefficient × R^exponent */
struct Power {
  double coefficient;
  double exponent;
};

/** The demand beyond which `costs`, which all apply, exceed `revenue` for good. Infinite if they never do. */
double breakEven(const Power& revenue, std::initializer_list<Power> costs) {
  double demand = kInfinity;
  double matching = 0;
  for (const Power& cost : costs) {
    const double lead = cost.exponent - revenue.exponent;
    if (cost.coefficient == 0 || lead < -1e-12) continue;
    if (lead <= 1e-12) {
      matching += cost.coefficient;
    } else {
      demand = std::min({demand, kMostDemand, std::pow(revenue.coefficient / cost.coefficient, 1 / lead)});
    }
  }
  return matching >= revenue.coefficient ? 0 : demand;
}

}  // namespace

Offers::Offers(const std::vector<Item>& items, const Terms& terms, const PerLimit& stockLimits)
    : items_(items), terms_(terms), capacity_(terms.addedTo(stockLimits)) {
  mostDemand_.reserve(items.size());
  for (const Item& item : items) mostDemand_.push_back(mostDemandOf(item.under(terms)));
}

double Offers::mostDemandOf(const Item& item) const {
  const double investment = capacity_[shared::kInvestment];
  const double largestLot = std::min(2 * capacity_[shared::kAverageStock],
                                     item.space > 0 ? capacity_[shared::kSpace] / item.space : kInfinity);
  const bool capped = terms_.rule == Case::below;
  if (largestLot == 0 || (investment == 0 && item.costScale > 0) || (capped && terms_.level == 0)) return 0;
  // At a lower price, both the revenue paid and the list revenue fall.
  if (!item.curve.isPower()) return item.offerAt(item.curve.topRevenuePrice(), 0).demand;

  // Revenue and each cost are powers of R. A limit on the lot puts a floor under the ordering cost K R / Q.
  const Power revenue{std::pow(item.curve.a, 1 / item.curve.elasticity), 1 - 1 / item.curve.elasticity};
  const Power purchase{item.costScale, 1 - item.costExponent};
  const Power ordersByCapital{item.costScale > 0 ? item.costScale * item.orderCost / investment : 0, purchase.exponent};
  const double most = std::min({breakEven(revenue, {purchase, {std::sqrt(2 * item.orderCost * item.holdingCost), 0.5}}),
                                breakEven(revenue, {purchase, ordersByCapital}),
                                breakEven(revenue, {{item.orderCost / largestLot, 1}})});
  if (terms_.rule == Case::none) return most;
  // Twice the demand at which this item alone reaches the level, so that the rule binds and this bound does not.
  const double listShare = std::pow(1 - item.discount, item.curve.elasticity - 1);
  const double atLevel =
      std::min(kMostDemand, 2 * std::pow(terms_.level / (listShare * revenue.coefficient), 1 / revenue.exponent));
  return capped ? std::min(most, atLevel) : std::max(most, atLevel);
}

std::optional<std::size_t> Offers::unboundedItem() const {
  const auto found = std::find(mostDemand_.begin(), mostDemand_.end(), kInfinity);
  return found == mostDemand_.end() ? std::optional<std::size_t>() : found - mostDemand_.begin();
}

Offer Offers::offerOf(std::size_t item, const allocate::Choice& choice) const {
  if (choice.companion == 0) return {};
  return {items_[item].under(terms_).curve.priceFor(choice.position).value, choice.position, choice.companion};
}

Response Offers::best(std::size_t item, const PerLimit& prices, Range range, double near) {
  const Item one = items_[item].under(terms_);
  const Margin margin(one, terms_, prices);
  Response best = margin.responseAt(range.low, false);
  if (range.isPoint()) return best;
  const auto consider = [&](const Response& response) {
    if (response.netOf(prices) > best.netOf(prices)) best = response;
  };
  const std::optional<double> peak = margin.peak(range, near);
  if (peak) consider(margin.responseAt(*peak, true));
  // Past a peak the net profit only falls, unless list revenue sets in further on.
  if (!peak || prices[kRevenue] > 0 || one.costExponent > 0.5) consider(margin.responseAt(range.high, false));
  return best;
}

}  // namespace lotwise::pricing
