#include "support.hpp"

namespace {

Json jointScenario(double deliveryCost, const std::vector<Json>& items) {
  return {{"version", 1}, {"model", "joint"}, {"jointOrderCost", deliveryCost}, {"items", items}};
}

Json jointItem(double demand, double orderCost, double holdingCost) {
  return {{"demand", demand}, {"orderCost", orderCost}, {"holdingCost", holdingCost}};
}

/** Tries every multiple up to 16 for the items from `index` on. With the multiples held, the cost is √(2AB). */
double leastOverMultiples(const std::vector<Json>& items, std::size_t index, double ordering, double holding) {
  if (index == items.size()) return std::sqrt(2 * ordering * holding);
  const double orderCost = items[index]["orderCost"];
  const double slope = items[index]["demand"].get<double>() * items[index]["holdingCost"].get<double>();
  double least = lotwise::kInfinity;
  for (int multiple = 1; multiple <= 16; ++multiple)
    least = std::min(least,
                     leastOverMultiples(items, index + 1, ordering + orderCost / multiple, holding + slope * multiple));
  return least;
}

}  // namespace

TEST_CASE("joint: the plan costs the least of all multiples") {
  Random random(5);
  for (int round = 0; round < 40; ++round) {
    std::vector<Json> items;
    for (int count = random.whole(1, 3); count > 0; --count)
      items.push_back(jointItem(random.spread(20, 400), random.between(0, 30), random.between(1, 2)));
    const double deliveryCost = random.spread(10, 200);
    const Json result = solved(jointScenario(deliveryCost, items));
    CHECK(at(result, "cost") == near(leastOverMultiples(items, 0, deliveryCost, 0)));
    CHECK(at(result, "proof.bound") <= at(result, "cost"));
  }
}

TEST_CASE("joint: the period, the lots and both savings have their closed forms") {
  // With multiples of 1 and 4, the cost is 106/T + 53·T/2.
  const Json result = solved(jointScenario(100, {jointItem(100, 0, 0.5), jointItem(1, 24, 0.75)}));
  CHECK(at(result, "basePeriod") == near(2));
  CHECK(at(result, "items.1.multiple") == 4);
  CHECK(at(result, "items.1.quantity") == near(8));
  CHECK(at(result, "saving.alone") == near(std::sqrt(2 * 100 * 50) + std::sqrt(2 * 124 * 0.75) - 106));
  CHECK(at(result, "saving.together") == near(std::sqrt(2 * 124 * 50.75) - 106));
}

TEST_CASE("joint: an item with no demand is never ordered, and costs nothing") {
  const Json result = solved(jointScenario(50, {jointItem(0, 99, 1), jointItem(200, 0, 2)}));
  CHECK(result["items"][0]["multiple"].is_null());
  CHECK(at(result, "cost") == near(200));
}
