#include "forecast/clean.hpp"

#include <algorithm>

#include "forecast/bulk_sales.hpp"

namespace lotwise::forecast {
namespace {

using Kind = Correction::Kind;
using Reason = Adjustment::Reason;
using Corrections = std::vector<const Correction*>;

// Where an item was out of stock for more of a period than this, the rest is too little to scale up.
constexpr double kMostOutOfStock = 0.75;
constexpr double kNewForWeeks = 26;
// In a range of slow movers, at least this share of a year's sales goes to items that sold only once in that year.
constexpr double kSlowRangeShare = 0.01;
constexpr int kFewestSalesOfLaunch = 6;

bool says(const Corrections& own, Kind kind) {
  return std::any_of(own.begin(), own.end(), [&](const Correction* one) { return one->kind == kind; });
}

bool isKept(const Corrections& own, std::size_t time) {
  return std::any_of(own.begin(), own.end(), [&](const Correction* one) {
    return one->kind == Kind::keep && one->from <= time && time <= one->to;
  });
}

/** Sets one period's demand, unless the caller keeps it. Neighbouring changes for one reason are noted as one. */
void adjust(CleanHistory& item, const Corrections& own, Reason reason, std::size_t time, double demand) {
  if (isKept(own, time)) return;
  item.sales[time] = demand;
  std::vector<Adjustment>& made = item.adjustments;
  if (!made.empty() && made.back().reason == reason && made.back().to + 1 == time) {
    made.back().to = time;
  } else {
    made.push_back({reason, time, time});
  }
}

/** Applies what is known for certain: shut days, recorded stock-outs, and the periods that the caller marks. */
CleanHistory withKnownGaps(Sold sold, Sold outOfStock, const std::vector<std::size_t>& shut, const Corrections& own) {
  CleanHistory item{Series(sold.begin(), sold.end())};
  item.counted = std::none_of(sold.begin(), sold.end(), [](double amount) { return amount > std::floor(amount); });
  for (const std::size_t time : shut) item.sales[time] = isKept(own, time) ? sold[time] : NAN;
  for (std::size_t time = 0; time < std::min(sold.size(), outOfStock.size()); ++time) {
    const double share = outOfStock[time];
    if (!(share > 0)) continue;
    adjust(item, own, Reason::outOfStock, time, share > kMostOutOfStock ? NAN : item.sales[time] / (1 - share));
  }
  for (const Correction* marked : own) {
    if (marked->kind != Kind::promotion && marked->kind != Kind::outOfStock) continue;
    const Reason reason = marked->kind == Kind::promotion ? Reason::promotion : Reason::outOfStock;
    for (std::size_t time = marked->from; time <= marked->to && time < sold.size(); ++time)
      adjust(item, {}, reason, time, NAN);
  }
  return item;
}

/**
 * Whether a year without a sale is ordinary for these items. By Good and Turing's rule, the items that did not sell
 * will take about the same share of the next sales as those that sold just once took of the last.
 */
bool isSlowRange(const std::vector<CleanHistory>& items, std::size_t year) {
  double once = 0;
  double all = 0;
  for (const CleanHistory& item : items) {
    const Sold recent = Sold(item.sales).last(std::min(year, item.sales.size()));
    const auto sales = std::count_if(recent.begin(), recent.end(), [](double amount) { return amount > 0; });
    once += sales == 1 ? 1 : 0;
    all += static_cast<double>(sales);
  }
  return once >= 3 && once >= kSlowRangeShare * all;
}

void readSilences(CleanHistory& item, const Corrections& own, const Calendar& calendar, const ItemFacts& facts,
                  bool slowRange) {
  const std::size_t length = item.sales.size();
  if (std::all_of(item.sales.begin(), item.sales.end(), [](double amount) { return std::isnan(amount); })) {
    item.state = State::noFigures;
    return;
  }
  const Silences silences = silencesOf(item.sales, calendar, facts);
  for (const Run& run : silences.stockOuts) {
    for (std::size_t time = run.from; time < run.end; ++time) adjust(item, own, Reason::silent, time, NAN);
  }
  // Among slow movers, a few sales close together after a long silence are common, and do not show a launch.
  const auto sales = std::count_if(item.sales.begin(), item.sales.end(), [](double amount) { return amount > 0; });
  item.launch = isKept(own, 0) || (slowRange && sales < kFewestSalesOfLaunch) ? 0 : silences.launch;
  item.silentFrom = silences.silentFrom;
  std::fill_n(item.sales.begin(), item.launch, NAN);

  const double silent = Moments(Sold(item.sales).subspan(item.silentFrom)).count;
  const bool dormant = item.silentFrom == 0 || silent >= calendar.weeks(56);
  const bool dead = slowRange ? dormant && silences.ending == Silences::Ending::dead
                              : dormant || silences.ending == Silences::Ending::dead;
  const auto firstRecord = std::find_if(item.sales.begin(), item.sales.end(), [](double a) { return !std::isnan(a); });
  item.launch = std::min<std::size_t>(firstRecord - item.sales.begin(), length - 1);
  if (says(own, Kind::selling)) {
    // The silence that made it look dead then says nothing about its demand.
    const bool looksDead = dead || silences.ending != Silences::Ending::ordinary;
    for (std::size_t time = item.silentFrom; time < length && time > 0 && looksDead; ++time)
      adjust(item, own, Reason::silent, time, NAN);
  } else if (dead) {
    item.state = State::dead;
  } else if (silences.ending == Silences::Ending::offSeasonOrDead && !slowRange) {
    item.state = State::outOfSeason;
  } else if (item.launch > 0 && length - item.launch <= calendar.weeks(kNewForWeeks)) {
    item.state = State::fresh;
  }
}

/** Until its own first sale, the item is taken to have sold as the other did. */
void borrow(CleanHistory& item, const CleanHistory& other, double factor) {
  for (std::size_t time = 0; time < item.sales.size() && !(item.sales[time] > 0); ++time)
    item.sales[time] = factor * other.sales[time];
  item.launch = std::min(item.launch, other.launch);
  item.counted = item.counted && other.counted;
  item.borrowed = true;
  item.state = Moments(item.sales).count > 0 ? State::fresh : State::noFigures;
}

void summarise(CleanHistory& item, const Calendar& calendar) {
  for (const double amount : item.sales) {
    if (std::isnan(amount)) continue;
    item.recorded += 1;
    item.mean += amount;
    item.frequency += amount > 0 ? 1 : 0;
  }
  if (item.recorded == 0) return;
  item.mean /= item.recorded;
  item.frequency /= item.recorded;
  item.dispersion = dispersionOf(item.sales, calendar.week);
}

}  // namespace

std::vector<CleanHistory> clean(const History& history, std::size_t length, const std::vector<std::size_t>& shut,
                                std::span<const ItemFacts> facts, std::span<const Correction> corrections) {
  const std::size_t count = history.items.size();
  std::vector<Corrections> byItem(count);
  for (const Correction& correction : corrections) byItem[correction.item].push_back(&correction);

  std::vector<CleanHistory> items;
  std::vector<Sold> sales;
  items.reserve(count);
  for (std::size_t index = 0; index < count; ++index) {
    const Sold outOfStock = index < history.outOfStock.size() ? Sold(history.outOfStock[index]) : Sold();
    items.push_back(withKnownGaps(Sold(history.items[index]).first(length), outOfStock, shut, byItem[index]));
    sales.emplace_back(items.back().sales);
  }
  const std::vector<std::vector<std::size_t>> bulk = bulkSales(sales, history.calendar);
  const bool slowRange = isSlowRange(items, history.calendar.weeks(52));
  for (std::size_t index = 0; index < count; ++index) {
    for (const std::size_t time : bulk[index]) adjust(items[index], byItem[index], Reason::bulkSale, time, NAN);
    readSilences(items[index], byItem[index], history.calendar, facts[index], slowRange);
  }

  // Items borrow from the others' own histories, so that the order of the corrections does not matter.
  std::vector<CleanHistory> lenders;
  for (const Correction& one : corrections)
    lenders.push_back(one.kind == Kind::borrow ? items[one.like] : CleanHistory());
  for (std::size_t index = 0; index < corrections.size(); ++index) {
    const Correction& one = corrections[index];
    if (one.kind == Kind::borrow) borrow(items[one.item], lenders[index], one.factor);
  }
  for (std::size_t index = 0; index < count; ++index) {
    if (says(byItem[index], Kind::dead)) items[index].state = State::dead;
    summarise(items[index], history.calendar);
  }
  return items;
}

}  // namespace lotwise::forecast
