#include "models/production/runs.hpp"
#include "models/production/shape.hpp"
#include "support.hpp"

namespace {

using lotwise::production::Process;

Process randomProcess(Random& random) {
  const double demand = random.spread(50, 500);
  const double cost = random.between(5, 30);
  return {demand * random.between(1.05, 5),
          demand,
          {random.chance(0.3) ? 0 : random.spread(0.01, 2), random.spread(0.005, 8),
           random.chance(0.2) ? 1 : random.spread(0.2, 6)},
          cost,
          cost * random.between(1.1, 2.5),
          random.spread(20, 2000),
          random.between(0.5, 6),
          random.between(2, 20),
          random.chance(0.5) ? 0 : random.between(0, 1),
          1};
}

/** Stock, its integral, and the units decayed. */
using Totals = std::array<double, 3>;

/** Runge-Kutta in s, where t = s^power: that smooths the infinite decay rate at 0. */
Totals stepStock(const Process& p, double inflow, Range times, Totals state) {
  const double power = std::ceil(4 / p.drain.decayShape);
  const auto slope = [&](double s, const Totals& y) {
    const double dt = power * std::pow(s, power - 1);
    const double decay =
        p.drain.decayScale * p.drain.decayShape * power * std::pow(s, power * p.drain.decayShape - 1) * y[0];
    return Totals{(inflow - p.baseDemand - p.drain.display * y[0]) * dt - decay, y[0] * dt, decay};
  };
  const auto moved = [](Totals y, const Totals& k, double h) {
    return Totals{y[0] + h * k[0], y[1] + h * k[1], y[2] + h * k[2]};
  };
  constexpr int kSteps = 6000;
  const double from = std::pow(times.low, 1 / power);
  const double h = (std::pow(times.high, 1 / power) - from) / kSteps;
  for (int step = 0; step < kSteps; ++step) {
    const double s = from + step * h;
    const Totals k1 = slope(s, state);
    const Totals k2 = slope(s + h / 2, moved(state, k1, h / 2));
    const Totals k3 = slope(s + h / 2, moved(state, k2, h / 2));
    const Totals k4 = slope(s + h, moved(state, k3, h));
    state = moved(moved(moved(moved(state, k1, h / 6), k2, h / 3), k3, h / 3), k4, h / 6);
  }
  return state;
}

Json plainRun() {
  return {{"productionRate", 900}, {"demand", 400},    {"unitCost", 10}, {"markup", 1.5},
          {"setupCost", 120},      {"holdingCost", 2}, {"space", 1}};
}

}  // namespace

TEST_CASE("production: a cycle matches time-stepping of the stock, and its units balance") {
  Random random(12);
  for (int trial = 0; trial < 40; ++trial) {
    const Process p = randomProcess(random);
    const double runEnd =
        std::min(std::pow(random.spread(0.01, 80) / p.drain.decayScale, 1 / p.drain.decayShape), 20.0);
    lotwise::production::Cycles cycles(p);
    const lotwise::production::Cycle cycle = cycles.cycleFor({true, runEnd});
    const Totals peak = stepStock(p, p.rate, {0, runEnd}, {});
    const Totals end = stepStock(p, 0, {runEnd, cycle.stockOut}, peak);
    INFO("trial " << trial);
    CHECK(cycle.runEndStock == near(peak[0]));
    CHECK(std::abs(end[0]) <= 1e-9 * peak[0]);
    CHECK(cycle.held == near(end[1]));
    CHECK(cycles.decayed(cycle) == near(end[2], 1e-8));
    CHECK(cycle.produced == near(cycle.sold + end[2]));
  }
}

TEST_CASE("production: a run's derivatives match differences") {
  Random random(13);
  for (int trial = 0; trial < 60; ++trial) {
    lotwise::production::Cycles cycles(randomProcess(random));
    const double runEnd = random.spread(0.05, 1.5);
    const lotwise::production::Run run = cycles.run(runEnd);
    const double margin = 1e-5 * std::abs(run.profit) / square(runEnd);
    CHECK(run.profitSlope == Approx(slopeOf([&](double t) { return cycles.run(t).profit; }, runEnd)).margin(margin));
    CHECK(run.profitBend ==
          Approx(slopeOf([&](double t) { return cycles.run(t).profitSlope; }, runEnd)).margin(margin));
    CHECK(run.stockSlope == Approx(slopeOf([&](double t) { return cycles.run(t).stock; }, runEnd)).margin(1e-4));
  }
}

