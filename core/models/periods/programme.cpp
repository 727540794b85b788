#include "models/periods/programme.hpp"

#include <numeric>

namespace lotwise::periods {
namespace {

/**
 * The candidates of one minimum in the programme. Each is a line in what is yet to come: an order's cost in the units
 * that it still has to meet, or a backlog's in the price that a unit of it has still to pay. They are carried forward
 * by sums of terms that are never negative, since differences of running totals would lose digits.
 */
class Candidates {
 public:
  struct Line {
    double value;
    double slope;
    std::size_t period;
  };

  void add(const Line& line) {
    if (lines_.size() >= crowded_) dropBeaten();
    lines_.push_back(line);
  }

  /** Moves every line along by `x`, and then adds the same line to each. */
  void advance(double x, double value, double slope) {
    for (Line& line : lines_) {
      line.value += line.slope * x + value;
      line.slope += slope;
    }
  }

  /** The lowest at `x`, with its value there. Of those that tie, the latest. */
  Line lowestAt(double x) const {
    const auto valueOf = [&](std::size_t index) { return lines_[index].value + lines_[index].slope * x; };
    std::size_t lowest = lines_.size() - 1;
    double least = valueOf(lowest);
    for (std::size_t index = lowest; index-- > 0;) {
      if (clearlyBelow(valueOf(index), least)) least = valueOf(lowest = index);
    }
    return {least, lines_[lowest].slope, lines_[lowest].period};
  }

 private:
  /** The planning horizon: a line that is behind the leader and no flatter never leads again. */
  void dropBeaten() {
    const Line leader = lowestAt(0);
    std::erase_if(lines_, [&](const Line& line) { return line.period != leader.period && line.slope >= leader.slope; });
    crowded_ = lines_.size() + lines_.size() / 4 + 8;
  }

  std::vector<Line> lines_;
  std::size_t crowded_ = 8;
};

}  // namespace

Programme::Programme(const Item& item, const Amounts& net)
    : basePrice(item.unitCost.least()),
      unavoidable(basePrice * std::accumulate(net.begin(), net.end(), 0.0)),
      least(net.size() + 1),
      ready(net.size()),
      lastOrder(net.size()),
      firstServed(net.size()) {
  unavoidable += ledgerOf(item, net).cost.holding;
  Candidates backlogs;
  Candidates lots;
  for (std::size_t t = 0; t < net.size(); ++t) {
    const double price = item.unitCost[t] - basePrice;
    Candidates::Line start{least[t], 0, t};
    if (item.mayWait) {
      backlogs.add(start);
      start = backlogs.lowestAt(price);
      backlogs.advance(item.backorderCost[t], item.backorderCost[t] * net[t], net[t]);
    }
    firstServed[t] = start.period;
    ready[t] = start.value + item.orderCost[t];

    lots.add({ready[t], price, t});
    lots.advance(net[t], 0, item.holdingCost[t]);
    const Candidates::Line best = lots.lowestAt(0);
    const bool idle = net[t] == 0 && !clearlyBelow(best.value, least[t]);
    least[t + 1] = idle ? least[t] : best.value;
    lastOrder[t] = idle ? kNoOrder : best.period;
  }
}

std::vector<Programme::Run> Programme::runs() const {
  std::vector<Run> all;
  for (std::size_t end = lastOrder.size(); end > 0;) {
    const std::size_t order = lastOrder[end - 1];
    end = order == kNoOrder ? end - 1 : all.emplace_back(Run{firstServed[order], order, end}).first;
  }
  return all;
}

Amounts Programme::orders(const Amounts& net) const {
  Amounts amounts(net.size());
  for (const Run& run : runs()) {
    for (std::size_t t = run.first; t < run.end; ++t) amounts[run.order] += net[t];
  }
  return amounts;
}

}  // namespace lotwise::periods
