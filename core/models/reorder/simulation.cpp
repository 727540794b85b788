// One item's stock under its policy, with demand drawn in short steps. It shares no formula with the model.

#include <boost/random/gamma_distribution.hpp>
#include <boost/random/normal_distribution.hpp>
#include <boost/random/poisson_distribution.hpp>
#include <queue>
#include <random>
#include <utility>

#include "models/reorder/reorder.hpp"
#include "models/reorder/today/suggestion.hpp"
#include "scenario/series.hpp"

namespace lotwise::reorder {
namespace {

constexpr double kMostCycles = 50'000;
constexpr int kCyclesDrawn = 12;
constexpr int kPointsInCycle = 20;
// Watching all the time is taken as looking this often in an average cycle.
constexpr int kLooksInCycle = 200;

class Shelf {
 public:
  Shelf(const Item& item, const Policy& policy, std::uint64_t seed)
      : item_(item), policy_(policy), bits_(seed), net_(policy.level + policy.quantity), position_(net_) {}

  struct Tally {
    double demand = 0;
    double unmet = 0;
    double stockTime = 0;
    double backlogTime = 0;

    void add(double span, double before, double sold) {
      const double after = before - sold;
      demand += sold;
      unmet += std::max(-after, 0.0) - std::max(-before, 0.0);
      stockTime += span * (std::max(before, 0.0) + std::max(after, 0.0)) / 2;
      backlogTime += span * (std::max(-before, 0.0) + std::max(-after, 0.0)) / 2;
    }
    double fillRate() const { return demand > 0 ? 1 - unmet / demand : 1; }
  };

  Tally tally;
  double net() const { return net_; }
  double position() const { return position_; }

  /** `onArrival` is called before and after each delivery. */
  template <class Observer>
  void runUntil(double time, const Observer& onArrival) {
    for (; !due_.empty() && due_.top().first <= time; due_.pop()) {
      sellUntil(due_.top().first);
      onArrival(now_);
      net_ += due_.top().second;
      onArrival(now_);
    }
    sellUntil(time);
  }

  /** `late` is how long ago, on average, the need arose. The delivery makes up for it. */
  void review(double late) {
    const double order = item_.periodic() ? policy_.level - position_ : standingOrder(item_, policy_, position_);
    if (!(order > 0)) return;
    position_ += order;
    const double spread = item_.demand.leadVariance / square(item_.demand.mean);
    const double lead = spread > 0 ? gamma(item_.leadTime, spread) : item_.leadTime;
    due_.emplace(now_ + std::max(0.0, lead - late), order);
  }

 private:
  using Delivery = std::pair<double, double>;

  double gamma(double mean, double variance) {
    const double shape = mean * mean / variance;
    return shape > 0 && shape < 1e15 ? variance / mean * boost::random::gamma_distribution<>(shape)(bits_) : mean;
  }

  double draw(double time) {
    const Demand& demand = item_.demand;
    const double mean = demand.mean * time;
    const double variance = demand.variance * time;
    if (demand.kind == Kind::normal) return mean + std::sqrt(variance) * boost::random::normal_distribution<>()(bits_);
    if (demand.kind == Kind::gamma) return gamma(mean, variance);
    const double rate = variance > mean ? gamma(mean, variance - mean) : mean;
    if (!(rate > 0 && rate < 1e15)) return std::round(rate);
    return static_cast<double>(boost::random::poisson_distribution<std::int64_t>(rate)(bits_));
  }

  void sellUntil(double time) {
    const double span = time - now_;
    if (!(span > 0)) return;
    const double sold = draw(span);
    tally.add(span, net_, sold);
    net_ -= sold;
    position_ -= sold;
    now_ = time;
  }

  const Item& item_;
  Policy policy_;
  std::mt19937_64 bits_;
  double now_ = 0;
  double net_;
  double position_;
  std::priority_queue<Delivery, std::vector<Delivery>, std::greater<>> due_;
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
  Shelf shelf(item, policy, request.seed);
  Series path{"time", "stock", "position"};
  Series running{"cycles", "fillRate"};
  for (int index = -static_cast<int>(settling); index < cycles; ++index) {
    if (index == 0) shelf.tally = {};
    const auto record = [&](double time) {
      if (index >= 0 && index < kCyclesDrawn) path.add({time - settling * cycle, shelf.net(), shelf.position()});
    };
    for (int look = 0; look < looks; ++look) {
      const double time = (settling + index + look * 1.0 / looks) * cycle;
      if (!item.periodic() || look == 0) shelf.review(item.periodic() ? 0 : cycle / looks / 2);
      if (look % (looks / kPointsInCycle) == 0) record(time);
      shelf.runUntil((settling + index + (look + 1.0) / looks) * cycle, record);
    }
    if (index >= 0 && (cycles - 1 - index) % (1 + cycles / 200) == 0)
      running.add({index + 1.0, shelf.tally.fillRate()});
  }
  const Outcome expected = item.outcomeOf(policy);
  const auto figures = [](double fillRate, double stock, double backlog) {
    return Json{{"fillRate", fillRate}, {"averageStock", stock}, {"averageBacklog", backlog}};
  };
  const Shelf::Tally& tally = shelf.tally;
  return {
      {"cycles", cycles},
      {"reached", figures(tally.fillRate(), tally.stockTime / (cycles * cycle), tally.backlogTime / (cycles * cycle))},
      {"expected", figures(1 - expected.unmet, expected.stock, expected.backlog)},
      {"path", path.take()},
      {"running", running.take()}};
}

}  // namespace lotwise::reorder
