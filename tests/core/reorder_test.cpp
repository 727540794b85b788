#include <map>

#include "models/reorder/policies.hpp"
#include "support.hpp"

namespace {

namespace reorder = lotwise::reorder;

/** A high price on space, low targets and a floor far below zero are what give the cost a second minimum. */
reorder::Item drawOngoing(Random& random, bool periodic) {
  const auto kind = static_cast<reorder::Kind>(random.whole(0, 3));
  const bool counted = kind == reorder::Kind::negativeBinomial || kind == reorder::Kind::poisson;
  const double mean = counted ? random.spread(0.2, 12) : random.spread(5, 60);
  const double variance = counted ? mean * random.spread(0.5, 5) : square(mean * random.spread(0.05, 2));
  const double lead = random.chance(0.15) ? 0 : random.spread(0.2, 5);
  const auto sometimes = [&](double share, double value) { return random.chance(share) ? value : 0; };
  const bool whole = counted || random.chance(0.25);
  const double pack = random.chance(0.2) ? 4 : 0;
  return {
      .demand = {kind, mean, kind == reorder::Kind::poisson ? mean : variance,
                 sometimes(0.3, square(mean * lead * random.between(0.1, 0.6)))},
      .leadTime = lead,
      .reviewPeriod = periodic ? random.spread(0.3, 4) : 0,
      .orderCost = random.spread(0.5, 60),
      .holdingCost = 1,
      .unitCost = 1,
      .backorderCost = sometimes(0.4, random.spread(0.05, 20)),
      .shortageCost = sometimes(0.7, random.spread(0.3, 60)),
      .minFillRate = sometimes(0.35, random.between(0.1, 0.99)),
      .minCycleService = sometimes(0.15, random.between(0.1, 0.99)),
      .minReorderPoint = sometimes(0.4, -std::round(mean * random.spread(0.5, 8))),
      .space = 1,
      .weight = 1,
      .whole = whole,
      .rule = {{0, lotwise::kInfinity}, lotwise::Grid(std::max(pack, whole ? 1.0 : 0.0))},
      .packSize = pack,
  };
}

double chargedFor(const reorder::Item& item, const reorder::Policy& policy, const lotwise::allocate::PerLimit& prices,
                  double slack) {
  const reorder::Outcome outcome = item.outcomeOf(policy);
  const bool allowed = (item.minFillRate == 0 || 1 - outcome.unmet >= item.minFillRate - slack) &&
                       outcome.cycleService >= item.minCycleService - slack;
  return allowed ? item.partsOf(outcome).total() + lotwise::allocate::dot(prices, item.useOf(outcome))
                 : lotwise::kInfinity;
}

/** The least charge on a grid of policies, from the formulas alone. */
double scanPolicies(const reorder::Item& item, const lotwise::allocate::PerLimit& prices) {
  const reorder::Span span = item.demand.over(item.exposure());
  const Range levels{item.periodic() ? 0 : item.minReorderPoint, span.mean() + 5 * span.sd() + 1};
  std::vector<double> lots{0};
  if (!item.periodic()) lots = Range{-1, 1}.points(40);
  double least = lotwise::kInfinity;
  for (const double power : lots) {
    const double lot = item.rule.grid.above(item.economicLot() * std::pow(25, power));
    for (const double level : levels.points(item.periodic() ? 150 : 50)) {
      least = std::min(least, chargedFor(item, {item.whole ? std::round(level) : level, lot}, prices, 0));
    }
  }
  return least;
}

}  // namespace

TEST_CASE("reorder: an item's best at given prices beats a dense scan, wherever the search starts") {
  const bool periodic = GENERATE(false, true);
  Random random(periodic ? 11 : 12);
  for (int trial = 0; trial < 150; ++trial) {
    const std::vector<reorder::Item> items{drawOngoing(random, periodic)};
    const lotwise::allocate::PerLimit prices{random.spread(0.05, 30), random.spread(0.01, 3), random.spread(0.01, 3)};
    reorder::Policies policies(items);
    const double scanned = scanPolicies(items[0], prices);
    for (const double start : {double{NAN}, 1.0, 3000.0}) {
      const lotwise::allocate::Response best = policies.best(0, prices, policies.domain(0), start);
      INFO("trial " << trial << " from " << start);
      CHECK(chargedFor(items[0], policies.policyOf(0, best), prices, 1e-10) == near(-best.netOf(prices), 1e-9));
      CHECK(-best.netOf(prices) <= scanned + 1e-9 * std::abs(scanned));
    }
  }
}

