#include "forecast/shut.hpp"

#include "numerics/range.hpp"

namespace lotwise::forecast {
namespace {

// A shop that is shut may still book a stray sale or two.
constexpr double kStraySellers = 0.03;
constexpr double kFewestSellers = 3;
constexpr std::size_t kComparedEachSide = 6;
// A longer closure is more likely to be the shop's off season.
constexpr double kLongestClosureWeeks = 4;

/** The number of items that sold anything in each period. NaN where no item has a record. */
Series sellersByPeriod(const History& history, std::size_t length) {
  Series sellers(length, 0);
  std::vector<char> recorded(length, 0);
  for (const Series& sold : history.items) {
    for (std::size_t time = 0; time < length; ++time) {
      sellers[time] += sold[time] > 0 ? 1 : 0;
      recorded[time] |= static_cast<char>(!std::isnan(sold[time]));
    }
  }
  for (std::size_t time = 0; time < length; ++time) sellers[time] = recorded[time] ? sellers[time] : NAN;
  return sellers;
}

/** Compares a period with the same weekday of the weeks around it. */
bool isFarBelowNeighbours(const Series& sellers, std::size_t time, std::size_t week) {
  Series open;
  double compared = 0;
  const std::size_t reach = kComparedEachSide * week;
  for (std::size_t other = time > reach ? time - reach : time % week; other <= time + reach; other += week) {
    if (other == time || other >= sellers.size() || std::isnan(sellers[other])) continue;
    compared += 1;
    if (sellers[time] <= kStraySellers * sellers[other] && sellers[other] > 0) open.push_back(sellers[other]);
  }
  const Moments usual(open);
  return usual.count >= std::max(3.0, compared / 2) && usual.mean >= kFewestSellers &&
         square(usual.mean) >= 9 * usual.variance;
}

}  // namespace

std::vector<std::size_t> shutPeriods(const History& history, std::size_t length) {
  const Series sellers = sellersByPeriod(history, length);
  const double mostStray = kStraySellers * static_cast<double>(history.items.size());
  const std::size_t longest = history.calendar.weeks(kLongestClosureWeeks);
  std::vector<std::size_t> shut;
  for (std::size_t from = 0, end = 0; from < length; from = end + 1) {
    std::size_t empty = 0;
    for (end = from; end < length && sellers[end] <= mostStray; ++end) empty += sellers[end] == 0 ? 1 : 0;
    for (std::size_t time = from; time < end && empty <= longest; ++time) {
      if (isFarBelowNeighbours(sellers, time, history.calendar.week)) shut.push_back(time);
    }
  }
  return shut;
}

}  // namespace lotwise::forecast
