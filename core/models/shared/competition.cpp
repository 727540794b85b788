#include "models/shared/competition.hpp"

#include <numeric>

#include "scenario/series.hpp"

namespace lotwise::shared {
namespace {

constexpr std::size_t kMostRivals = 6;
constexpr int kBidPoints = 17;

class Bidding {
 public:
  Bidding(allocate::Items& items, const allocate::PerLimit& prices, std::size_t limit, std::vector<std::size_t> rivals)
      : items_(items), prices_(prices), limit_(limit), rivals_(std::move(rivals)) {}

  /** High enough to show the items giving way. It follows the limit's own price only where that is higher still. */
  double topPrice() {
    const double free = totalAt(0);
    if (!(free > 0)) return 1;
    const double half = priceWhere(0.5 * free, prices_[limit_] > 0 ? prices_[limit_] : 1);
    const bool allLeave = totalAt(6 * half) <= 1e-3 * free;
    return std::max(allLeave ? 1.05 * priceWhere(1e-3 * free, half) : half, 1.25 * prices_[limit_]);
  }

  Json curveOf(std::size_t item, double top) {
    Series series{"use", "worth"};
    Bid last = bidAt(item, 0);
    const double step = last.use / 25;
    series.add({last.use, last.price});
    for (const double price : pointsThrough({top / kBidPoints, top}, {prices_[limit_]}, kBidPoints)) {
      if (last.use == 0) break;
      const Bid next = bidAt(item, price);
      trace(series, item, {last, next}, step, 7);
      last = next;
    }
    return series.take();
  }

 private:
  struct Bid {
    double price;
    double use;
  };

  Bid bidAt(std::size_t item, double price) {
    allocate::PerLimit prices = prices_;
    prices[limit_] = price;
    return {price, items_.best(item, prices, items_.domain(item), NAN).use[limit_]};
  }

  double totalAt(double price) {
    double total = 0;
    for (const std::size_t item : rivals_) total += bidAt(item, price).use;
    return total;
  }

  /** Roughly the least price that brings the total use down to `use`; `guess` if none does. */
  double priceWhere(double use, double guess) {
    double high = guess;
    for (int count = 0; totalAt(high) > use; ++count, high *= 4) {
      if (count == 20) return guess;
    }
    for (int count = 0; count < 20 && totalAt(high / 4) <= use; ++count) high /= 4;
    Range bracket{high / 4, high};
    for (int count = 0; count < 6; ++count) {
      (totalAt(bracket.middle()) > use ? bracket.low : bracket.high) = bracket.middle();
    }
    return bracket.high;
  }

  /** Halves the span wherever use falls by more than `step`, so that plateaus and jumps are drawn as they are. */
  void trace(Series& series, std::size_t item, std::array<Bid, 2> span, double step, int depth) {
    const auto [low, high] = span;
    if (low.use == 0) return;
    if (depth == 0 || low.use - high.use <= step) return series.add({high.use, high.price});
    const Bid middle = bidAt(item, (low.price + high.price) / 2);
    trace(series, item, {low, middle}, step, depth - 1);
    trace(series, item, {middle, high}, step, depth - 1);
  }

  allocate::Items& items_;
  allocate::PerLimit prices_;
  std::size_t limit_;
  std::vector<std::size_t> rivals_;
};

}  // namespace

Json competition(allocate::Items& items, const Limits& limits, const allocate::PerLimit& prices, std::size_t chosen,
                 const std::function<allocate::PerLimit(std::size_t)>& planned) {
  std::vector<std::size_t> rivals(std::min(items.size(), kMostRivals));
  std::iota(rivals.begin(), rivals.end(), 0);
  rivals.back() = std::max(rivals.back(), chosen);
  Json list = Json::array();
  for (std::size_t k = 0; k < allocate::kLimits; ++k) {
    if (!limits.reported(k)) continue;
    Bidding bidding(items, prices, k, rivals);
    const double top = bidding.topPrice();
    Json curves = Json::array();
    for (const std::size_t item : rivals) {
      Json& curve = curves.emplace_back(bidding.curveOf(item, top));
      curve["item"] = item;
      curve["planned"] = planned(item)[k];
    }
    list.push_back({{"name", limits.names[k]}, {"price", prices[k]}, {"items", curves}});
  }
  return {{"limits", list}};
}

Field competitionCurve() {
  using namespace output;
  const Field rival = field::group("rival", "", "", {value("item"), value("planned"), points("use"), points("worth")});
  const Field limit =
      field::group("limit", "", "", {words("name", "Limit"), value("price"), listOf("items", "Items", rival)});
  return curve("competition", Picks::item,
               "For each limit and up to six items: what one more unit of the limit is worth to the item, against its "
               "use. `price` is the shadow price with no rounding to packs or whole units.",
               {listOf("limits", "Limits", limit)});
}

}  // namespace lotwise::shared
