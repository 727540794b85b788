#include "allocate/branching.hpp"

namespace lotwise::allocate {
namespace {

constexpr std::size_t kMostCandidates = 16;

/** How far the item at its blended position is from what the mix credits it with, in value and in priced use. */
double mismatch(Problem& problem, const Relaxation& relaxation, std::size_t item, double position) {
  const PerLimit& prices = relaxation.centre.prices;
  Choice difference = problem.items.heldAt(item, prices, position);
  for (const Ingredient& plan : relaxation.mix) {
    const Choice part = problem.items.heldAt(item, prices, plan.positions[item]);
    difference.value -= plan.weight * part.value;
    for (std::size_t k = 0; k < kLimits; ++k) difference.use[k] -= plan.weight * part.use[k];
  }
  for (double& use : difference.use) use = std::abs(use);
  return std::abs(difference.value) + dot(prices, difference.use);
}

/** At the edge of a piece where there is one, and otherwise well inside the span, so that both sides shrink. */
double splitPoint(const Items& items, const Jumper& jumper) {
  const Range span = jumper.span;
  const double at = Range{span.low + 0.1 * span.width(), span.high - 0.1 * span.width()}.clamp(jumper.mean);
  const Range piece = items.piece(jumper.item, at);
  if (piece.high < span.high) return std::max(piece.high, span.low);
  return piece.low > span.low ? justBelow(piece.low) : at;
}

/** Items that seemed smooth, for when no plain jumper explains the gap. */
std::vector<Jumper> spreadItems(const Relaxation& relaxation, const Blend& blend) {
  std::vector<Jumper> all;
  for (std::size_t item = 0; item < blend.positions.size(); ++item) {
    Range span{kInfinity, -kInfinity};
    for (const Ingredient& plan : relaxation.mix) {
      span = {std::min(span.low, plan.positions[item]), std::max(span.high, plan.positions[item])};
    }
    if (span.width() > 0) all.push_back({item, span, blend.positions[item]});
  }
  std::stable_sort(all.begin(), all.end(), [](const Jumper& a, const Jumper& b) {
    return a.span.width() / a.span.high > b.span.width() / b.span.high;
  });
  return all;
}

std::optional<Cut> bestCut(Problem& problem, const Relaxation& relaxation, const Blend& blend,
                           const std::vector<Jumper>& candidates) {
  std::optional<Cut> cut;
  double worst = -1;
  std::size_t tried = 0;
  for (const Jumper& jumper : candidates) {
    if (jumper.span.width() <= 1e-11 * jumper.span.high) continue;
    // A twin that was dealt to an end of its span is settled, unless no other is left.
    if (cut && (jumper.mean == jumper.span.low || jumper.mean == jumper.span.high)) break;
    if (++tried > kMostCandidates) break;
    const double score = mismatch(problem, relaxation, jumper.item, blend.positions[jumper.item]);
    if (score > worst) {
      worst = score;
      cut = Cut{jumper.item, splitPoint(problem.items, jumper), false};
    }
  }
  return cut;
}

}  // namespace

std::optional<Cut> chooseCut(Problem& problem, const Relaxation& relaxation, const Blend& blend) {
  const std::optional<Cut> cut = bestCut(problem, relaxation, blend, blend.jumpers);
  return cut ? cut : bestCut(problem, relaxation, blend, spreadItems(relaxation, blend));
}

const std::vector<std::size_t>& CutRanges::twinsOf(std::size_t item) {
  std::vector<std::size_t>& twins = twins_[item];
  if (twins.empty()) {
    for (std::size_t other = 0; other < domains_.size(); ++other) {
      if (other == item || items_.twins(item, other)) twins.push_back(other);
    }
  }
  return twins;
}

Ranges CutRanges::operator()(const std::vector<Cut>& cuts) {
  Ranges ranges = domains_;
  for (const Cut& cut : cuts) {
    const Range side = cut.beyond ? Range{justAbove(cut.at), kInfinity} : Range{-kInfinity, cut.at};
    for (const std::size_t twin : twinsOf(cut.item)) {
      if (cut.beyond ? twin <= cut.item : twin >= cut.item) ranges[twin] = ranges[twin].within(side);
    }
  }
  return ranges;
}

}  // namespace lotwise::allocate
