#include "models/reorder/shelf.hpp"

namespace lotwise::reorder {

void Tally::add(const Tally& more) {
  demand += more.demand;
  unmet += more.unmet;
  time += more.time;
  stockTime += more.stockTime;
  backlogTime += more.backlogTime;
}

void Shelf::order(double quantity, double arrival) {
  if (!(quantity > 0)) return;
  position_ += quantity;
  due_.emplace(arrival, quantity);
}

void Shelf::sell(double demand, double end) {
  const auto backlogOf = [](double net) { return std::max(-net, 0.0); };
  const double span = end - now_;
  const double unmet = backlogOf(net_ - demand) - backlogOf(net_);
  const double taken = unmetDemand_ == UnmetDemand::lost ? std::min(demand, std::max(net_, 0.0)) : demand;
  const double after = net_ - taken;
  tally_.add({demand, unmet, span, span * (std::max(net_, 0.0) + std::max(after, 0.0)) / 2,
              span * (backlogOf(net_) + backlogOf(after)) / 2});
  net_ = after;
  position_ -= taken;
  now_ = end;
}

}  // namespace lotwise::reorder
