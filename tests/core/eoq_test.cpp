#include "models/eoq/lots.hpp"
#include "support.hpp"

namespace {

struct TieredItem {
  double demand;
  double orderCost;
  double space;
  std::array<double, 3> from;
  std::array<double, 3> price;
};

constexpr double kHoldingRate = 0.25;

/** With each item's tier fixed the problem is convex, and bisection on the price of space solves it. */
double costInTiers(const std::vector<TieredItem>& items, int code, bool incremental, double capacity) {
  Range price{0, 1e7};
  double total = lotwise::kInfinity;
  for (int step = 0; step < 80; ++step) {
    double cost = 0;
    double used = 0;
    int digits = code;
    for (const TieredItem& item : items) {
      const int tier = digits % 3;
      digits /= 3;
      double base = 0;
      for (int t = 1; incremental && t <= tier; ++t) base += (item.price[t - 1] - item.price[t]) * item.from[t];
      const double ideal = std::sqrt(2 * item.demand * (item.orderCost + base) /
                                     (kHoldingRate * item.price[tier] + 2 * price.middle() * item.space));
      const double lot = Range{item.from[tier], tier < 2 ? item.from[tier + 1] : 1e9}.clamp(ideal);
      const double value = base + item.price[tier] * lot;
      cost += item.demand * (value + item.orderCost) / lot + kHoldingRate * value / 2;
      used += item.space * lot;
    }
    if (used <= capacity) total = cost;
    (used <= capacity ? price.high : price.low) = price.middle();
  }
  return total;
}

}  // namespace

TEST_CASE("eoq: price breaks under a limit match enumeration of the tiers") {
  Random random(8);
  for (int trial = 0; trial < 24; ++trial) {
    const bool incremental = trial % 3 == 0;
    std::vector<TieredItem> items;
    std::vector<Json> rows;
    for (int index = 0; index < 4; ++index) {
      const double cost = random.between(5, 40);
      const double from = random.between(80, 250);
      const TieredItem item{random.between(300, 2000),
                            random.between(30, 150),
                            random.between(0.5, 2),
                            {0, from, 3 * from},
                            {cost, 0.96 * cost, 0.92 * cost}};
      items.push_back(item);
      rows.push_back(
          {{"demand", item.demand},
           {"orderCost", item.orderCost},
           {"space", item.space},
           {"unitCost", cost},
           {"holdingRate", kHoldingRate},
           {"discount", incremental ? "incremental" : "all-units"},
           {"priceBreaks",
            {{{"from", item.from[2]}, {"unitCost", item.price[2]}}, {{"from", from}, {"unitCost", item.price[1]}}}}});
    }
    const double capacity = random.between(300, 1800);
    double least = lotwise::kInfinity;
    for (int code = 0; code < 81; ++code) least = std::min(least, costInTiers(items, code, incremental, capacity));
    const Json scenario = scenarioOf("eoq", rows, {{"space", capacity}});
    const Json result = solved(scenario);
    CHECK(at(result, "cost") == near(least, 1e-8));
    checkShadowPrices(scenario, result, "cost");
  }
}

TEST_CASE("eoq: no lot and backlog on a dense grid beats an item's best") {
  Random random(9);
  for (int trial = 0; trial < 60; ++trial) {
    const double from = random.between(20, 300);
    const std::vector<lotwise::eoq::Item> items{{random.between(100, 3000),
                                                 random.between(5, 100),
                                                 0,
                                                 random.between(0.1, 2),
                                                 random.spread(0.5, 40),
                                                 random.between(0.3, 1),
                                                 0,
                                                 1,
                                                 {},
                                                 20,
                                                 {{from, 12, 8 * from}}}};
    const lotwise::allocate::PerLimit prices{random.spread(0.01, 9), random.spread(0.001, 0.3), random.spread(0.01, 9)};
    lotwise::eoq::Lots lots(items);
    double scanned = lotwise::kInfinity;
    for (const double quantity : Range{5, 3000}.points(300)) {
      for (const double share : Range{0, 1}.points(30)) {
        scanned = std::min(scanned, items[0].partsOf({quantity, share}).total() +
                                        lotwise::allocate::dot(prices, items[0].useOf({quantity, share})));
      }
    }
    CHECK(-lots.best(0, prices, lots.domain(0), NAN).netOf(prices) <= scanned);
  }
}

TEST_CASE("eoq: the textbook formulas hold for one item") {
  Json item{{"demand", 400}, {"orderCost", 120}, {"holdingCost", 2}, {"backorderCost", 6}, {"productionRate", 900}};
  const double lot = std::sqrt(2 * 400 * 120 / (2 * (1 - 4.0 / 9)) * (2 + 6) / 6);
  const double backlog = lot * (1 - 4.0 / 9) * 2 / (2 + 6);
  const double cycle = lot / 400;
  // Ordered a tenth of the way into the previous cycle, while stock is still rising at 900 - 400.
  item["leadTime"] = 2.9 * cycle;
  const Json row = solved(scenarioOf("eoq", {item}))["items"][0];
  CHECK(at(row, "quantity") == near(lot));
  CHECK(at(row, "maxBacklog") == near(backlog));
  CHECK(at(row, "ordersOutstanding") == 2);
  CHECK(at(row, "reorderPoint") == near(500 * 0.1 * cycle - backlog));
}

TEST_CASE("eoq: a limit of zero leaves only backorders") {
  Json item{{"demand", 400}, {"orderCost", 120}, {"holdingCost", 2}, {"space", 1}};
  const std::string limit = GENERATE("space", "averageStock");
  CHECK(lotwise::solve(scenarioOf("eoq", {item}, {{limit, 0}}))["status"] == "infeasible");
  item["backorderCost"] = 6;
  CHECK(at(solved(scenarioOf("eoq", {item}, {{limit, 0}})), "cost") == near(std::sqrt(2 * 400 * 120 * 6)));
}
