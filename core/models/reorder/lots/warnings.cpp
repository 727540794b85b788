#include "models/reorder/lots/with_lots.hpp"
#include "models/reorder/remarks.hpp"
#include "models/reorder/today/suggestion.hpp"

namespace lotwise::reorder {
namespace {

// A smaller miss than this is within the error of the figures with lot rules.
constexpr double kNotableMiss = 5e-4;
// An item is named if it adds at least this share of what the worst item adds.
constexpr double kNotableShare = 0.25;

using Outcomes = std::vector<Outcome>;

bool falls(double before, double after, double target) { return after < std::min(before, target) - kNotableMiss; }

void warnOfLargestLots(const Scenario& scenario, const Outcomes& standing, const Outcomes& withLots,
                       Messages& messages) {
  const auto missesFillRate = [&](std::size_t at) {
    return falls(1 - standing[at].unmet, 1 - withLots[at].unmet, scenario.items[at].minFillRate);
  };
  const auto misses = [&](std::size_t at) {
    const Item& item = scenario.items[at];
    if (item.idle() || !item.periodic() || item.rule.bounds.high == kInfinity) return false;
    return neverCatchesUp(item) || missesFillRate(at) ||
           falls(standing[at].cycleService, withLots[at].cycleService, item.minCycleService);
  };
  const auto text = [&](std::size_t at) {
    const Item& item = scenario.items[at];
    const std::string lot = "its largest lot of " + format(largestLotOf(item));
    if (neverCatchesUp(item)) {
      return lot + " is no more than the " + format(item.demand.mean * item.reviewPeriod) +
             " that it sells in a review period, so its stock will run out and not recover. Allow larger lots, or "
             "review it more often.";
    }
    return lot + (missesFillRate(at) ? " lowers its fill rate to about " + percent(1 - withLots[at].unmet) +
                                           ", below the target of " + percent(item.minFillRate) + "."
                                     : " lowers its cycle service to about " + percent(withLots[at].cycleService) +
                                           ", below the target of " + percent(item.minCycleService) + ".");
  };
  const auto stake = [&](std::size_t at) { return scenario.items[at].unitCost * scenario.items[at].demand.mean; };
  warnOfEach({"lots-miss-target", "maxQuantity", "fillRateWithLots", misses, text, stake}, withLots.size(), messages);
}

/** Names the items whose packs or least lots add most to a limit's use. */
void warnOfBulkyLots(const Scenario& scenario, const Outcomes& standing, const Outcomes& withLots, Limit limit,
                     const std::string& name, Messages& messages) {
  std::vector<double> added;
  added.reserve(standing.size());
  for (const Item& item : scenario.items) {
    added.push_back(item.useOf(withLots[added.size()])[limit] - item.useOf(standing[added.size()])[limit]);
  }
  const double notable = kNotableShare * *std::max_element(added.begin(), added.end());
  for (const bool byPack : {true, false}) {
    const auto holds = [&](std::size_t at) {
      const Item& item = scenario.items[at];
      return added[at] >= notable && byPack == (item.packSize >= item.rule.bounds.low);
    };
    const auto text = [&](std::size_t at) {
      const Item& item = scenario.items[at];
      return (byPack ? "its pack of " + format(item.packSize) : "its least lot of " + format(item.rule.bounds.low)) +
             " adds about " + format(added[at]) + " to the " + name + ", which then passes its limit.";
    };
    warnOfEach({"lots-exceed-limit", byPack ? "packSize" : "minQuantity", "averageStockWithLots", holds, text,
                [&](std::size_t at) { return added[at]; }},
               added.size(), messages);
  }
}

}  // namespace

void warnOfLots(const Scenario& scenario, const Outcomes& standing, const Outcomes& withLots, Messages& messages) {
  warnOfLargestLots(scenario, standing, withLots, messages);
  const allocate::PerLimit before = totalUseOf(scenario, standing);
  const allocate::PerLimit after = totalUseOf(scenario, withLots);
  const double target = scenario.minOverallFillRate.value_or(0);
  if (falls(scenario.fillRateOf(before), scenario.fillRateOf(after), target)) {
    messages.add(Level::warning, "lots-miss-target", "minOverallFillRate",
                 "The largest lots lower the overall fill rate to about " + percent(scenario.fillRateOf(after)) +
                     ", below the target of " + percent(target) + ".");
  }
  for (const Limit limit : {kSpace, kStockValue}) {
    const double capacity = scenario.limits.capacity[limit];
    if (!(after[limit] > (1 + kNotableMiss) * std::max(capacity, before[limit]))) continue;
    const std::string name = limit == kSpace ? "space used" : "stock value";
    messages.add(Level::warning, "lots-exceed-limit", limit == kSpace ? "limits.space" : "limits.stockValue",
                 "Packs and least lots raise the " + name + " to about " + format(after[limit]) +
                     ", above the limit of " + format(capacity) + ".");
    warnOfBulkyLots(scenario, standing, withLots, limit, name, messages);
  }
}

}  // namespace lotwise::reorder
