#include "models/reorder/periodic/levels.hpp"

namespace lotwise::reorder {
namespace {

// Demand falls this many standard deviations below its mean with a chance of less than 1e-12.
constexpr double kStocklessDeviations = 7.5;

}  // namespace

Levels::Levels(const Item& item, double memory)
    : item_(&item), exposed_(item.demand.over(item.exposure())), open_(levelsOpenTo(item)) {
  const Span lead = item.demand.over(item.leadTime);
  const auto rounded = [&](double level) { return item.whole ? std::floor(level) : level; };
  leastLeadDemand_ = rounded(lead.support().low);
  const double stockless = rounded(lead.mean() - kStocklessDeviations * lead.sd());
  lowestPosition_ = item.backorderCost == 0 ? std::max(open_.low, stockless) : open_.low;
  if (!item.whole) return;
  const double blockLength = exposed_.counted() ? Range{2, kLongestRun}.clamp(exposed_.sd()) : 1;
  wholeLevels_ = {Range{4, 4096}.clamp(std::min(memory / sizeof(Cover), 2 * open_.width())), blockLength};
}

Cover Levels::at(double position) {
  const auto fill = [&](double first, std::span<Cover> run) { steps_ += coversFrom(*item_, first, run); };
  steps_ += 0.2;
  const bool lowest = position == lowestPosition_;
  if (item_->whole && !lowest) return wholeLevels_.at(position, fill);
  Cover& known = lowest ? lowest_ : latest_;
  const double level = lowest ? open_.low : position;
  if (known.level != level) fill(level, std::span(&known, 1));
  return known;
}

Slope Levels::scaledSlope(const Cover& cover, const Charges& charges) const {
  const double scale = std::min(exposed_.sd(), cover.level);
  const double under = cover.first.peak;
  if (!(under > 1e-200)) return {-1, 0, scale};
  const double value = cover.slope(charges) / under;
  return {value, (cover.curvature(charges) - value * cover.second.peak) / under, scale};
}

double Levels::descend(const Charges& charges, Range range, double start) {
  const auto slope = [&](double level) {
    return level == lowestPosition_ && level > open_.low ? Slope{-1, 0, 0} : scaledSlope(at(level), charges);
  };
  double level = 0;
  if (exposed_.certain()) {
    const double cycleDemand = item_->demand.mean * item_->reviewPeriod;
    const double met =
        (charges.backlog + charges.unmet / cycleDemand - charges.peak) / (charges.stock + charges.backlog);
    level = range.clamp(exposed_.mean() - cycleDemand * (1 - Range{0, 1}.clamp(met)));
    if (item_->whole) level = std::ceil(level);
  } else if (item_->whole) {
    level = firstWhere([&](double whole) { return slope(whole).value > 0; }, range, start, exposed_.sd() / 100);
  } else {
    level = crossing(slope, range, start, exposed_.sd()).at;
  }
  // For the other kinds the slope is a derivative, so the minimum lies between this whole level and the one before.
  if (!item_->whole || exposed_.counted() || level == range.low) return level;
  return charges.of(at(level).outcome) < charges.of(at(level - 1).outcome) ? level : level - 1;
}

double Levels::findDip(const Charges& charges, Range range) {
  if (range.low > 0 && scaledSlope(at(range.low), charges).rate > 0) return NAN;
  Range rest = range.within({0, exposed_.mean() + 6 * exposed_.sd()});
  for (int halvings = 0; halvings < 16 && rest.width() > 0; ++halvings) {
    const double middle = rest.middle();
    if (latest_.level != middle) steps_ += coversFrom(*item_, middle, std::span(&latest_, 1));
    const Slope slope = scaledSlope(latest_, charges);
    if (slope.value <= 0) return middle;
    (slope.rate < 0 && latest_.first.unmet < 0 ? rest.low : rest.high) = middle;
  }
  return NAN;
}

double Levels::bestPosition(const Charges& charges, Range range, double near) {
  // A unit of stock saves at most one shortage in a cycle, which may not pay for its space.
  const bool stockPays = charges.unmet > charges.peak * item_->demand.mean * item_->reviewPeriod;
  if (range.isPoint() || (!stockPays && charges.backlog == 0)) return range.low;

  const Range stocked{range.clamp(std::max(leastLeadDemand_, lowestPosition_)), range.high};
  const auto cost = [&](double position) { return charges.of(at(position).outcome); };
  const bool stocklessStart = near <= stocked.low && stocked.low > open_.low;
  double best = descend(charges, stocked, std::isnan(near) || stocklessStart ? exposed_.mean() + exposed_.sd() : near);
  const bool mayHump = stockPays && leastLeadDemand_ < 0;
  if (mayHump && best == range.low) {
    const double dip = findDip(charges, range);
    if (!std::isnan(dip)) best = descend(charges, {item_->whole ? std::floor(dip) : dip, range.high}, dip);
  }
  const bool mayTie = charges.backlog == 0 && at(best).outcome.unmet > 0.5;
  return (mayHump || mayTie) && cost(range.low) <= cost(best) ? range.low : best;
}

allocate::Response Levels::best(const allocate::PerLimit& prices, Range range, double near) {
  range = (item_->whole ? Grid(1).inside(range) : range).within(open_);
  if (range.empty()) return {};
  const Charges charges = item_->chargesAt(prices);
  const double position = bestPosition(charges, range, near);
  const Cover best = at(position);
  allocate::Response response = item_->responseOf(position, best.level, best.outcome);
  const double curvature = best.curvature(charges);
  response.steered =
      !item_->whole && position > range.low && position < range.high && curvature > 0 && best.outcome.stock > 0;
  if (response.steered) {
    response.sensitivity[0] =
        allocate::scaled(item_->useOf(best.first.peak, best.first.stock, best.first.unmet), 1 / std::sqrt(curvature));
  }
  return response;
}

}  // namespace lotwise::reorder
