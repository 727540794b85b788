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
  if (std::none_of(items.begin(), items.end(), [](const Item& item) { return item.curve.isPower(); })) return;
  mostDemand_.reserve(items.size());
  for (const Item& item : items) mostDemand_.push_back(mostDemandOf(item.under(terms)));
}

double Offers::mostDemand(std::size_t item) const {
  return mostDemand_.empty() ? mostDemandOf(items_[item].under(terms_)) : mostDemand_[item];
}

bool Offers::shutOut(const Item& item) const {
  return capacity_[shared::kAverageStock] == 0 || (capacity_[shared::kSpace] == 0 && item.space > 0) ||
         (capacity_[shared::kInvestment] == 0 && item.costScale > 0) ||
         (terms_.rule == Case::below && terms_.level == 0);
}

double Offers::mostDemandOf(const Item& item) const {
  const double investment = capacity_[shared::kInvestment];
  const double largestLot = std::min(2 * capacity_[shared::kAverageStock],
                                     item.space > 0 ? capacity_[shared::kSpace] / item.space : kInfinity);
  const bool capped = terms_.rule == Case::below;
  if (shutOut(item)) return 0;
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

double Offers::mostRevenue() const {
  double most = 0;
  for (std::size_t index = 0; index < size(); ++index) {
    const Item item = items_[index].under(terms_);
    const double demand = mostDemand(index);
    if (shutOut(item)) continue;
    most += item.curve.isPower() ? kInfinity : item.listRevenue({item.curve.priceFor(demand).value, demand, 1});
  }
  return most;
}

double Offers::widened(const allocate::Allocation& allocation) {
  double bound = allocation.bound;
  for (std::size_t index = 0; index < mostDemand_.size(); ++index) {
    const Item& item = items_[index];
    if (!item.curve.isPower()) continue;
    if (mostDemand_[index] == kMostDemand &&
        (!allocation.exists() || heldAt(index, {}, kMostDemand).value > -allocation.magnitude)) {
      return kInfinity;
    }
    // Near an elasticity of 1, a trace of demand at a vast price still brings revenue.
    if (allocation.exists() && allocation.choices[index].position < 1e10 * kLeastDemand && !shutOut(item))
      bound += item.curve.priceFor(kLeastDemand).value * kLeastDemand;
  }
  return bound;
}

// Above the break, items take their most revenue in turn until the level is reached, with lots cut down to fit.
std::vector<allocate::Choice> Offers::safePlan() {
  std::vector<allocate::Choice> choices = lowestChoices();
  if (terms_.rule != Case::above) return choices;
  PerLimit use{};
  for (std::size_t item = 0; item < size() && use[kRevenue] > capacity_[kRevenue]; ++item) {
    choices[item] = heldAt(item, {}, mostDemand(item));
    allocate::addTo(use, choices[item].use);
  }
  double share = 1;
  for (std::size_t k = 0; k < kRevenue; ++k) share = use[k] > 0 ? std::min(share, capacity_[k] / use[k]) : share;
  for (std::size_t index = 0; index < size(); ++index) {
    const Item item = items_[index].under(terms_);
    allocate::Choice& choice = choices[index];
    choice.companion *= share;
    const Offer offer = offerOf(index, choice);
    choice.value = item.partsOf(offer).total();
    choice.use = item.useOf(offer, terms_);
  }
  return choices;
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
  if (!margin.hasOnePeak()) searchSteps_ += 30;
  const std::optional<double> peak = margin.peak(range, near);
  if (peak) consider(margin.responseAt(*peak, true));
  // Past a peak the net profit only falls, unless list revenue sets in further on.
  if (!peak || prices[kRevenue] > 0 || one.costExponent > 0.5) consider(margin.responseAt(range.high, false));
  return best;
}

}  // namespace lotwise::pricing
