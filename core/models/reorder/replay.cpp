#include "models/reorder/replay.hpp"

#include <deque>

#include "models/reorder/policies.hpp"
#include "models/reorder/remarks.hpp"
#include "models/reorder/textbook.hpp"
#include "models/reorder/today/suggestion.hpp"
#include "sales/history.hpp"

namespace lotwise::reorder {
namespace {

constexpr double kShortestReview = 1.0 / 64;

struct Served {
  double sold = 0;
  double met = 0;
  double stock = 0;
};

/** So that 14 days are 2 weeks exactly, and a delivery is not late by a rounding. */
double inPeriods(double time, double period) {
  const double periods = time / period;
  return std::abs(periods - std::round(periods)) < 1e-6 ? std::round(periods) : periods;
}

/**
 * Time counts periods from `cut`. The run begins one lead time before, at the plan's full position. Orders are placed
 * at a period's start, sales are spread evenly over it, and stock is the mean of opening and closing.
 */
Served serve(const Item& item, const Policy& policy, sales::Sold sold, std::size_t cut, double period) {
  const double lead = inPeriods(item.leadTime, period);
  const double interval = item.periodic() ? std::max(inPeriods(item.reviewPeriod, period), kShortestReview) : 1;
  double net = policy.level + policy.quantity;
  double position = net;
  double time = -std::min<double>(lead, cut);
  const double firstReview = std::ceil(time);
  double reviews = 0;
  std::deque<std::pair<double, double>> due;
  Served served;
  double recorded = 0;
  while (time < sold.size() - cut) {
    if (time >= firstReview + reviews * interval) {
      const double order = standingOrder(item, policy, position);
      if (order > 0) due.emplace_back(time + lead, order);
      position += order;
      reviews += 1;
    }
    for (; !due.empty() && due.front().first <= time; due.pop_front()) net += due.front().second;
    const double next =
        std::min({std::floor(time) + 1, firstReview + reviews * interval, due.empty() ? kInfinity : due.front().first});
    const double rate = sold[static_cast<std::size_t>(cut + std::floor(time))];
    const double amount = std::isnan(rate) ? 0 : rate * (next - time);
    if (time >= 0 && !std::isnan(rate)) {
      served.sold += amount;
      served.met += Range{0, amount}.clamp(net);
      served.stock += (next - time) * (std::max(net, 0.0) + std::max(net - amount, 0.0)) / 2;
      recorded += next - time;
    }
    net -= amount;
    position -= amount;
    time = next;
  }
  if (recorded > 0) served.stock /= recorded;
  return served;
}

Item withPlainDemand(Item item, Kind kind, const sales::Moments& plain, double period) {
  const double leadSpread = item.idle() ? 0 : item.demand.leadVariance / square(item.demand.mean);
  item.demand = {kind, plain.mean / period, plain.variance / period, leadSpread * square(plain.mean / period)};
  return item;
}

Policy spreadsheetPolicy(Item item, double aim) {
  if (item.idle()) return {0, 0};
  item.minCycleService = Range{0.5, 0.9999}.clamp(item.minCycleService > 0 ? item.minCycleService : aim);
  item.minFillRate = item.backorderCost = item.shortageCost = 0;
  item.whole = true;
  return zRule(item, 0).policy;
}

Policy plainPolicy(Item item, double overallTarget) {
  const Grid grid = item.rule.grid ? item.rule.grid : Grid(1);
  const Range lots = grid.admittedBy(item.rule.bounds);
  const bool countable = item.periodic() || (Grid(1).holds(grid.step()) && lots.high >= std::max(lots.low, 1.0));
  if (countable && item.demand.mean * item.exposure() < 1e9) {
    item.whole = true;
    item.rule.grid = grid;
  } else {
    item.demand.kind = Kind::gamma;
  }
  item.minFillRate = std::min(std::max(item.minFillRate, overallTarget), 0.9999);
  item.minCycleService = std::min(item.minCycleService, 0.9999);
  const std::vector<Item> alone{item};
  Policies policies(alone);
  return policies.policyOf(0, policies.best(0, {}, policies.domain(0), NAN));
}

/** One way of planning, over all the items. */
struct Contender {
  std::string_view key;
  Served total;
  double stockValue = 0;

