#include "allocate/blend.hpp"

#include <map>

namespace lotwise::allocate {
namespace {

// The plans of a mix come from slightly different prices, so even a smooth item differs a little between them.
constexpr double kSmoothSpread = 0.01;

/**
 * Twins jump together, so their mean would put all of them in the dip between two peaks. Instead they are dealt out
 * among the mix's plans by weight, highest position first, and only one on the border of two plans takes a mean.
 */
void dealOut(const std::vector<Jumper*>& twins, const std::vector<MixedPlan>& mix) {
  std::vector<std::pair<double, double>> shares;
  shares.reserve(mix.size());
  for (const MixedPlan& plan : mix) shares.emplace_back(plan.positions[twins[0]->item], plan.weight * twins.size());
  std::sort(shares.rbegin(), shares.rend());
  for (std::size_t rank = 0; rank < twins.size(); ++rank) {
    double mean = 0;
    double dealt = 0;
    for (const auto& [position, count] : shares) {
      const double overlap = Range{dealt, dealt + count}.within({rank + 0.0, rank + 1.0}).width();
      mean += std::max(overlap, 0.0) * position;
      dealt += count;
    }
    twins[rank]->mean = twins[rank]->span.clamp(mean);
  }
}

void separateTwins(const Items& items, const std::vector<MixedPlan>& mix, std::vector<Jumper>& jumpers) {
  std::map<double, std::vector<Jumper*>> byMean;
  for (Jumper& jumper : jumpers) {
    std::vector<Jumper*>& group = byMean[jumper.mean];
    if (group.empty() || items.twins(group[0]->item, jumper.item)) group.push_back(&jumper);
  }
  for (const auto& [mean, twins] : byMean) {
    if (twins.size() > 1) dealOut(twins, mix);
  }
}

double mixedAtOrBelow(const std::vector<MixedPlan>& mix, const Jumper& jumper, double position) {
  double found = jumper.span.low;
  for (const MixedPlan& plan : mix) {
    if (plan.positions[jumper.item] <= position) found = std::max(found, plan.positions[jumper.item]);
  }
  return found;
}

double depth(const Jumper& jumper) {
  if (jumper.span.isPoint()) return 1;
  return std::min(jumper.mean - jumper.span.low, jumper.span.high - jumper.mean) / jumper.span.width();
}

}  // namespace

Blend blend(const Problem& problem, const Ranges& ranges, const Relaxation& relaxation) {
  Blend result;
  for (std::size_t item = 0; item < ranges.size(); ++item) {
    const double atCentre = relaxation.centre.choices[item].position;
    Jumper jumper{item, {atCentre, atCentre}, atCentre};
    if (!relaxation.exact()) jumper = {item, {kInfinity, -kInfinity}, 0};
    for (const MixedPlan& plan : relaxation.mix) {
      const double position = plan.positions[item];
      jumper.span = {std::min(jumper.span.low, position), std::max(jumper.span.high, position)};
      jumper.mean += plan.weight * position;
    }
    jumper.mean = jumper.span.clamp(jumper.mean);
    const Range piece = problem.pieceAt(item, jumper.mean);
    result.positions.push_back(piece.clamp(jumper.mean));
    result.pieces.push_back(piece);

    const bool crosses = jumper.span.low < piece.low || jumper.span.high > piece.high;
    const bool smooth = relaxation.centre.steered[item] && jumper.span.width() <= kSmoothSpread * jumper.span.high;
    const bool onBranch = (jumper.mean == ranges[item].low && jumper.mean > piece.low) ||
                          (jumper.mean == ranges[item].high && jumper.mean < piece.high);
    if (crosses || onBranch || (!smooth && !jumper.span.isPoint())) result.jumpers.push_back(jumper);
    result.crossesPieces = result.crossesPieces || crosses;
  }

  if (!relaxation.exact()) separateTwins(problem.items, relaxation.mix, result.jumpers);
  for (const Jumper& jumper : result.jumpers) {
    // A mean that rounding left just short of a piece belongs in it.
    double position = jumper.span.clamp(jumper.mean + 1e-12 * jumper.span.high);
    if (problem.items.paired(jumper.item)) position = mixedAtOrBelow(relaxation.mix, jumper, position);
    result.pieces[jumper.item] = problem.pieceAt(jumper.item, position);
    result.positions[jumper.item] = result.pieces[jumper.item].clamp(jumper.mean);
  }
  std::stable_sort(result.jumpers.begin(), result.jumpers.end(),
                   [](const Jumper& a, const Jumper& b) { return depth(a) > depth(b); });
  return result;
}

}  // namespace lotwise::allocate
