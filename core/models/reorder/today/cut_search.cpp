// The cut is a knapsack, which the allocator solves. In a long list of whole packs, the first bound is usually within
// the promised gap of the best plan, but that plan is slow to find among all the lines. It nearly always differs from
// the rounded one only in the lines that are closest to indifferent, so those are searched first, as a knapsack's core.

#include <functional>

#include "models/reorder/today/cut.hpp"

namespace lotwise::reorder {
namespace {

constexpr std::size_t kLinesInCore = 300;
constexpr double kGapOfCut = 0.9e-6;

/** The lines as the allocator sees them. The position is the order. */
class CutLines : public allocate::Items {
 public:
  std::vector<CutLine*> lines;

  std::size_t size() const override { return lines.size(); }
  Range domain(std::size_t line) const override { return {0, lines[line]->largest()}; }
  Range piece(std::size_t line, double order) const override { return lines[line]->pieceAt(order); }
  bool twins(std::size_t first, std::size_t second) const override { return lines[first]->sameAs(*lines[second]); }
  bool discrete() const override { return std::all_of(lines.begin(), lines.end(), std::mem_fn(&CutLine::onGrid)); }
  allocate::PerLimit useSteps(std::size_t line) const override { return {lines[line]->costOfStep()}; }
  std::vector<allocate::Choice> safePlan() override { return lowestChoices(); }
  allocate::Response best(std::size_t line, const allocate::PerLimit& prices, Range range, double near) override {
    return lines[line]->best(prices[0], range, near);
  }
};

allocate::PerLimit moneyOnly(double money) {
  allocate::PerLimit capacity = allocate::kNoLimits;
  capacity[0] = money;
  return capacity;
}

/** What the line's cheapest change loses at this price, for each unit of money that it moves. */
double leastLossRate(CutLine& line, const allocate::Choice& held, double price) {
  double least = kInfinity;
  for (const Range side : {Range{0, justBelow(held.position)}, Range{justAbove(held.position), line.largest()}}) {
    const allocate::Choice other = side.empty() ? allocate::Choice() : line.best(price, side, held.position);
    if (!other.exists()) continue;
    least = std::min(least, (held.netOf({price}) - other.netOf({price})) / std::abs(other.use[0] - held.use[0]));
  }
  return least;
}

/** Chooses the core's lines afresh, with the others held. */
void improveInCore(CutLines& all, double money, double price, allocate::Allocation& plan) {
  std::vector<std::pair<double, std::size_t>> ranked;
  ranked.reserve(all.size());
  for (std::size_t line = 0; line < all.size(); ++line) {
    ranked.emplace_back(leastLossRate(*all.lines[line], plan.choices[line], price), line);
  }
  std::partial_sort(ranked.begin(), ranked.begin() + kLinesInCore, ranked.end());
  ranked.resize(kLinesInCore);
  CutLines core;
  double heldValue = plan.value;
  double heldMoney = plan.use[0];
  for (const auto& [rate, line] : ranked) {
    core.lines.push_back(all.lines[line]);
    heldValue -= plan.choices[line].value;
    heldMoney -= plan.choices[line].use[0];
  }
  const allocate::Allocation found =
      allocate::allocate(core, moneyOnly(std::max(0.0, money - heldMoney)), {.allowance = 3e5, .shadowPrices = false});
  if (!(heldValue + found.value > plan.value)) return;
  for (std::size_t at = 0; at < ranked.size(); ++at) plan.choices[ranked[at].second] = found.choices[at];
  plan.value = heldValue + found.value;
  plan.use[0] = heldMoney + found.use[0];
  plan.magnitude = -plan.value;
}

}  // namespace

allocate::Allocation bestCut(std::vector<CutLine>& lines, double money) {
  CutLines all;
  for (CutLine& line : lines) all.lines.push_back(&line);
  if (!all.discrete() || all.size() < 2 * kLinesInCore) {
    return allocate::allocate(all, moneyOnly(money), {.shadowPrices = !all.discrete()});
  }
  allocate::Allocation best =
      allocate::allocate(all, moneyOnly(money), {.allowance = 1, .shadowPrices = false, .keepCells = true});
  const allocate::PerLimit prices = best.cells.front().prices;
  if (best.gap() > kGapOfCut) improveInCore(all, money, prices[0], best);

  // What is left is to prove that no plan is clearly better, or else to find one and try again.
  for (int round = 0; round < 3 && best.gap() > kGapOfCut; ++round) {
    const double clearlyBetter = best.value + kGapOfCut * best.magnitude;
    allocate::Allocation next = allocate::allocate(
        all, moneyOnly(money), {.target = clearlyBetter, .startPrices = prices, .shadowPrices = false});
    const double bound = std::min(best.bound, next.bound);
    const bool improved = next.value >= clearlyBetter;
    if (next.value > best.value) best = std::move(next);
    best.bound = bound;
    if (!improved) break;
  }
  return best;
}

}  // namespace lotwise::reorder
