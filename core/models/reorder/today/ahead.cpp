// One item's stock from today until a little after the next order would arrive, with each delivery.

#include "models/reorder/today/order.hpp"
#include "scenario/series.hpp"

namespace lotwise::reorder {
namespace {

// The band holds the stock with a chance of 90%.
constexpr double kBandTail = 0.05;

/** Stock that follows one course of cumulative demand. */
class Course {
 public:
  Course(double stock, bool lost) : stock_(stock), lost_(lost) {}

  double stock() const { return stock_; }
  void receive(double quantity) { stock_ += quantity; }
  void sellUpTo(double total) {
    const double sold = std::max(0.0, total - sold_);
    stock_ -= lost_ ? Range{0, sold}.clamp(stock_) : sold;
    sold_ += sold;
  }

 private:
  double stock_;
  bool lost_;
  double sold_ = 0;
};

struct Delivery {
  double time;
  double quantity;
  bool today;
};

std::vector<Delivery> deliveriesOf(const Situation& situation, double order) {
  std::vector<Delivery> deliveries;
  for (const OpenOrder& open : situation.arrivals()) deliveries.push_back({open.dueIn, open.quantity, false});
  const auto later = [&](const Delivery& delivery) { return delivery.time > situation.leadTime; };
  if (order > 0) {
    deliveries.insert(std::find_if(deliveries.begin(), deliveries.end(), later), {situation.leadTime, order, true});
  }
  return deliveries;
}

}  // namespace

Json stockAhead(const Scenario& scenario, const Plan& plan, const CurveRequest& request, Messages& messages) {
  const Situation& situation = scenario.situations[request.item];
  if (!situation.counted()) {
    messages.aboutItem(Level::error, "nothing-to-draw", request.item, "onHand", "its stock on hand is not given.");
    return {};
  }
  const std::vector<Delivery> deliveries =
      deliveriesOf(situation, orderToday(scenario, plan).lines[request.item].order);
  const double end = situation.leadTime + (situation.cycle < kInfinity ? 1.5 * situation.cycle : 1);
  std::vector<double> marks = situation.outlook.changesBefore(end);
  marks.push_back(situation.runsOutIn());
  for (const Delivery& delivery : deliveries) marks.push_back(delivery.time);

  const Course start(situation.available, scenario.unmetDemand == UnmetDemand::lost);
  Course mean = start;
  Course low = start;
  Course high = start;
  Course withoutOrder = start;
  Series series{"time", "stock", "low", "high", "withoutOrder"};
  Series shown{"time", "quantity", "today"};
  auto next = deliveries.begin();
  for (const double time : pointsThrough({0, end}, marks)) {
    const auto addPoint = [&] { series.add({time, mean.stock(), low.stock(), high.stock(), withoutOrder.stock()}); };
    const Span demand = situation.usualDemand.over(situation.outlook.over({0, time}));
    mean.sellUpTo(demand.mean());
    withoutOrder.sellUpTo(demand.mean());
    low.sellUpTo(std::max(demand.mean(), demand.quantile(1 - kBandTail)));
    high.sellUpTo(std::min(demand.mean(), demand.quantile(kBandTail)));
    addPoint();
    for (; next != deliveries.end() && next->time <= time; ++next) {
      for (Course* course : {&mean, &low, &high}) course->receive(next->quantity);
      if (!next->today) withoutOrder.receive(next->quantity);
      shown.add({time, next->quantity, next->today ? 1.0 : 0.0});
      addPoint();
    }
  }
  Json data = series.take();
  data["deliveries"] = shown.take();
  return data;
}

}  // namespace lotwise::reorder