TEST_CASE("reorder: with steady demand and dear space, an item's best lot beats every lot tried alone") {
  Random random(15);
  for (int trial = 0; trial < 60; ++trial) {
    reorder::Item item = drawOngoing(random, false);
    item.demand.variance *= item.demand.counted() ? 1 : 0.01;
    item.holdingCost = random.spread(0.01, 1);
    item.minFillRate = item.minCycleService = 0;
    const std::vector<reorder::Item> items{item};
    // At these prices, stock stops paying for its space at a lot not far above the best one.
    const double space = random.spread(0.3, 10);
    const double lot = std::sqrt(item.orderCost * item.demand.mean / space);
    const lotwise::allocate::PerLimit prices{space, 0, space * lot / item.demand.mean * random.spread(0.8, 4)};
    reorder::Policies policies(items);
    double most = -lotwise::kInfinity;
    for (const double power : Range{-1, 1}.points(150)) {
      const double tried = item.rule.grid.above(lot * std::pow(20, power));
      const double packs = item.rule.grid ? tried / item.rule.grid.step() : tried;
      most = std::max(most, policies.best(0, prices, {packs, packs + (item.whole ? 0.5 : 0)}, NAN).netOf(prices));
    }
    for (const double start : {double{NAN}, 1.0, 3000.0}) {
      INFO("trial " << trial << " from " << start);
      CHECK(policies.best(0, prices, policies.domain(0), start).netOf(prices) >= most - 1e-9 * std::abs(most));
    }
  }
}

TEST_CASE("reorder: cuts in the positions reach every pair of whole decisions, in order of cost") {
  Random random(13);
  for (int trial = 0; trial < 40; ++trial) {
    reorder::Item item = drawOngoing(random, false);
    item.whole = true;
    item.rule = {{0, 12}, lotwise::Grid(1)};
    item.minReorderPoint = 0;
    item.backorderCost += 0.5;
    const std::vector<reorder::Item> items{item};
    const lotwise::allocate::PerLimit prices{random.spread(0.05, 3), 0, 0};
    std::vector<double> charges;
    const double highest = item.demand.over(item.leadTime).support().high;
    for (int lot = 1; lot <= 12; ++lot) {
      for (int point = 0; point <= std::min(std::ceil(highest), 900.0); ++point) {
        charges.push_back(chargedFor(item, {1.0 * point, 1.0 * lot}, prices, 0));
      }
    }
    std::sort(charges.begin(), charges.end());

    reorder::Policies policies(items);
    std::multimap<double, std::pair<double, Range>> waiting;
    const auto offer = [&](Range range) {
      const auto best = range.empty() ? lotwise::allocate::Response{} : policies.best(0, prices, range, NAN);
      if (best.exists()) waiting.insert({-best.netOf(prices), {best.position, range}});
    };
    offer(policies.domain(0));
    for (int rank = 0; rank < 8 && charges[rank] < lotwise::kInfinity; ++rank) {
      REQUIRE(!waiting.empty());
      const auto taken = waiting.extract(waiting.begin());
      const auto [position, range] = taken.mapped();
      INFO("trial " << trial << ", rank " << rank);
      CHECK(taken.key() == near(charges[rank]));
      offer({range.low, lotwise::justBelow(position)});
      offer({lotwise::justAbove(position), range.high});
    }
  }
}

TEST_CASE("reorder: the response to prices is as the item says") {
  Random random(14);
  for (int trial = 0; trial < 120; ++trial) {
    const std::vector<reorder::Item> items{drawOngoing(random, trial % 2 == 0)};
    reorder::Policies policies(items);
    lotwise::allocate::PerLimit prices{random.spread(0.05, 1), random.spread(0.05, 1), random.spread(1, 9)};
    const lotwise::allocate::Response before = policies.best(0, prices, policies.domain(0), NAN);
    const std::size_t limit = trial % 3;
    const double step = 1e-6 * prices[limit];
    prices[limit] += step;
    const double after = policies.best(0, prices, policies.domain(0), before.position).use[limit];
    INFO("trial " << trial);
    CHECK(
        (before.use[limit] - after) / step ==
        Approx(square(before.sensitivity[0][limit]) + square(before.sensitivity[1][limit])).epsilon(1e-3).margin(1e-4));
  }
}