TEST_CASE("production: no point of a dense scan beats an item's best") {
  Random random(14);
  for (int trial = 0; trial < 150; ++trial) {
    lotwise::production::Profile profile(randomProcess(random));
    lotwise::production::Runs runs({{&profile}});
    const double price = random.chance(0.3) ? 0 : random.spread(0.1, 60);
    const double best = runs.best(0, {price}, runs.domain(0), NAN).netOf({price});
    double scanned = 0;
    for (const double power : Range{-7, 5}.points(150)) {
      if (profile.process().drain.exposure(std::exp(power)) > 1e4) break;
      const lotwise::production::Run run = profile.cycles().run(std::exp(power));
      scanned = std::max(scanned, run.profit - price * run.stock);
    }
    CHECK(scanned <= best + 1e-8 * (1 + best));
  }
}

TEST_CASE("production: what one run proves about the shorter and the longer ones holds on a scan") {
  using namespace lotwise::production;
  Random random(15);
  int diminishing = 0;
  for (int trial = 0; trial < 150; ++trial) {
    const Process process = randomProcess(random);
    Cycles cycles(process);
    const StockPhase phase = cycles.stockPhase(random.spread(0.01, 2) * process.drain.timeScale());
    const Run run = cycles.runOf(phase);
    const double ceiling = std::max(run.profit, profitCeiling(process, phase));
    const bool proved = returnsDiminish(process, phase);
    diminishing += proved ? 1 : 0;
    double later = run.profitSlope / run.stockSlope;
    for (const double power : Range{0.1, 5}.points(25)) {
      const double longer = run.runEnd * std::exp(power);
      if (process.drain.exposure(longer) < 1e3) CHECK(cycles.run(longer).profit <= ceiling + 1e-9 * std::abs(ceiling));
      if (!proved) continue;
      const Run shorter = cycles.run(run.runEnd * std::exp(-power));
      const double earlier = shorter.profitSlope / shorter.stockSlope;
      CHECK((earlier > later || later <= 0));
      later = earlier;
    }
  }
  CHECK(diminishing > 30);
}

TEST_CASE("production: runs read from the table match exact ones") {
  Random random(16);
  for (int trial = 0; trial < 20; ++trial) {
    lotwise::production::Cycles cycles(randomProcess(random));
    lotwise::production::RunTable table;
    for (int asked = 0; asked < 60; ++asked) {
      const double runEnd = random.spread(0.1, 2) * cycles.process().drain.timeScale();
      const lotwise::production::Run read = table.at(cycles, runEnd);
      const lotwise::production::Run exact = cycles.run(runEnd);
      CHECK(read.profit == near(exact.profit, 1e-9));
      CHECK(read.stock == near(exact.stock, 1e-11));
    }
  }
}

TEST_CASE("production: with no decay it is the classic production lot") {
  const Json result = solved(scenarioOf("production", {plainRun()}));
  CHECK(at(result, "items.0.produced") == near(std::sqrt(2 * 400 * 120 / (2 * (1 - 4.0 / 9)))));
  CHECK(at(result, "profit") == near(5 * 400 - std::sqrt(2 * 400 * 120 * 2 * (1 - 4.0 / 9))));
}

TEST_CASE("production: a line whose display sells everything never stops") {
  Json item = plainRun();
  item["demand"] = {{"base", 400}, {"scale", 2}, {"exponent", 1}};
  const Json scenario = scenarioOf("production", {item});
  const Json result = solved(scenario);
  CHECK(says(result, "never-stops"));
  CHECK(result["items"][0]["runEnd"].is_null());
  // Stock settles at (900 - 400) / 2, where all 900 are sold.
  CHECK(at(result, "profit") == near(5 * 900 - 2 * 250));
  CHECK(at(lotwise::evaluate(scenario, result), "profit") == near(4000));
}

TEST_CASE("production: equal items with equal goals share the space equally under each method") {
  Json item = plainRun();
  item["goal"] = {{"worst", 1000}, {"best", 2000}};
  Json scenario = scenarioOf("production", {item, item}, {{"space", 100}});
  scenario["method"] = GENERATE("total", "max-min", "weighted");
  // A peak of 50 is a lot of 90.
  const double profit = 2000 - 120 * 400 / 90.0 - 2 * 50 / 2.0;
  const Json result = solved(scenario);
  CHECK(at(result, "items.1.profit") == near(profit, 1e-7));
  if (scenario["method"] != "total") CHECK(at(result, "satisfaction") == near((profit - 1000) / 1000, 1e-7));
  if (scenario["method"] == "total") checkShadowPrices(scenario, result, "profit");

  scenario["limits"]["space"] = 30;
  if (scenario["method"] != "total") CHECK(says(lotwise::solve(scenario), "goal-out-of-reach"));
}
