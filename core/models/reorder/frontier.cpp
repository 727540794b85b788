// Stock value against the overall fill rate. Each point is the cheapest plan for its fill rate: the items drop their
// own targets and shortage costs, and all answer to one price on unmet demand.

#include <map>

#include "models/reorder/policies.hpp"
#include "models/reorder/reorder.hpp"
#include "scenario/series.hpp"

namespace lotwise::reorder {
namespace {

constexpr int kFrontierPoints = 32;

struct Totals {
  double fillRate = 0;
  double stockValue = 0;
  double stock = 0;
  double cost = 0;

  Json toJson() const { return {{"fillRate", fillRate}, {"stockValue", stockValue}, {"stock", stock}, {"cost", cost}}; }
};

std::vector<Item> withoutAims(std::vector<Item> items) {
  for (Item& item : items) {
    item.minFillRate = item.minCycleService = item.backorderCost = item.shortageCost = 0;
    // Without a holding cost, any price on shortage would call for endless stock. The stock's value stands in for it.
    if (item.holdingCost == 0) item.holdingCost = item.unitCost > 0 ? item.unitCost : 1;
  }
  return items;
}

class Frontier {
 public:
  explicit Frontier(const Scenario& scenario) : scenario_(scenario), near_(scenario.items.size(), NAN) {}

  const std::vector<Item>& items() const { return items_; }

  template <class PolicyOf>
  Totals totalsOf(const PolicyOf& policyOf) const {
    Totals totals;
    allocate::PerLimit use{};
    for (std::size_t index = 0; index < items_.size(); ++index) {
      const Outcome outcome = items_[index].outcomeOf(policyOf(index));
      allocate::addTo(use, items_[index].useOf(outcome));
      totals.stock += outcome.stock;
      const CostParts parts = scenario_.items[index].partsOf(outcome);
      totals.cost += parts.ordering + parts.holding;
    }
    totals.fillRate = scenario_.fillRateOf(use);
    totals.stockValue = use[kStockValue];
    return totals;
  }

  /** From prices that span the fill rates, each new one halves the widest step of the curve. */
  std::map<double, Totals> trace(Range fillRates, double firstPrice) {
    for (double price = firstPrice; add(price).fillRate < fillRates.high && points_.size() < 10;) price *= 5;
    for (double price = firstPrice / 4; add(price).fillRate > fillRates.low && points_.size() < 16;) price /= 4;
    const double stockRange = points_.rbegin()->second.stock;
    for (std::size_t count = points_.size(); count < kFrontierPoints; ++count) {
      double widest = 0;
      double price = 0;
      for (auto low = points_.begin(), high = std::next(low); high != points_.end(); ++low, ++high) {
        if (high->second.fillRate < fillRates.low || high->first < 1.01 * low->first) continue;
        const double step = (high->second.fillRate - fillRates.clamp(low->second.fillRate)) / fillRates.width() +
                            (high->second.stock - low->second.stock) / stockRange;
        if (step > widest) std::tie(widest, price) = std::pair(step, std::sqrt(low->first * high->first));
      }
      if (price == 0) break;
      add(price);
    }
    return points_;
  }

 private:
  const Totals& add(double price) {
    return points_[price] = totalsOf([&](std::size_t item) {
             const allocate::Choice choice = policies_.best(item, {0, 0, price}, policies_.domain(item), near_[item]);
             near_[item] = choice.position;
             return policies_.policyOf(item, choice);
           });
  }

  const Scenario& scenario_;
  std::vector<Item> items_ = withoutAims(scenario_.items);
  Policies policies_{items_};
  std::vector<double> near_;
  std::map<double, Totals> points_;
};

}  // namespace

Json frontier(const Scenario& scenario, const Plan& plan, const CurveRequest& /*request*/, Messages& messages) {
  if (!(scenario.weightedDemand > 0)) {
    messages.add(Level::error, "nothing-to-draw", "items", "No item has demand that counts toward the fill rate.");
    return {};
  }
  Frontier curve(scenario);
  const Totals present = curve.totalsOf([&](std::size_t item) { return plan[item]; });
  double holding = 0;
  for (const Item& item : curve.items())
    holding += item.holdingCost * std::max(item.economicLot(), item.demand.mean * item.exposure());
  const Range shown{Range{0, 0.8}.clamp(present.fillRate - 0.05),
                    Range{0.998, 0.99999}.clamp((1 + present.fillRate) / 2)};

  Series series{"fillRate", "stockValue", "stock", "cost"};
  const std::map<double, Totals> points = curve.trace(shown, holding > 0 ? holding / scenario.weightedDemand : 1);
  for (auto point = points.begin(); point != points.end(); ++point) {
    const Totals& here = point->second;
    const auto next = std::next(point);
    if (next != points.end() && (next->second.fillRate <= shown.low || next->second.fillRate == here.fillRate))
      continue;
    series.add({here.fillRate, here.stockValue, here.stock, here.cost});
  }
  Json data = series.take();
  data["plan"] = present.toJson();
  return data;
}

}  // namespace lotwise::reorder
