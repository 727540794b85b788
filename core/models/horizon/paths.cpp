#include "models/horizon/paths.hpp"

namespace lotwise::horizon {

PathTable::PathTable(const Chain& longest, double slack, std::size_t points)
    : step_(slack / points), table_(longest.size()) {
  table_[0] = {{0, 0}};
  for (std::size_t index = 0; index + 1 < longest.size(); ++index) {
    // Later points would leave the rest of the chain no room, even if it ended with the next link.
    const double room = longest.slack() + longest.earliest(longest.size() - 1) - longest.earliest(index + 1);
    const std::size_t reached = room >= slack ? points : static_cast<std::size_t>(room / step_);
    const std::size_t starts = table_[index].size();
    const std::size_t ends = longest.link(index).rigid ? std::min(starts, reached + 1) : reached + 1;
    table_[index + 1].resize(ends);
    fill(longest, index, {0, ends}, {0, starts});
  }
}

// A link's cost never has a positive cross derivative, so a later end never has an earlier best start. Settling the
// middle end therefore splits the starts between the two halves, and a link takes n log n trials instead of n².
void PathTable::fill(const Chain& chain, std::size_t index, Points ends, Points starts) {
  if (ends.first == ends.end) return;
  const std::size_t end = (ends.first + ends.end) / 2;
  Reach best{kInfinity, chain.link(index).rigid ? end : starts.first};
  for (std::size_t from = best.from; from < starts.end && from <= end; ++from) {
    const double cost =
        table_[index][from].cost + chain.roughCostOf(index, chain.earliest(index) + from * step_, (end - from) * step_);
    if (cost < best.cost) best = {cost, from};
  }
  table_[index + 1][end] = best;
  fill(chain, index, {ends.first, end}, {starts.first, best.from + 1});
  fill(chain, index, {end + 1, ends.end}, {best.from, starts.end});
}

Extras PathTable::bestPath(const Chain& chain) const {
  const std::size_t last = chain.size() - 1;
  Reach best;
  for (std::size_t from = 0; from < table_[last].size(); ++from) {
    const double extra = std::max(0.0, chain.slack() - from * step_);
    const double cost = table_[last][from].cost + chain.roughCostOf(last, chain.earliest(last) + from * step_, extra);
    if (cost < best.cost) best = {cost, from};
  }
  Extras extras(chain.size());
  std::size_t end = best.from;
  extras[last] = std::max(0.0, chain.slack() - end * step_);
  for (std::size_t index = last; index > 0; --index) {
    const std::size_t from = table_[index][end].from;
    extras[index - 1] = (end - from) * step_;
    end = from;
  }
  return extras;
}

}  // namespace lotwise::horizon
