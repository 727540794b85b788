#include "models/reorder/lots/offsets.hpp"

#include "models/reorder/today/loss.hpp"
#include "models/reorder/today/suggestion.hpp"

namespace lotwise::reorder {
namespace {

constexpr double kMostOffsetCells = 16;
constexpr double kNegligibleChance = 1e-6;
constexpr int kMostCarryoverRounds = 2000;

using Matrix = std::vector<std::vector<double>>;

/** The stationary chances of a Markov chain, by the elimination of Grassmann, Taksar and Heyman. */
std::vector<double> stationaryOf(Matrix moves) {
  const std::size_t count = moves.size();
  for (std::size_t last = count - 1; last > 0; --last) {
    // A trace of a way back to the first state gives even certain demand one answer.
    moves[last][0] += 1e-13;
    double leaving = 0;
    for (std::size_t to = 0; to < last; ++to) leaving += moves[last][to];
    for (std::size_t from = 0; from < last; ++from) {
      moves[from][last] /= leaving;
      for (std::size_t to = 0; to < last; ++to) moves[from][to] += moves[from][last] * moves[last][to];
    }
  }
  std::vector<double> chances(count, 0);
  double total = chances[0] = 1;
  for (std::size_t to = 1; to < count; ++to) {
    for (std::size_t from = 0; from < to; ++from) chances[to] += chances[from] * moves[from][to];
    total += chances[to];
  }
  for (double& chance : chances) chance /= total;
  return chances;
}

/**
 * With a least lot m, an offset z moves to z - X, plus m if that is negative. If it is negative even then, the order is
 * above m and only packs round it. The states are that rounding, and then equal cells from 0 to m.
 */
std::vector<Offset> offsetsWithLeastLot(const Loss& demand, double pack, double least) {
  const int cells = static_cast<int>(std::min(std::round(least / pack), kMostOffsetCells));
  const double width = least / cells;
  std::vector<LossAt> losses;
  for (int edge = -cells; edge <= 2 * cells; ++edge) losses.push_back(demand.at(edge * width));

  // The chance that a state's offset, less the demand, ends below the low end of cell `cell`. Cells below 0 are gaps.
  const auto endsBelow = [&](int state, int cell) {
    if (cell >= cells) return 1.0;
    const LossAt& low = losses[cells + std::max(state - 1, 0) - cell];
    if (state > 0) return (low.loss - losses[cells + state - cell].loss) / width;
    return pack > 0 ? (low.loss - demand.at(pack - cell * width).loss) / pack : low.over;
  };
  Matrix moves(cells + 1, std::vector<double>(cells + 1, 0));
  for (int state = 0; state <= cells; ++state) {
    double below = endsBelow(state, -cells);
    moves[state][0] = std::max(below, 0.0);
    for (int cell = -cells; cell < cells; ++cell) {
      const double next = endsBelow(state, cell + 1);
      moves[state][1 + (cell + cells) % cells] += std::max(next - below, 0.0);
      below = next;
    }
  }
  const std::vector<double> chances = stationaryOf(std::move(moves));
  std::vector<Offset> offsets{{{0, pack}, chances[0]}};
  for (int cell = 0; cell < cells; ++cell) {
    // Neighbours that are as likely as each other are one uniform stretch, which is quicker to value.
    Offset& last = offsets.back();
    const bool alike = cell > 0 && std::abs(chances[cell + 1] - last.chance * width / last.above.width()) < 2e-4;
    if (!alike) offsets.push_back({{cell * width, 0}, 0});
    offsets.back().above.high = (cell + 1) * width;
    offsets.back().chance += chances[cell + 1];
  }
  std::erase_if(offsets, [](const Offset& offset) { return offset.chance < 1e-12; });
  return offsets;
}

}  // namespace

std::vector<Offset> offsetsOf(const Item& item) {
  const Grid grid = orderGridOf(item);
  const double pack = grid.step();
  const double least = grid.admittedBy(item.rule.bounds).low;
  if (least <= pack) return {{{0, pack}, 1}};
  const Loss demand(item.demandInReview());
  if (demand.at(least).over > 1 - kNegligibleChance) return {{{0, pack}, 1}};
  return offsetsWithLeastLot(demand, pack, least);
}

/** Lindley's recursion W' = (W + X - M)⁺, with W + X taken as a gamma of its first two moments (de Kok's iteration). */
Carryover carryoverOf(const Item& item, double largestLot) {
  const Span demand = item.demandInReview();
  if (largestLot > likelyValuesOf(demand).high || demand.certain()) return {};
  double mean = 0;
  double variance = 0;
  Tail tail{};
  for (int round = 0; round < kMostCarryoverRounds; ++round) {
    const Kind kind = round == 0 && item.demand.kind == Kind::normal ? Kind::normal : Kind::gamma;
    tail = Span(kind, demand.mean() + mean, square(demand.sd()) + variance).at(largestLot);
    if (tail.over < kNegligibleChance) return {};
    const bool settled = std::abs(tail.shortfall - mean) < 1e-4 * tail.shortfall;
    mean = tail.shortfall;
    variance = std::max(0.0, 2 * tail.shortfall2 - square(mean));
    if (settled) break;
  }
  const double meanIfAny = mean / tail.over;
  return {tail.over, meanIfAny, std::max(0.0, 2 * tail.shortfall2 / tail.over - square(meanIfAny))};
}

}  // namespace lotwise::reorder
