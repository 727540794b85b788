#include "models/pricing/level_bound.hpp"

namespace lotwise::pricing {
namespace {

constexpr std::size_t kLowest = 0;
constexpr std::size_t kHighest = 1;

std::array<Terms, 3> cornersOf(const PriceBreak& priceBreak, Case rule, Range levels) {
  const Terms low = priceBreak.terms(rule, levels.low);
  const double fade = priceBreak.boostDecay * levels.width();
  const double share = fade < 1e-4 ? 0.5 - fade / 12 : 1 / fade - 1 / std::expm1(fade);
  return {low, priceBreak.terms(rule, levels.high),
          Terms{rule, levels.low + share * levels.width(), low.boost * std::max(0.0, 1 - share * fade)}};
}

}  // namespace

LevelBound::LevelBound(const Scenario& scenario, Case rule, Range levels)
    : scenario_(scenario), corners_(cornersOf(scenario.priceBreak, rule, levels)) {
  offers_.reserve(corners_.size());
  for (const Terms& corner : corners_) offers_.emplace_back(scenario.items, corner, scenario.capacity);
}

template <class Demands>
double LevelBound::atCorner(std::size_t corner, const allocate::PerLimit& prices, const Demands& demandsOf) {
  Offers& offers = offers_[corner];
  const double searchedBefore = offers.searchSteps();
  double sum = 0;
  for (std::size_t k = 0; k < allocate::kLimits; ++k) sum += prices[k] > 0 ? prices[k] * offers.capacity()[k] : 0;
  for (std::size_t item = 0; item < offers.size(); ++item)
    sum += offers.best(item, prices, demandsOf(item), NAN).netOf(prices);
  steps_ += offers.stepsPerResponse() * offers.size() + offers.searchSteps() - searchedBefore;
  return std::isnan(sum) ? kInfinity : sum;
}

// The highest level allows the most demand on a power curve, and the lowest price on a quadratic one. A boost moves the
// demand at every price alike.
double LevelBound::byPrices(const allocate::PerLimit& prices) {
  double bound = -kInfinity;
  for (std::size_t corner = 0; corner < corners_.size(); ++corner) {
    const auto demandsOf = [&](std::size_t item) {
      const double most = offers_[kHighest].domain(item).high;
      const bool boosted = !scenario_.items[item].curve.isPower() && most > 0;
      return Range{0, boosted ? most + (corners_[corner].boost - corners_[kHighest].boost) : most};
    };
    bound = std::max(bound, atCorner(corner, prices, demandsOf));
  }
  return bound;
}

// The price paid has the slope 1/σ and the bend -2c/σ³ in the boost, where σ is the steepness of the demand curve.
double LevelBound::bulge(std::size_t item, double demand, double revenuePrice) const {
  const Item weakest = scenario_.items[item].under(corners_[kHighest]);
  if (weakest.curve.isPower() || demand == 0) return 0;
  if (!(demand < weakest.curve.a)) return kInfinity;
  const demand::Jet paid = weakest.curve.priceFor(demand);
  const double up = weakest.listPrice(1);
  const double listBend = up * (demand * paid.bend + 3 * (up * up - 1) * paid.slope);
  const double bend = demand * paid.bend + (corners_[kHighest].rule == Case::above ? revenuePrice * listBend : 0);
  return -bend * square(corners_[kLowest].boost - corners_[kHighest].boost) / 8;
}

double LevelBound::overCell(const std::vector<Range>& demands, const allocate::PerLimit& prices) {
  double excess = 0;
  for (std::size_t item = 0; item < demands.size(); ++item) excess += bulge(item, demands[item].high, prices[kRevenue]);
  if (!(excess < kInfinity)) return kInfinity;
  double bound = -kInfinity;
  for (std::size_t corner = 0; corner < corners_.size(); ++corner)
    bound = std::max(bound, atCorner(corner, prices, [&](std::size_t item) { return demands[item]; }));
  return bound + excess;
}

double LevelBound::byCells(const std::vector<allocate::Cell>& cells, const allocate::PerLimit& prices, Range useful) {
  double bound = -kInfinity;
  std::vector<Range> demands(scenario_.items.size());
  for (const allocate::Cell& cell : cells) {
    for (std::size_t item = 0; item < demands.size(); ++item)
      demands[item] = {0, std::max(offers_[kLowest].domain(item).high, offers_[kHighest].domain(item).high)};
    for (const auto& [item, range] : cell.confined) demands[item] = demands[item].within(range);
    if (std::any_of(demands.begin(), demands.end(), [](Range range) { return range.empty(); })) continue;
    // A cell's own prices suit its own level. Those nearer the plan's hold better as the level moves. The bound is
    // convex in the prices, so once it rises on the way there it goes on rising.
    double least = kInfinity;
    for (const double own : {1.0, 0.5, 0.25, 0.1, 0.0}) {
      allocate::PerLimit mixed = allocate::scaled(cell.prices, own);
      allocate::addTo(mixed, allocate::scaled(prices, 1 - own));
      const double tried = overCell(demands, mixed);
      if (!(tried < least)) break;
      least = tried;
      if (least <= std::max(bound, useful.low)) break;
    }
    if (least > useful.high) return kInfinity;
    bound = std::max(bound, least);
  }
  return bound;
}

}  // namespace lotwise::pricing
