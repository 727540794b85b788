#include "allocate/allocate.hpp"

#include "allocate/pool.hpp"
#include "allocate/sample.hpp"
#include "allocate/search.hpp"

namespace lotwise::allocate {
namespace {

constexpr std::size_t kFewestPooled = 200;

/** Nothing, unless the list is long and mostly plain. */
std::unique_ptr<Sweeper> sweeperFor(Items& items) {
  std::unique_ptr<Sweeper> sweeper = items.size() >= kFewestPooled ? items.sweeper() : nullptr;
  return sweeper && sweeper->members().size() > sweeper->others().size() ? std::move(sweeper) : nullptr;
}

/**
 * The search with the plain items pooled. It has no plan if the gap stays open, as it may when a pooled item jumps,
 * since only the other items can be branched on. Its prices are then still a good start.
 */
Allocation allocatePooled(Items& items, Sweeper& sweeper, const PerLimit& capacity, Options options) {
  PooledItems pooled(items, sweeper);
  options.startPrices = pooled.estimatePrices(capacity, options.startPrices);
  options.allowance = 1e5 + 50 * items.stepsPerResponse() * items.size();
  const Allocation found = branchAndBound(pooled, capacity, options);
  if (found.exists()) {
    Allocation whole{pooled.unpooled(found), found.bound, found.steps};
    whole.bound = std::max(whole.bound, whole.value);
    if (Problem{items, capacity}.fits(whole.use) && whole.gap() <= kPromisedGap) return whole;
  }
  return {{.prices = options.startPrices}};
}

}  // namespace

Allocation allocate(Items& items, const PerLimit& capacity, const Options& options) {
  Options onward = options;
  if (const std::unique_ptr<Sweeper> sweeper = options.keepCells ? nullptr : sweeperFor(items)) {
    Allocation pooled = allocatePooled(items, *sweeper, capacity, options);
    if (pooled.exists()) return pooled;
    onward.startPrices = pooled.prices;
  }
  if (onward.startPrices == PerLimit{}) onward.startPrices = samplePrices({items, capacity});
  return branchAndBound(items, capacity, onward);
}

Plan withoutLimits(Items& items, bool totalsOnly) {
  const auto passOver = [](Items& some) {
    Problem problem{some, kNoLimits};
    return problem.pass({}, problem.domains(), {}, Effort::global);
  };
  const std::unique_ptr<Sweeper> sweeper = totalsOnly ? sweeperFor(items) : nullptr;
  if (!sweeper) return passOver(items);
  PooledItems pooled(items, *sweeper);
  Plan totals = passOver(pooled);
  totals.choices.clear();
  return totals;
}

double boundAt(Items& items, const PerLimit& capacity, const PerLimit& prices) {
  Problem problem{items, capacity};
  return problem.pass(prices, problem.domains(), {}, Effort::global).dual;
}

double leastUse(Items& items, std::size_t limit) {
  Problem problem{items, kNoLimits};
  const Ranges domains = problem.domains();
  const Pass unlimited = problem.pass({}, domains, {}, Effort::global);
  PerLimit prices{};
  prices[limit] = 1e30 * problem.priceScale(limit, unlimited);
  return problem.pass(prices, domains, unlimited.choices, Effort::global).use[limit];
}

}  // namespace lotwise::allocate
