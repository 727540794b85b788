#include "forecast/bulk_sales.hpp"

#include <array>

#include "numerics/range.hpp"

namespace lotwise::forecast {
namespace {

// A bulk sale is this many times the largest ordinary sale, and this many standard deviations above their mean.
constexpr double kTimesTheLargest = 2.5;
constexpr double kDeviations = 8;
// More than this many are sales that keep coming. So is more than one in every dozen sales.
constexpr std::size_t kMostOneOffs = 3;
constexpr double kSalesForEachOneOff = 12;
constexpr double kFewestOrdinarySales = 5;

struct Sale {
  double amount = 0;
  std::size_t time = 0;
};

/** The few largest sales, if a wide gap lies between them and the rest. */
std::vector<std::size_t> outliersOf(Sold sold) {
  std::array<Sale, kMostOneOffs + 1> largest{};
  double sales = 0;
  for (std::size_t time = 0; time < sold.size(); ++time) {
    sales += sold[time] > 0 ? 1 : 0;
    if (!(sold[time] > largest.back().amount)) continue;
    std::size_t place = kMostOneOffs;
    for (; place > 0 && sold[time] > largest[place - 1].amount; --place) largest[place] = largest[place - 1];
    largest[place] = {sold[time], time};
  }
  for (std::size_t count = kMostOneOffs; count > 0; --count) {
    const double least = largest[count - 1].amount;
    const double ordinaryLargest = largest[count].amount;
    if (sales - count < std::max(kFewestOrdinarySales, kSalesForEachOneOff * (count - 1))) continue;
    if (least < kTimesTheLargest * ordinaryLargest) continue;
    Series ordinary;
    std::copy_if(sold.begin(), sold.end(), std::back_inserter(ordinary), [&](double a) { return a > 0 && a < least; });
    const Moments sizes(ordinary);
    // A few sales of one size, or of one unit each, do not show that the next cannot be several times as large.
    const double variance = sizes.variance + square(sizes.mean) * kFewestOrdinarySales / sizes.count;
    if (least < sizes.mean + kDeviations * std::sqrt(variance)) continue;
    std::vector<std::size_t> times;
    for (std::size_t rank = 0; rank < count; ++rank) times.push_back(largest[rank].time);
    std::sort(times.begin(), times.end());
    return times;
  }
  return {};
}

/** Whether another of the outliers came at the same time of another year. */
bool comesEachYear(std::size_t time, const std::vector<std::size_t>& outliers, const Calendar& calendar) {
  const double slack = std::max(0.5, 1.5 * calendar.year / 52);
  return calendar.seasons && std::any_of(outliers.begin(), outliers.end(), [&](std::size_t other) {
           const double apart = std::abs(static_cast<double>(other) - static_cast<double>(time));
           return apart > calendar.year / 2 && std::abs(std::remainder(apart, calendar.year)) <= slack;
         });
}

/** Outliers in a row at the end of the history may be the start of a lasting rise. */
bool beginsRise(const std::vector<std::size_t>& outliers, std::size_t length) {
  const std::size_t count = outliers.size();
  return count >= 2 && outliers[count - 1] == length - 1 && outliers[count - 2] == length - 2;
}

}  // namespace

std::vector<std::vector<std::size_t>> bulkSales(const std::vector<Sold>& items, const Calendar& calendar) {
  const std::size_t length = items.front().size();
  std::vector<std::vector<std::size_t>> found;
  Series itemsByPeriod(length, 0);
  double byChance = 0;
  for (const Sold sold : items) {
    for (const std::size_t time : found.emplace_back(outliersOf(sold))) {
      itemsByPeriod[time] += 1;
      byChance += 1.0 / static_cast<double>(length);
    }
  }
  // A peak that many items share is a season, if the history is long enough for it to be planned as one.
  const bool seasonal = calendar.seasons && static_cast<double>(length) >= 0.95 * calendar.year;
  const double shared = seasonal ? 2.5 + 3 * byChance + 4 * std::sqrt(byChance) : kInfinity;
  for (std::vector<std::size_t>& times : found) {
    const std::vector<std::size_t> outliers = times;
    std::erase_if(times, [&](std::size_t time) {
      return itemsByPeriod[time] > shared || comesEachYear(time, outliers, calendar) ||
             (time + 2 >= length && beginsRise(outliers, length));
    });
  }
  return found;
}

}  // namespace lotwise::forecast
