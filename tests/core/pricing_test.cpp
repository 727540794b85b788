#include "models/pricing/offers.hpp"
#include "support.hpp"

namespace {

struct LinearItem {
  double a;
  double cost;
  double orderCost;
};

/** With demand a - p, holding cost 1 and a given lot, the best price is known, and so is the profit. */
double profitWithLot(const LinearItem& item, double lot) {
  return square(std::max(0.0, item.a - item.cost - item.orderCost / lot)) / 4 - lot / 2;
}

/** Every stocked set, and every split of the space on a grid. */
double gridOptimum(const std::vector<LinearItem>& items, double space) {
  constexpr int kSteps = 400;
  std::vector<double> best(kSteps + 1, 0);
  for (const LinearItem& item : items) {
    std::vector<double> alone(kSteps + 1);
    for (int own = 1; own <= kSteps; ++own) alone[own] = profitWithLot(item, space * own / kSteps);
    for (int total = kSteps; total > 0; --total) {
      for (int own = 1; own <= total; ++own) best[total] = std::max(best[total], best[total - own] + alone[own]);
    }
  }
  return best[kSteps];
}

Json rowOf(const LinearItem& item) {
  return {{"demand", {{"kind", "quadratic"}, {"a", item.a}, {"b", 1}}},
          {"unitCost", item.cost},
          {"orderCost", item.orderCost},
          {"holdingCost", 1},
          {"space", 1}};
}

}  // namespace

TEST_CASE("pricing: dropping items under a limit matches enumeration of the stocked sets") {
  Random random(10);
  int dropped = 0;
  for (int trial = 0; trial < 20; ++trial) {
    std::vector<LinearItem> items;
    std::vector<Json> rows;
    for (int index = 0; index < 4; ++index) {
      items.push_back({random.between(40, 70), random.between(5, 12), random.between(150, 500)});
      rows.push_back(rowOf(items.back()));
    }
    const Json scenario = scenarioOf("pricing", rows, {{"space", random.between(20, 150)}});
    const Json result = solved(scenario);
    const double grid = gridOptimum(items, at(scenario, "limits.space"));
    CHECK(at(result, "profit") >= grid - 1e-9);
    CHECK(at(result, "profit") == near(grid, 1e-4));
    CHECK(result["conditions"]["secondOrder"]["localMaximum"] == true);
    checkShadowPrices(scenario, result, "profit");
    dropped += says(result, "item-dropped") ? 1 : 0;
  }
  CHECK(dropped > 5);
}

TEST_CASE("pricing: no point of a dense scan beats an item's best") {
  using namespace lotwise::pricing;
  Random random(11);
  for (int trial = 0; trial < 1500; ++trial) {
    const lotwise::demand::PriceCurve quadratic{random.spread(20, 400), random.between(0, 2), random.spread(1e-4, 0.1)};
    const lotwise::demand::PriceCurve power{random.spread(1e3, 1e6), 0, 0, random.between(1.1, 4)};
    const std::vector<Item> items{{trial % 2 == 0 ? quadratic : power, random.between(1, 20),
                                   random.chance(0.4) ? 0 : random.between(0, 1), random.spread(10, 900),
                                   random.spread(0.1, 4), 1, random.between(0, 0.9)}};
    const Terms terms{random.chance(0.5) ? Case::above : Case::below, random.spread(100, 1e5)};
    Offers offers(items, terms, {random.spread(10, 1e4), 1e9, 1e9, 0});
    const auto price = [&](double most) { return random.chance(0.3) ? 0 : random.spread(most / 1000, most); };
    checkAgainstScan(offers, {price(5), price(3), price(5), price(2)}, scanOf(offers.domain(0), 150));
  }
}

TEST_CASE("pricing: a nearly flat margin keeps its peak at every price of capital") {
  using namespace lotwise::pricing;
  const std::vector<Item> items{{{499, 0, 0, 1.03}, 14.7, 0.969, 48.2, 0.329, 0.0789, 0}};
  Offers offers(items, {}, {620, 737, lotwise::kInfinity, lotwise::kInfinity});
  for (const double price : Range{0.3, 0.5}.points(21)) checkAgainstScan(offers, {0, price}, Range{1, 100}.points(50));
}

TEST_CASE("pricing: the Hessian's eigenvalues are those of the closed form") {
  const Json result = solved(scenarioOf("pricing", {rowOf({100, 10, 200})}));
  const double lot = at(result, "items.0.quantity");
  const double lotBend = -2 * 200 * at(result, "items.0.demand") / std::pow(lot, 3);
  const double reach = std::hypot((-2 - lotBend) / 2, 200 / square(lot));
  CHECK(at(result, "conditions.secondOrder.eigenvalues.0") == near((-2 + lotBend) / 2 - reach));
  CHECK(at(result, "conditions.secondOrder.eigenvalues.1") == near((-2 + lotBend) / 2 + reach));
}

TEST_CASE("pricing: a limit on the lot bounds a profit that would grow without end") {
  const Json item{{"demand", {{"kind", "power"}, {"scale", 50000}, {"elasticity", 2.5}}},
                  {"unitCost", {{"scale", 5}, {"exponent", 0.6}}},
                  {"orderCost", 100},
                  {"holdingCost", 1},
                  {"space", 1}};
  CHECK(lotwise::solve(scenarioOf("pricing", {item}, {{"investment", 500}}))["status"] == "unbounded");
  double most = 0;
  for (const double power : Range{5, 20}.points(30'000)) {
    const double demand = std::exp(power);
    most = std::max(
        most, std::pow(50000, 0.4) * std::pow(demand, 0.6) - 5 * std::pow(demand, 0.4) - 100 * demand / 200 - 100);
  }
  CHECK(at(solved(scenarioOf("pricing", {item}, {{"space", 200}})), "profit") == near(most, 1e-6));
}

TEST_CASE("pricing: no fixed level beats the level that is chosen") {
  Json scenario = scenarioOf("pricing", {rowOf({100, 10, 200}), rowOf({45, 12, 400})});
  scenario["priceBreak"] = {
      {"level", {{"min", 500}, {"max", 9000}}}, {"case", "below"}, {"boost", {{"scale", 60}, {"decay", 4e-4}}}};
  const double chosen = at(solved(scenario), "profit");
  double most = 0;
  for (const double level : Range{500, 9000}.points(120)) {
    scenario["priceBreak"]["level"] = level;
    most = std::max(most, at(solved(scenario), "profit"));
  }
  CHECK(most <= chosen * (1 + 1e-9));
  CHECK(most == near(chosen, 1e-3));
}
