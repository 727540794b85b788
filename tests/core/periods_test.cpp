#include <numeric>

#include "support.hpp"

namespace {

struct Requirements {
  std::vector<int> demand;
  std::vector<int> receipts;
  int onHand;
  int safetyStock;
  int closingStock;
  double orderCost;
  double holdingCost;
  /** 0 where demand may not wait. */
  double backorderCost;

  Json scenario() const {
    Json item{{"demand", demand},           {"receipts", receipts},         {"onHand", onHand},
              {"safetyStock", safetyStock}, {"closingStock", closingStock}, {"orderCost", orderCost},
              {"holdingCost", holdingCost}};
    if (backorderCost > 0) item["backorderCost"] = backorderCost;
    return {{"version", 1}, {"model", "periods"}, {"items", {item}}};
  }

  /** Tries every whole order in every period from `period` on. */
  double leastCost(std::size_t period, int stock) const {
    if (period == demand.size()) return stock >= closingStock ? 0 : lotwise::kInfinity;
    const int most = std::accumulate(demand.begin() + period, demand.end(), safetyStock + closingStock - stock);
    double least = lotwise::kInfinity;
    for (int order = 0; order <= std::max(most, 0); ++order) {
      const int closing = stock + order + receipts[period] - demand[period];
      if (backorderCost == 0 && closing < safetyStock) continue;
      const double own = (order > 0 ? orderCost : 0) + closing * (closing > 0 ? holdingCost : -backorderCost);
      least = std::min(least, own + leastCost(period + 1, closing));
    }
    return least;
  }
};

Requirements drawRequirements(Random& random) {
  const bool waits = random.chance(0.5);
  Requirements drawn{{},
                     {},
                     random.whole(0, 3),
                     waits ? 0 : random.whole(0, 2),
                     waits ? 0 : random.whole(0, 3),
                     random.between(0, 20),
                     random.between(0, 3),
                     waits ? random.between(0.1, 4) : 0};
  for (int period = random.whole(1, 5); period > 0; --period) {
    drawn.demand.push_back(random.whole(0, 3));
    drawn.receipts.push_back(random.chance(0.3) ? random.whole(1, 6) : 0);
  }
  return drawn;
}

Json periodsResult(const Json& item) { return solved({{"version", 1}, {"model", "periods"}, {"items", {item}}}); }

}  // namespace

TEST_CASE("periods: the plan costs the least of all whole orders, and no rule costs less") {
  Random random(11);
  for (int round = 0; round < 120; ++round) {
    const Requirements drawn = drawRequirements(random);
    const Json result = solved(drawn.scenario());
    INFO(drawn.scenario().dump());
    CHECK(at(result, "cost") == near(drawn.leastCost(0, drawn.onHand)));
    for (const Json& extra : result["extraCost"]) CHECK(extra.get<double>() >= 0);
  }
}

TEST_CASE("periods: Wagner and Whitin's own example costs 864") {
  const Json result = periodsResult({{"demand", {69, 29, 36, 61, 61, 26, 34, 67, 45, 67, 79, 56}},
                                     {"orderCost", {85, 102, 102, 101, 98, 114, 105, 86, 119, 110, 98, 114}},
                                     {"holdingCost", 1}});
  CHECK(at(result, "cost") == 864);
  CHECK(result["items"][0]["orders"] == Json{98, 0, 97, 0, 121, 0, 0, 112, 0, 67, 135, 0});
}

TEST_CASE("periods: each rule's extra cost follows from its orders") {
  // The best plan orders 80 and 50, for 270. The EOQ is 80.6, so E is 81, which lasts two periods.
  const Json result = periodsResult({{"demand", {20, 50, 10, 50}}, {"orderCost", 100}, {"holdingCost", 1}});
  CHECK(at(result, "extraCost.lotForLot") == 4 * 100 - 270);
  CHECK(at(result, "extraCost.silverMeal") == 0);
  CHECK(at(result, "extraCost.eoqLots") == 2 * 100 + (61 + 11 + 1 + 32) - 270);
  CHECK(at(result, "extraCost.periodOrderQuantity") == 2 * 100 + (50 + 50) - 270);
}

TEST_CASE("periods: releases come a lead time early, however long that is") {
  Json item{{"demand", {10, 0, 30, 0, 21}}, {"orderCost", 1}, {"holdingCost", 5}, {"leadTime", 2}};
  const Json result = periodsResult(item);
  CHECK(result["items"][0]["releases"] == Json{40, 0, 21, 0, 0});
  CHECK(at(result, "items.0.pastDue") == 10);
  CHECK(says(result, "past-due"));
  item["leadTime"] = 1e15;
  CHECK(periodsResult(item)["items"][0]["releases"] == Json{61, 0, 0, 0, 0});
}
