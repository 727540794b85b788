#include "allocate/allocate.hpp"

#include "allocate/residuals.hpp"
#include "support.hpp"

namespace {

using lotwise::kInfinity;
using namespace lotwise::allocate;

/** Take an item or leave it. */
class Knapsack : public Items {
 public:
  std::vector<Choice> taken;
  bool declaredDiscrete = true;
  PerLimit steps{};

  std::size_t size() const override { return taken.size(); }
  Range domain(std::size_t /*item*/) const override { return {0, 1}; }
  Range piece(std::size_t /*item*/, double at) const override { return {std::floor(at), std::floor(at)}; }
  bool twins(std::size_t a, std::size_t b) const override {
    return taken[a].value == taken[b].value && taken[a].use == taken[b].use;
  }
  bool discrete() const override { return declaredDiscrete; }
  PerLimit useSteps(std::size_t /*item*/) const override { return steps; }
  Response best(std::size_t item, const PerLimit& prices, Range range, double /*near*/) override {
    if (range.contains(1) && (range.low > 0 || taken[item].netOf(prices) > 0)) return {taken[item]};
    return range.contains(0) ? Response{{0, 0, 0, {}}} : Response{};
  }

  double bruteForce(const PerLimit& capacity) const {
    double most = 0;
    for (unsigned set = 0; set < 1U << size(); ++set) {
      Choice sum{0, 0, 0};
      for (std::size_t item = 0; item < size(); ++item) {
        if ((set >> item & 1U) == 0) continue;
        sum.value += taken[item].value;
        addTo(sum.use, taken[item].use);
      }
      if (std::equal(sum.use.begin(), sum.use.end(), capacity.begin(), std::less_equal<>()))
        most = std::max(most, sum.value);
    }
    return most;
  }
};

Knapsack randomKnapsack(Random& random, int count) {
  Knapsack items;
  for (int item = 0; item < count; ++item) {
    const Choice fresh{1, 0, random.between(1, 9), {random.between(1, 9), random.between(1, 9), random.between(1, 9)}};
    items.taken.push_back(item > 0 && random.chance(0.25) ? items.taken[item - 1] : fresh);
  }
  return items;
}

/** Item i earns (i + 1) log x, and uses x. */
class Logarithms : public Items {
 public:
  std::size_t size() const override { return 4; }
  Range domain(std::size_t /*item*/) const override { return {1e-9, 100}; }
  Range piece(std::size_t item, double /*at*/) const override { return domain(item); }
  bool twins(std::size_t /*a*/, std::size_t /*b*/) const override { return false; }
  Response best(std::size_t item, const PerLimit& prices, Range range, double /*near*/) override {
    const double weight = item + 1.0;
    const double x = range.clamp(weight / prices[0]);
    Response response{{x, 0, weight * std::log(x), {x}}};
    response.steered = x > range.low && x < range.high;
    if (response.steered) response.sensitivity[0] = {x / std::sqrt(weight)};
    return response;
  }
};

}  // namespace

TEST_CASE("knapsacks under three limits match brute force, by exchanges and by branching alone") {
  Random random(1);
  for (int trial = 0; trial < 30; ++trial) {
    Knapsack items = randomKnapsack(random, 10);
    items.declaredDiscrete = trial % 2 == 0;
    const PerLimit capacity{random.between(8, 30), random.between(8, 30), random.between(8, 30), kInfinity};
    const Allocation plan = allocate(items, capacity, {.shadowPrices = false});
    CHECK(plan.value == near(items.bruteForce(capacity)));
    CHECK(plan.gap() <= 1e-6);
  }
}

TEST_CASE("knapsacks whose weights are nearly whole, and whose values nearly follow them, match brute force") {
  Random random(3);
  for (int trial = 0; trial < 12; ++trial) {
    Knapsack items;
    items.steps = {1};
    for (int item = 0; item < 14; ++item) {
      const PerLimit use{random.whole(1, 9) + random.spread(1e-4, trial % 2 == 0 ? 0.02 : 0.3), random.between(1, 9)};
      items.taken.push_back({1, 0, use[0] + 0.3 * use[1] + random.between(0, 0.1), use});
    }
    const PerLimit capacity{1.0 * random.whole(25, 40), random.between(25, 40), kInfinity, kInfinity};
    const Allocation plan = allocate(items, capacity, {.shadowPrices = false});
    CHECK(plan.value == near(items.bruteForce(capacity), 1e-6));
    CHECK(plan.gap() <= 1e-6);
  }
}

TEST_CASE("when the allowance runs out, the bound is still true") {
  Random random(2);
  Knapsack items = randomKnapsack(random, 14);
  items.declaredDiscrete = false;
  const PerLimit capacity{30, 30, 30, kInfinity};
  const Allocation plan = allocate(items, capacity, {.allowance = 1, .shadowPrices = false});
  CHECK(plan.gap() > 1e-6);
  CHECK(plan.value <= items.bruteForce(capacity) + 1e-9);
  CHECK(plan.bound >= items.bruteForce(capacity));
}

TEST_CASE("logarithms share a limit in proportion to their weights") {
  Logarithms items;
  const PerLimit capacity{20, kInfinity, kInfinity, kInfinity};
  Allocation plan = allocate(items, capacity);
  CHECK(plan.prices[0] == near(0.5));
  CHECK(plan.choices[2].position == near(6));
  CHECK(residualsOf(items, capacity, plan).stationarity < 1e-7);

  SECTION("and the residuals notice a plan that does not") {
    plan.choices[0].position = 3;
    plan.use[0] = 21;
    CHECK(residualsOf(items, capacity, plan).stationarity > 0.01);
    CHECK(residualsOf(items, capacity, plan).feasibility == near(0.05));
  }
}

TEST_CASE("a limit below the least use is proved infeasible") {
  Logarithms items;
  const Allocation plan = allocate(items, {1e-9, kInfinity, kInfinity, kInfinity});
  CHECK_FALSE(plan.exists());
  CHECK(plan.bound == -kInfinity);
}

TEST_CASE("a search that stops early has the safe plan, or else no proof that nothing fits") {
  // The use must be exactly 3, which only half an item could bring about.
  Knapsack exact;
  exact.taken = {{1, 0, 1, {2, -2}}, {1, 0, 2, {2, -2}}};
  exact.declaredDiscrete = false;
  const PerLimit three{3, -3, kInfinity, kInfinity};
  CHECK(allocate(exact, three, {.allowance = 1}).bound > -kInfinity);
  CHECK(allocate(exact, three).bound == -kInfinity);

  struct Informed : Knapsack {
    std::vector<Choice> safePlan() override { return {{0, 0, 0, {}}, {0, 0, 0, {}}, taken[2]}; }
  } informed;
  informed.taken = {{1, 0, 1, {2, -2}}, {1, 0, 2, {2, -2}}, {1, 0, -50, {3, -3}}};
  informed.declaredDiscrete = false;
  CHECK(allocate(informed, three, {.allowance = 1, .shadowPrices = false}).value == -50);
}
