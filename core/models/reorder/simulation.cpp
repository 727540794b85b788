// One item's stock under its policy, with demand drawn in short steps.

#include <boost/random/gamma_distribution.hpp>
#include <boost/random/normal_distribution.hpp>
#include <boost/random/poisson_distribution.hpp>
#include <random>

#include "models/reorder/reorder.hpp"
#include "models/reorder/shelf.hpp"
#include "models/reorder/today/suggestion.hpp"
#include "scenario/series.hpp"

namespace lotwise::reorder {
namespace {

constexpr double kMostCycles = 50'000;
constexpr int kCyclesDrawn = 12;
constexpr int kPointsInCycle = 20;
// Watching all the time is taken as looking this often in an average cycle.
constexpr int kLooksInCycle = 200;

/** Seeded demands and lead times. */
class Draws {
 public:
  Draws(const Item& item, std::uint64_t seed) : item_(item), bits_(seed) {}

  double leadTime() {
    const double spread = item_.demand.leadVariance / square(item_.demand.mean);
    return spread > 0 ? gamma(item_.leadTime, spread) : item_.leadTime;
  }

  double demandIn(double time) {
    const Demand& demand = item_.demand;
    const double mean = demand.mean * time;
    const double variance = demand.variance * time;
    if (demand.kind == Kind::normal) return mean + std::sqrt(variance) * boost::random::normal_distribution<>()(bits_);
    if (demand.kind == Kind::gamma) return gamma(mean, variance);
    const double rate = variance > mean ? gamma(mean, variance - mean) : mean;
    if (!(rate > 0 && rate < 1e15)) return std::round(rate);
    return static_cast<double>(boost::random::poisson_distribution<std::int64_t>(rate)(bits_));
  }

 private:
  double gamma(double mean, double variance) {
    const double shape = mean * mean / variance;
    return shape > 0 && shape < 1e15 ? variance / mean * boost::random::gamma_distribution<>(shape)(bits_) : mean;
  }

  const Item& item_;
  std::mt19937_64 bits_;
};

}  // namespace

Json simulate(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& messages) {
  if (!isOrdered(scenario, request.item, messages)) return {};
  const Item& item = scenario.items[request.item];
  const Policy& policy = plan[request.item];
  const double cycle = item.periodic() ? item.reviewPeriod : policy.quantity / item.demand.mean;
  const double settling = std::ceil(item.leadTime / cycle) + 1;
  const int cycles = static_cast<int>(request.seasons);
  if (!(cycles <= kMostCycles && settling <= kMostCycles && std::isfinite(cycle))) {
    messages.add(Level::error, "too-large", "request.seasons",
                 "At most " + format(kMostCycles) + " order cycles can be simulated, and as many within a lead time.");
    return {};
  }

  const int looks = item.periodic() ? kPointsInCycle : kLooksInCycle;
  // Between two looks, the need arose on average half that time ago. The delivery makes up for it.
  const double late = item.periodic() ? 0 : cycle / looks / 2;
  Draws draws(item, request.seed);
  Shelf shelf(policy.level + policy.quantity, 0, UnmetDemand::waits);
  Tally tally;
  Series path{"time", "stock", "position"};
  Series running{"cycles", "fillRate"};
  for (int index = -static_cast<int>(settling); index < cycles; ++index) {
    const auto record = [&] {
      if (index < 0 || index >= kCyclesDrawn) return;
      path.add({shelf.now() - settling * cycle, shelf.netStock(), shelf.position()});
    };
    for (int look = 0; look < looks; ++look) {
      const double order = !item.periodic() ? standingOrder(item, policy, shelf.position())
                           : look == 0      ? policy.level - shelf.position()
                                            : 0;
      if (order > 0) shelf.order(order, shelf.now() + std::max(0.0, draws.leadTime() - late));
      if (look % (looks / kPointsInCycle) == 0) record();
      const double nextLook = (settling + index + (look + 1.0) / looks) * cycle;
      shelf.runUntil(
          nextLook, [&](double time) { return draws.demandIn(time); }, record);
    }
    const Tally latest = shelf.takeTally();
    if (index < 0) continue;
    tally.add(latest);
    if ((cycles - 1 - index) % (1 + cycles / 200) == 0) running.add({index + 1.0, tally.fillRate()});
  }
  const Outcome expected = item.outcomeOf(policy);
  const auto figures = [](double fillRate, double stock, double backlog) {
    return Json{{"fillRate", fillRate}, {"averageStock", stock}, {"averageBacklog", backlog}};
  };
  return {{"cycles", cycles},
          {"reached", figures(tally.fillRate(), tally.averageStock(), tally.averageBacklog())},
          {"expected", figures(1 - expected.unmet, expected.stock, expected.backlog)},
          {"path", path.take()},
          {"running", running.take()}};
}

}  // namespace lotwise::reorder
