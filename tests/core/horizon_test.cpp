#include "support.hpp"

namespace {

Json seasonWith(const std::string& start, const std::string& end) {
  return {{"version", 1},           {"model", "horizon"}, {"demand", {{"a", 1.5}, {"b", 4}, {"c", 40}}},
          {"holdingCost", 2},       {"shortageCost", 7},  {"orderCost", 300},
          {"closingOrderCost", 50}, {"unitCost", 12},     {"backlogFraction", 0.8},
          {"lostSaleCost", 20},     {"leadTime", 0.3},    {"horizon", 10},
          {"start", start},         {"end", end}};
}

/** Plays the reported orders against demand in small steps, knowing nothing of spans. */
double steppedCost(const Json& orders, bool closingOrder) {
  double cost = closingOrder ? 50 - 300 : 0;
  double stock = 0;
  double time = 0;
  const auto runUntil = [&](double until) {
    constexpr int kSteps = 4000;
    const double step = (until - time) / kSteps;
    for (int count = 0; count < kSteps; ++count) {
      const double middle = time + (count + 0.5) * step;
      const double demand = (1.5 * middle * middle + 4 * middle + 40) * step;
      const double unmet = demand - Range{0, demand}.clamp(stock);
      const double before = stock;
      stock -= demand - 0.2 * unmet;
      const double mean = (before + stock) / 2;
      cost += (mean > 0 ? 2 * mean : -7 * mean) * step + 20 * 0.2 * unmet;
    }
    time = until;
  };
  for (const Json& order : orders) {
    runUntil(at(order, "arrival"));
    stock += at(order, "size");
    cost += 300 + 12 * at(order, "size");
    CHECK(stock == Approx(at(order, "peakStock")).margin(1e-3));
  }
  runUntil(10);
  return cost + 20 * std::max(0.0, -stock);
}

}  // namespace

TEST_CASE("horizon: each policy's cost matches time-stepping, and unequal cycles never cost more") {
  const std::string end = GENERATE("backlog", "empty", "lost");
  Json season = seasonWith(GENERATE("stock", "shortage"), end);
  const Json equal = solved(season);
  CHECK(at(equal, "cost.centre") == near(steppedCost(equal["schedule"], end == "backlog"), 1e-6));

  season["schedule"] = "free";
  const Json unequal = lotwise::solve(season);
  CHECK(at(unequal, "cost.centre") == near(steppedCost(unequal["schedule"], end == "backlog"), 1e-6));
  CHECK(at(unequal, "cost.centre") < at(equal, "cost.centre"));
  CHECK(at(unequal, "equalCycles.saving") == near(at(equal, "cost.centre") - at(unequal, "cost.centre"), 1e-6));
  CHECK(at(lotwise::evaluate(season, unequal), "cost.centre") == near(at(unequal, "cost.centre")));
}

TEST_CASE("horizon: no count and span on a grid costs less than the plan") {
  const Json season = seasonWith(GENERATE("stock", "shortage"), GENERATE("backlog", "empty", "lost"));
  double least = lotwise::kInfinity;
  for (int cycles = 3; cycles <= 10; ++cycles) {
    for (const double span : Range{0.5, 3}.points(101)) {
      const Json tried = lotwise::evaluate(season, {{"cycles", cycles}, {"stockSpan", span}});
      if (!says(tried, "limit-exceeded")) least = std::min(least, at(tried, "cost.centre"));
    }
  }
  CHECK(at(solved(season), "cost.centre") <= least);
  CHECK(at(solved(season), "cost.centre") == near(least, 1e-3));
}

TEST_CASE("horizon: with steady demand, unequal cycles come out equal, with the textbook share in stock") {
  Json season = seasonWith("stock", "backlog");
  season.update({{"demand", {{"c", 100}}}, {"backlogFraction", 1}, {"cycles", 5}, {"schedule", "free"}});
  const Json result = lotwise::solve(season);
  for (int cycle = 0; cycle < 5; ++cycle)
    CHECK(at(result["schedule"][cycle], "stockSpan") == near(2.0 * 7 / (7 + 2), 1e-6));
}

TEST_CASE("horizon: a forced situation holds for every order, or is refused") {
  Json season = seasonWith("stock", "empty");
  season["schedule"] = GENERATE("equal", "free");
  season["situation"] = "at-stockout";
  const Json orders = lotwise::solve(season)["schedule"];
  REQUIRE(orders.size() > 2);
  for (std::size_t index = 1; index < orders.size(); ++index) {
    CHECK(orders[index]["situation"] == "at-stockout");
    CHECK(at(orders[index], "orderTime") ==
          near(at(orders[index - 1], "arrival") + at(orders[index - 1], "stockSpan"), 1e-8));
  }
  season.update({{"situation", "at-receipt"}, {"cycles", 5}, {"end", "backlog"}});
  CHECK(lotwise::solve(season)["status"] == "infeasible");
}

TEST_CASE("horizon: the Pareto test tells the compromise from a wasteful plan") {
  Json season = seasonWith("stock", "backlog");
  season.update({{"leadTime", {{"kind", "interval"}, {"low", 0.2}, {"high", 0.4}}}, {"cycles", 5}});
  CHECK(solved(season)["pareto"]["strong"] == true);
  const Json wasteful = lotwise::evaluate(season, {{"stockSpan", 0.5}});
  CHECK(wasteful["pareto"]["strong"] == false);
  CHECK(at(wasteful, "pareto.improvement") == near(3 * (at(wasteful, "cost.centre") - at(wasteful, "payoff.1.1"))));
}
