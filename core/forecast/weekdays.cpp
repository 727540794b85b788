#include "forecast/weekdays.hpp"

#include <numeric>

#include "numerics/range.hpp"

namespace lotwise::forecast {
namespace {

constexpr double kHalfLifeWeeks = 20;
// A weekday with no sales at all and an index below this is one on which the item is never sold.
constexpr double kNeverSold = 0.05;

double sumOf(const Series& values) { return std::accumulate(values.begin(), values.end(), 0.0); }

/** Discounted sales by weekday over the weeks with no gap, divided by the dispersion so that they count like events. */
Series eventsByWeekday(const CleanHistory& item, std::size_t week) {
  const double fade = std::exp2(-1 / kHalfLifeWeeks);
  Series events(week, 0);
  double weight = 1 / item.dispersion;
  for (std::size_t end = item.sales.size(); end >= item.launch + week; end -= week, weight *= fade) {
    const Sold days = Sold(item.sales).subspan(end - week, week);
    if (std::isnan(std::accumulate(days.begin(), days.end(), 0.0))) continue;
    for (std::size_t day = 0, slot = end % week; day < week; ++day, slot = slot + 1 == week ? 0 : slot + 1)
      events[slot] += weight * days[day];
  }
  return events;
}

/** James and Stein's rule: the observed indices move toward `usual` by the share of their difference that is chance. */
Series shrunkToward(const Series& usual, const Series& events) {
  const double mean = sumOf(events) / static_cast<double>(events.size());
  if (!(mean > 0)) return usual;
  double chiSquare = 0;
  for (std::size_t day = 0; day < events.size(); ++day)
    chiSquare += square(events[day] - mean * usual[day]) / (mean * std::max(usual[day], kNeverSold));
  const double byChance = static_cast<double>(events.size()) - 1;
  const double credibility = chiSquare > byChance ? 1 - byChance / chiSquare : 0;
  Series indices(events.size());
  for (std::size_t day = 0; day < events.size(); ++day) {
    indices[day] = usual[day] + credibility * (events[day] / mean - usual[day]);
    if (events[day] == 0 && indices[day] < kNeverSold) indices[day] = 0;
  }
  const double scale = static_cast<double>(indices.size()) / sumOf(indices);
  for (double& index : indices) index *= scale;
  return indices;
}

}  // namespace

Weekdays::Weekdays(const std::vector<const CleanHistory*>& peers, std::size_t week) : shop_(week, 1) {
  if (week == 1) return;
  Series pooled(week, 0);
  for (const CleanHistory* peer : peers) {
    const Series events = eventsByWeekday(*peer, week);
    // However much an item sells, it counts for at most 200 events.
    const double vote = 1 / (1 + sumOf(events) / 200);
    for (std::size_t day = 0; day < week; ++day) pooled[day] += vote * events[day];
  }
  shop_ = shrunkToward(shop_, pooled);
}

Series Weekdays::indicesOf(const CleanHistory& item) const {
  return shop_.size() == 1 ? shop_ : shrunkToward(shop_, eventsByWeekday(item, shop_.size()));
}

}  // namespace lotwise::forecast
