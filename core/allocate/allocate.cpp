#include "allocate/allocate.hpp"

#include "allocate/direct.hpp"
#include "allocate/sample.hpp"
#include "allocate/search.hpp"

namespace lotwise::allocate {

Allocation allocate(Items& items, const PerLimit& capacity, const Options& options) {
  Problem problem{items, capacity};
  Pass direct = clearDirectly(problem, options.startPrices);
  if (direct.exists()) {
    const double bound = std::max(direct.dual, direct.value);
    std::vector<Cell> cells(options.keepCells ? 1 : 0, {{}, direct.prices});
    return {std::move(direct), bound, problem.steps(), std::move(cells)};
  }
  Options onward = options;
  onward.startPrices = direct.prices == PerLimit{} ? samplePrices(problem) : direct.prices;
  return branchAndBound(items, capacity, onward);
}

Plan withoutLimits(Items& items) {
  Problem problem{items, kNoLimits};
  Pass direct = clearDirectly(problem, {});
  return direct.exists() ? std::move(direct) : problem.pass({}, problem.domains(), {}, Effort::global);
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
