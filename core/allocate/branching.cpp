#include "allocate/branching.hpp"

namespace lotwise::allocate {
namespace {

constexpr std::size_t kMostCandidates = 16;

/** How far the item at its mean position is from what the mix credits it with, in value and in priced use. */
double mismatch(Problem& problem, const Relaxation& relaxation, std::size_t item) {
  const PerLimit& prices = relaxation.centre.prices;
  double mean = 0;
  for (const MixedPlan& plan : relaxation.mix) mean += plan.weight * plan.positions[item];
  if (problem.items.paired(item)) mean = relaxation.centre.choices[item].position;
  Choice difference = problem.items.heldAt(item, prices, problem.pieceAt(item, mean).clamp(mean));
  for (const MixedPlan& plan : relaxation.mix) {
    const Choice part = problem.items.heldAt(item, prices, plan.positions[item]);
    difference.value -= plan.weight * part.value;
    for (std::size_t k = 0; k < kLimits; ++k) difference.use[k] -= plan.weight * part.use[k];
  }
  for (double& use : difference.use) use = std::abs(use);
  return std::abs(difference.value) + dot(prices, difference.use);
}

/** Across a wide span, use may level off long before the position does. This is where it is halfway. */
double halfwayInUse(Items& items, const Jumper& jumper, const PerLimit& prices) {
  const auto charge = [&](double position) { return dot(prices, items.heldAt(jumper.item, prices, position).use); };
  Range span = jumper.span;
  const double atLow = charge(span.low);
  const double halfway = (atLow + charge(span.high)) / 2;
  for (int halvings = 0; halvings < 10; ++halvings) {
    const double middle = span.low > 0 ? std::sqrt(span.low * span.high) : span.high / 16;
    ((charge(middle) < halfway) == (atLow < halfway) ? span.low : span.high) = middle;
  }
  return span.low > 0 ? span.low : span.high;
}

/** At the edge of a piece where there is one, and otherwise well inside the span, so that both sides shrink. */
double splitPoint(Items& items, const Jumper& jumper, const PerLimit& prices) {
  const Range span = jumper.span;
  double at = Range{span.low + 0.1 * span.width(), span.high - 0.1 * span.width()}.clamp(jumper.mean);
  if (span.high > 20 * span.low) {
    const double halfway = halfwayInUse(items, jumper, prices);
    if (halfway < 0.1 * span.high) at = halfway;
  }
  const Range piece = items.piece(jumper.item, at);
  if (piece.high < span.high) return std::max(piece.high, span.low);
  return piece.low > span.low ? justBelow(piece.low) : at;
}

/** Items that seemed smooth, for when no plain jumper explains the gap. */
std::vector<Jumper> spreadItems(const Relaxation& relaxation, const Blend& blend) {
  std::vector<Jumper> all;
  for (std::size_t item = 0; item < blend.positions.size(); ++item) {
    Range span{kInfinity, -kInfinity};
    for (const MixedPlan& plan : relaxation.mix) {
      span = {std::min(span.low, plan.positions[item]), std::max(span.high, plan.positions[item])};
    }
    if (span.width() > 0) all.push_back({item, span, blend.positions[item]});
  }
  std::stable_sort(all.begin(), all.end(), [](const Jumper& a, const Jumper& b) {
    return a.span.width() / a.span.high > b.span.width() / b.span.high;
  });
  return all;
}

struct Suspect {
  std::optional<Jumper> jumper;
  double mismatch = -1;
};

Suspect worstOf(Problem& problem, const Relaxation& relaxation, const std::vector<Jumper>& candidates) {
  Suspect worst;
  std::size_t tried = 0;
  for (const Jumper& jumper : candidates) {
    if (jumper.span.width() <= 1e-11 * jumper.span.high) continue;
    // A twin that was dealt to an end of its span is settled, unless no other is left.
    if (worst.jumper && (jumper.mean == jumper.span.low || jumper.mean == jumper.span.high)) break;
    if (++tried > kMostCandidates) break;
    const double score = mismatch(problem, relaxation, jumper.item);
    if (score > worst.mismatch) worst = {jumper, score};
  }
  return worst;
}

}  // namespace

std::optional<Cut> chooseCut(Problem& problem, const Relaxation& relaxation, const Blend& blend, double gap) {
  Suspect worst = worstOf(problem, relaxation, blend.jumpers);
  if (worst.mismatch < 1e-3 * gap) {
    const Suspect smooth = worstOf(problem, relaxation, spreadItems(relaxation, blend));
    if (smooth.mismatch > worst.mismatch) worst = smooth;
  }
  if (!worst.jumper) return {};
  return Cut{worst.jumper->item, splitPoint(problem.items, *worst.jumper, relaxation.centre.prices), false};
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

template <class Confine>
void CutRanges::apply(const std::vector<Cut>& cuts, const Confine& confine) {
  for (const Cut& cut : cuts) {
    const Range side = cut.beyond ? Range{justAbove(cut.at), kInfinity} : Range{-kInfinity, cut.at};
    for (const std::size_t twin : twinsOf(cut.item)) {
      if (cut.beyond ? twin <= cut.item : twin >= cut.item) confine(twin, side);
    }
  }
}

Ranges CutRanges::operator()(const std::vector<Cut>& cuts) {
  Ranges ranges = domains_;
  apply(cuts, [&](std::size_t item, Range side) { ranges[item] = ranges[item].within(side); });
  return ranges;
}

Cell CutRanges::cellOf(const std::vector<Cut>& cuts, const PerLimit& prices) {
  std::map<std::size_t, Range> confined;
  apply(cuts, [&](std::size_t item, Range side) {
    Range& range = confined.try_emplace(item, side).first->second;
    range = range.within(side);
  });
  return {{confined.begin(), confined.end()}, prices};
}

}  // namespace lotwise::allocate
