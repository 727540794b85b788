#include "replay/contender.hpp"

#include "models/reorder/today/suggestion.hpp"
#include "scenario/series.hpp"

namespace lotwise::replay {
namespace {

constexpr double kShortestReview = 1.0 / 64;

/** So that 14 days are 2 weeks exactly, and a delivery is not late by a rounding. */
double snapped(double periods) {
  return std::abs(periods - std::round(periods)) < 1e-6 ? std::round(periods) : periods;
}

}  // namespace

double Contender::ItemRun::nextReview() const { return snapped(review * reviewPeriod); }

Contender::Contender(Rules rules, double period, std::size_t earlierPeriods, bool allowsForLostSales)
    : rules_(std::move(rules)), allowsForLostSales_(allowsForLostSales) {
  const reorder::Scenario& scenario = rules_.scenario;
  for (std::size_t index = 0; index < scenario.items.size(); ++index) {
    const reorder::Item& item = scenario.items[index];
    const reorder::Policy& policy = rules_.plan[index];
    const double leadTime = snapped(scenario.situations[index].leadTime / period);
    // An item that is watched all the time can be looked at only as often as its sales are recorded.
    const double reviewPeriod = item.periodic() ? std::max(snapped(item.reviewPeriod / period), kShortestReview) : 1;
    const double start = -std::min<double>(leadTime, earlierPeriods);
    items_.push_back({{policy.level + policy.quantity, start, scenario.unmetDemand},
                      leadTime,
                      reviewPeriod,
                      std::ceil(snapped(start / reviewPeriod)),
                      policy.level});
  }
}

int Contender::firstPeriod() const {
  double first = 0;
  for (const ItemRun& item : items_) first = std::min(first, item.shelf.now());
  return static_cast<int>(std::floor(first));
}

double Contender::orderFor(std::size_t index) const {
  const reorder::Item& item = rules_.scenario.items[index];
  const double position = items_[index].shelf.position();
  const reorder::UnmetDemand unmet = allowsForLostSales_ ? rules_.scenario.unmetDemand : reorder::UnmetDemand::waits;
  return reorder::suggest(item, rules_.plan[index], position, unmet);
}

void Contender::run(int period, std::span<const double> sold) {
  PeriodTotals totals;
  for (std::size_t index = 0; index < items_.size(); ++index) {
    ItemRun& item = items_[index];
    const bool recorded = !std::isnan(sold[index]);
    const auto sellEvenly = [&](double time) { return recorded ? sold[index] * time : 0; };
    for (; reviewsIn(index, period); item.review += 1) {
      item.shelf.runUntil(item.nextReview(), sellEvenly, [] {});
      item.shelf.order(orderFor(index), snapped(item.nextReview() + item.leadTime));
    }
    item.shelf.runUntil(period + 1, sellEvenly, [] {});
    const reorder::Tally tally = item.shelf.takeTally();
    if (period < 0) continue;
    if (recorded) item.tally.add(tally);
    const reorder::Item& terms = rules_.scenario.items[index];
    totals.sold += terms.weight * tally.demand;
    totals.met += terms.weight * (tally.demand - tally.unmet);
    totals.stock += tally.averageStock();
    totals.stockValue += terms.unitCost * tally.averageStock();
  }
  if (period >= 0) periods_.push_back(totals);
}

void Contender::addRow(Rows& rows, std::string_view key, std::size_t item) const {
  rows.addIn(key, "level", items_[item].firstLevel);
  rows.addIn(key, "fillRate", tallyOf(item).fillRate());
  rows.addIn(key, "averageStock", tallyOf(item).averageStock());
}

double Contender::fillRate() const {
  double sold = 0;
  double met = 0;
  for (const PeriodTotals& period : periods_) {
    sold += period.sold;
    met += period.met;
  }
  return sold > 0 ? met / sold : 1;
}

Json Contender::totals() const {
  double stock = 0;
  double stockValue = 0;
  for (std::size_t index = 0; index < items_.size(); ++index) {
    stock += tallyOf(index).averageStock();
    stockValue += rules_.scenario.items[index].unitCost * tallyOf(index).averageStock();
  }
  return {{"fillRate", fillRate()}, {"averageStock", stock}, {"stockValue", stockValue}};
}

Json Contender::byPeriod() const {
  Series series{"met", "fillRate", "stock", "stockValue"};
  for (const PeriodTotals& period : periods_) {
    series.add({period.met, period.sold > 0 ? period.met / period.sold : 1, period.stock, period.stockValue});
  }
  return series.take();
}

std::vector<double> Contender::soldByPeriod() const {
  std::vector<double> sold;
  sold.reserve(periods_.size());
  for (const PeriodTotals& period : periods_) sold.push_back(period.sold);
  return sold;
}

}  // namespace lotwise::replay
