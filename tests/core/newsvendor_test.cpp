#include "models/newsvendor/orders.hpp"
#include "support.hpp"

namespace {

lotwise::newsvendor::Item slopedItem(Random& random) {
  using lotwise::demand::Distribution;
  const double cost = random.between(5, 30);
  const double slope = cost * random.spread(1e-4, 2e-2);
  const double markup = random.between(0.9, 3);
  const double mean = random.spread(3, 200);
  const double sd = mean * random.spread(0.05, 2);
  const std::vector<Distribution> kinds{
      Distribution::gamma(mean, sd),     Distribution::normal(mean, sd),
      Distribution::lognormal(mean, sd), Distribution::uniform(mean / 2, mean + sd),
      Distribution::poisson(mean),       Distribution::history({mean / 3, mean, mean + sd})};
  const int kind = std::max(0, random.whole(-2, 5));
  const bool tied = random.chance(0.6);
  return {cost,
          slope,
          markup * cost,
          tied ? markup * slope : 0,
          cost * random.between(-0.5, 0.9),
          random.between(0, 3),
          random.between(0, 12),
          1,
          {},
          kinds[kind],
          tied && kind == 0 && random.chance(0.8)};
}

Json smallSeason(Random& random, int count) {
  std::vector<Json> items;
  for (int item = 0; item < count; ++item) {
    const double cost = random.between(3, 9);
    const Json demand = random.chance(0.5) ? Json{{"kind", "poisson"}, {"mean", random.between(2, 6)}}
                                           : Json{{"kind", "price-gamma"}, {"shape", random.between(1, 6)}, {"k", 12}};
    items.push_back({{"unitCost", cost},
                     {"costSlope", random.between(0, 0.1)},
                     {"markup", random.between(1.3, 2.5)},
                     {"salvage", 1},
                     {"shortageCost", 1},
                     {"space", random.between(0.5, 3)},
                     {"maxQuantity", 6},
                     {"demand", demand}});
  }
  return scenarioOf("newsvendor", items, {{"space", random.between(6, 14)}, {"budget", random.between(25, 50)}});
}

Json valued(const Json& scenario, const std::vector<double>& quantities) {
  Json items = Json::array();
  for (const double quantity : quantities) items.push_back({{"quantity", quantity}});
  return lotwise::evaluate(scenario, {{"items", items}});
}

}  // namespace

TEST_CASE("newsvendor: the slope and curvature match differences") {
  Random random(3);
  for (int trial = 0; trial < 200; ++trial) {
    const lotwise::newsvendor::Item item = slopedItem(random);
    const lotwise::newsvendor::NetProfit net(item, 0.7, 0.2);
    const double quantity = std::min(item.demand.mean(), item.largestOrder()) * random.between(0.6, 0.95);
    const auto value = [&](double x) { return item.profitAt(x) - 0.7 * x - 0.2 * item.costAt(x) * x; };
    CHECK(net.slope(net.sample(quantity)) == Approx(slopeOf(value, quantity)).margin(1e-5));
    const double bend = slopeOf([&](double x) { return net.slope(net.sample(x)); }, quantity);
    CHECK(net.curvature(net.sample(quantity)) == Approx(bend).margin(1e-5));
  }
}

TEST_CASE("newsvendor: no point of a dense scan beats an item's best") {
  Random random(4);
  for (int trial = 0; trial < 300; ++trial) {
    std::vector items{slopedItem(random)};
    items[0].rule.grid = lotwise::Grid(std::array{1.0, 0.0, 0.0, 2.5, 0.0}[trial % 5]);
    lotwise::newsvendor::Orders orders(items);
    std::vector<double> positions = scanOf(orders.domain(0), 200);
    for (double& position : positions) position = orders.piece(0, position).clamp(position);
    checkAgainstScan(orders, {random.spread(0.01, 20), random.spread(0.01, 1.5)}, positions);
  }
}

TEST_CASE("newsvendor: whole units match brute force") {
  Random random(5);
  for (int trial = 0; trial < 5; ++trial) {
    Json scenario = smallSeason(random, 3);
    scenario["wholeUnits"] = true;
    double most = -lotwise::kInfinity;
    for (int code = 0; code < 7 * 7 * 7; ++code) {
      const Json result = valued(scenario, {code % 7 + 0.0, std::floor(code % 49 / 7.0), std::floor(code / 49.0)});
      if (!says(result, "limit-exceeded")) most = std::max(most, at(result, "profit"));
    }
    CHECK(at(solved(scenario), "profit") == near(most));
  }
}

TEST_CASE("newsvendor: no plan beats the bound, more room never earns less, and order does not matter") {
  Random random(6);
  for (int trial = 0; trial < 15; ++trial) {
    Json scenario = smallSeason(random, 4);
    const Json best = solved(scenario);
    for (int guess = 0; guess < 30; ++guess) {
      std::vector<double> quantities;
      for (const Json& item : best["items"])
        quantities.push_back(Range{0, 6}.clamp(at(item, "quantity") + random.between(-0.6, 0.3)));
      const Json result = valued(scenario, quantities);
      if (!says(result, "limit-exceeded")) CHECK(at(result, "profit") <= at(best, "proof.bound") + 1e-9);
    }
    checkShadowPrices(scenario, best, "profit");
    std::reverse(scenario["items"].begin(), scenario["items"].end());
    CHECK(at(solved(scenario), "profit") == near(at(best, "profit"), 1e-7));
    scenario["limits"]["space"] = at(scenario, "limits.space") * 1.2;
    CHECK(at(solved(scenario), "profit") >= at(best, "profit") - 1e-7);
  }
}

TEST_CASE("newsvendor: at a kink the shadow price is the gain from growing, not the loss from shrinking") {
  const Json item{{"unitCost", 4}, {"price", 10}, {"space", 1}, {"demand", {{"kind", "history"}, {"values", {5, 9}}}}};
  // Up to 5 a unit earns 6. Past 5 it sells half the time, and earns 1.
  CHECK(at(solved(scenarioOf("newsvendor", {item}, {{"space", 5}})), "limits.space.shadowPrice") == near(1, 1e-6));
  CHECK(at(solved(scenarioOf("newsvendor", {item}, {{"space", 0}})), "limits.space.shadowPrice") == near(6, 1e-6));
}

TEST_CASE("newsvendor: goal and limit meet where their straight lines cross") {
  // Each unit surely sells and earns 6: 6 (10 + 10 (1 - α)) = 120 - 90 (1 - α) at α = 0.6.
  const Json item{{"unitCost", 4}, {"price", 10}, {"space", 1}, {"demand", {{"kind", "history"}, {"values", {100}}}}};
  Json scenario = scenarioOf("newsvendor", {item}, {{"space", {{"capacity", 10}, {"tolerance", 10}}}});
  scenario["goal"] = {{"profit", 120}, {"tolerance", 90}};
  CHECK(at(solved(scenario), "satisfaction") == near(0.6, 1e-8));
  scenario["goal"] = {{"profit", 75}, {"tolerance", 0}};
  CHECK(at(solved(scenario), "satisfaction") == near(0.75, 1e-7));
  scenario["wholeUnits"] = true;
  CHECK(at(solved(scenario), "satisfaction") == near(0.7, 1e-7));
}

TEST_CASE("newsvendor: a simulation closes in on the formula") {
  Random random(7);
  const Json scenario = smallSeason(random, 3);
  const Json run = lotwise::curve(scenario, solved(scenario), "simulation", {{"seasons", 40'000}, {"seed", 1}})["data"];
  CHECK(at(run, "mean") == Approx(at(run, "expected")).margin(4 * at(run, "sd") / 200));
}
