// One item's stock as time passes. It serves both `simulate` and the replay, and shares no formula with the model.
#pragma once

#include <queue>
#include <utility>

#include "models/reorder/today/situation.hpp"

namespace lotwise::reorder {

/** What happened on a shelf over some time. */
struct Tally {
  double demand = 0;
  double unmet = 0;
  double time = 0;
  /** The integrals of stock and backlog. Over each stretch between events, they use the mean of its two ends. */
  double stockTime = 0;
  double backlogTime = 0;

  double fillRate() const { return demand > 0 ? 1 - unmet / demand : 1; }
  double averageStock() const { return time > 0 ? stockTime / time : 0; }
  double averageBacklog() const { return time > 0 ? backlogTime / time : 0; }
  void add(const Tally& more);
};

class Shelf {
 public:
  /** It starts at the time `now`, with nothing on order. */
  Shelf(double stock, double now, UnmetDemand unmetDemand)
      : now_(now), net_(stock), position_(stock), unmetDemand_(unmetDemand) {}

  double now() const { return now_; }
  double netStock() const { return net_; }
  double position() const { return position_; }
  /** What happened since the last call. */
  Tally takeTally() { return std::exchange(tally_, {}); }

  void order(double quantity, double arrival);

  /** `demandIn` gives the demand in a stretch of so much time. `onDelivery` is called before and after each one. */
  template <class DemandIn, class Observer>
  void runUntil(double time, const DemandIn& demandIn, const Observer& onDelivery) {
    const auto sellUntil = [&](double end) {
      if (end > now_) sell(demandIn(end - now_), end);
    };
    for (; !due_.empty() && due_.top().first <= time; due_.pop()) {
      sellUntil(due_.top().first);
      onDelivery();
      net_ += due_.top().second;
      onDelivery();
    }
    sellUntil(time);
  }

 private:
  /** The time of arrival, and the quantity. */
  using Arrival = std::pair<double, double>;

  void sell(double demand, double end);

  double now_;
  double net_;
  double position_;
  UnmetDemand unmetDemand_;
  Tally tally_;
  std::priority_queue<Arrival, std::vector<Arrival>, std::greater<>> due_;
};

}  // namespace lotwise::reorder