  void add(Rows& rows, const Item& item, const Policy& policy, const Served& served) {
    total.sold += item.weight * served.sold;
    total.met += item.weight * served.met;
    total.stock += served.stock;
    stockValue += item.unitCost * served.stock;
    rows.addIn(key, "level", policy.level);
    rows.addIn(key, "fillRate", served.sold > 0 ? served.met / served.sold : 1);
    rows.addIn(key, "averageStock", served.stock);
  }
  double fillRate() const { return total.sold > 0 ? total.met / total.sold : 1; }
  Json toJson() const { return {{"fillRate", fillRate()}, {"averageStock", total.stock}, {"stockValue", stockValue}}; }
};

Answer compare(const Scenario& scenario, const Plan& plan, const sales::History& history, std::size_t cut,
               Messages& messages) {
  const double overall = scenario.minOverallFillRate.value_or(0);
  std::array<Contender, 3> contenders{{{"plan"}, {"spreadsheet"}, {"plainFit"}}};
  Rows rows(plan.size());
  double aimed = 0;
  for (std::size_t index = 0; index < plan.size(); ++index) {
    const Item& item = scenario.items[index];
    const sales::Sold sold = history.items[index];
    const sales::Moments earlier(sold.first(cut));
    const double target = std::max(item.minFillRate, overall);
    const double aim = target > 0 ? target : 1 - item.outcomeOf(plan[index]).unmet;
    const Item normal = withPlainDemand(item, Kind::normal, earlier, history.period);
    const Item counted = withPlainDemand(item, Kind::negativeBinomial, earlier, history.period);
    const Served served = serve(item, plan[index], sold, cut, history.period);
    rows.startRow();
    rows.add("sold", served.sold);
    rows.add("aim", aim);
    aimed += item.weight * served.sold * aim;
    contenders[0].add(rows, item, plan[index], served);
    const Policy rule = spreadsheetPolicy(normal, aim);
    contenders[1].add(rows, item, rule, serve(normal, rule, sold, cut, history.period));
    const Policy plain = plainPolicy(counted, overall);
    contenders[2].add(rows, item, plain, serve(counted, plain, sold, cut, history.period));
  }

  const double sold = contenders[0].total.sold;
  const double aim = sold > 0 ? aimed / sold : 1;
  const bool missed = contenders[0].fillRate() < aim - 5e-5;
  if (sold == 0)
    messages.add(Level::warning, "nothing-sold", "periods", "Nothing was sold in the periods that are replayed.");
  if (missed) {
    messages.add(Level::warning, "aim-missed", "",
                 "The aim was missed: the plan would have met " + percent(contenders[0].fillRate()) +
                     " of demand from stock, against an aim of " + percent(aim) + ".");
  }
  Json body{{"periods", history.length() - cut}, {"sold", rows.total("sold")}, {"aim", aim}, {"missed", missed}};
  for (const Contender& contender : contenders) body[std::string(contender.key)] = contender.toJson();
  return {Status::evaluated, std::move(body), std::move(rows)};
}

}  // namespace

Answer replay(const Model& model, Node call, Messages& messages) {
  Input input(model, call, messages);
  const Scenario scenario = Parts::read(input);
  if (!messages.hasErrors()) input.checkPlan();
  if (messages.hasErrors()) return {};
  const Plan plan = Parts::readPlan(scenario, input);
  const std::optional<sales::History> history = sales::readHistory(call["sales"], messages);
  if (!history) return {};
  const double periods = call["periods"].is(Type::number) ? call["periods"].number() : 0;
  if (history->items.size() != plan.size() || !(periods >= 1 && periods < history->length())) {
    messages.add(Level::error, "conflict", "sales",
                 "The sales must have a row for each item, and more periods than are replayed.");
    return {};
  }
  return compare(scenario, plan, *history, history->length() - static_cast<std::size_t>(periods), messages);
}

}  // namespace lotwise::reorder
