#include "models/reorder/remarks.hpp"

#include "models/reorder/continuous/window.hpp"

namespace lotwise::reorder {
namespace {

constexpr std::size_t kMostNamedItems = 20;

/** Long lists get one warning of a kind, about the first item that it holds for. */
struct Finding {
  std::size_t first = 0;
  std::size_t count = 0;

  void note(std::size_t item) {
    if (count++ == 0) first = item;
  }
  std::string others() const {
    return count < 2 ? "" : " The same holds for " + format(count - 1) + (count == 2 ? " more item." : " more items.");
  }
};

/** A sale that takes stock past r is like a point that much lower. It matters if that costs half a point of service. */
bool jumpsPast(const Item& item, const Policy& policy) {
  if (item.periodic() || item.demand.kind == Kind::normal) return false;
  const double lump = item.demand.variance / item.demand.mean - (item.demand.counted() ? 1 : 0);
  if (!(lump > 0.005 * policy.quantity)) return false;
  return lump * Window(item.demand.over(item.leadTime), policy.level - std::ceil(lump), policy.quantity).within >
         0.005 * policy.quantity;
}

/** The next order falls due before the last has arrived. */
bool ordersOverlap(const Item& item, const Policy& policy, double leadTime) {
  return leadTime > (1 + 1e-9) * (item.periodic() ? item.reviewPeriod : policy.quantity / item.demand.mean);
}

}  // namespace

std::string percent(double share) { return format(std::round(share * 1e4) / 100) + "%"; }

void warnOfEach(const ItemWarning& warning, std::size_t count, Messages& messages) {
  std::vector<std::pair<double, std::size_t>> found;
  for (std::size_t index = 0; index < count; ++index) {
    if (warning.holds(index)) found.emplace_back(-warning.moneyAtStake(index), index);
  }
  const std::size_t unnamed = found.size() - std::min(found.size(), kMostNamedItems);
  std::sort(found.begin(), found.end());
  found.resize(found.size() - unnamed);
  std::sort(found.begin(), found.end(), [](const auto& a, const auto& b) { return a.second < b.second; });
  for (const auto& [stake, index] : found) {
    messages.aboutItem(Level::warning, warning.code, index, warning.key, warning.text(index));
  }
  if (unnamed == 0) return;
  messages.add(Level::warning, warning.code, "items",
               "The same holds for " + format(unnamed) + (unnamed == 1 ? " more item" : " more items") +
                   ", with less money at stake. The result's " + std::string(warning.column) + " shows them all.");
}

void warnOfPlan(const Scenario& scenario, const Plan& plan, const std::vector<Outcome>& outcomes, Messages& messages) {
  Finding lumpy;
  Finding givenUp;
  Finding unlisted;
  for (std::size_t index = 0; index < plan.size(); ++index) {
    const Item& item = scenario.items[index];
    if (item.idle()) continue;
    if (jumpsPast(item, plan[index])) lumpy.note(index);
    const Situation& situation = scenario.situations[index];
    if (!scenario.listsOrders && situation.counted() && ordersOverlap(item, plan[index], situation.leadTime))
      unlisted.note(index);
    // Keeping no stock of a slow item is a common choice. Ordering lots that never clear the backlog is not.
    if (outcomes[index].unmet > 0.99 && !(item.demand.counted() && item.periodic())) givenUp.note(index);
  }
  if (lumpy.count > 0) {
    messages.aboutItem(Level::warning, "lumpy-demand", lumpy.first, "demand",
                       "its demand comes in lumps, so stock can jump past the reorder point, and the real fill rate "
                       "will be lower than the one shown. With a review period, the figures are exact." +
                           lumpy.others());
  }
  if (unlisted.count > 0) {
    messages.aboutItem(Level::warning, "nothing-on-order", unlisted.first, "onOrder",
                       "its lead time is longer than the time between orders, but nothing is given as on order. Add "
                       "what is on its way, or today's order will buy it again." +
                           unlisted.others());
  }
  if (givenUp.count > 0) {
    messages.aboutItem(Level::warning, "implausible-plan", givenUp.first, "minFillRate",
                       "almost none of its demand is met from stock, because nothing in its inputs makes that worth "
                       "the stock. Give it a fill rate target, or a higher shortage or backorder cost." +
                           givenUp.others());
  }
}

void warnOfBreaches(const Scenario& scenario, const Plan& plan, const std::vector<Outcome>& outcomes,
                    Messages& messages) {
  for (std::size_t index = 0; index < plan.size(); ++index) {
    const Item& item = scenario.items[index];
    if (item.idle()) continue;
    const auto check = [&](std::string_view key, const std::string& name, double reached, double target) {
      if (target == 0 || reached >= target - 1e-9) return;
      messages.aboutItem(Level::warning, "target-missed", index, key,
                         "its " + name + " is " + percent(reached) + ", below the target of " + percent(target) + ".");
    };
    check("minFillRate", "fill rate", 1 - outcomes[index].unmet, item.minFillRate);
    check("minCycleService", "cycle service", outcomes[index].cycleService, item.minCycleService);
    const double level = plan[index].level;
    const auto warn = [&](std::string_view key, const std::string& fault) {
      messages.aboutItem(Level::warning, "level-not-allowed", index, key,
                         "the level of " + format(level) + " is " + fault);
    };
    if (item.whole && level != std::floor(level)) warn("", "not a whole number.");
    if (item.periodic()) continue;
    if (level < item.minReorderPoint)
      warn("minReorderPoint", "below the lowest allowed, " + format(item.minReorderPoint) + ".");
    shared::warnOfLot(index, plan[index].quantity, item.rule, messages);
  }
}

}  // namespace lotwise::reorder
