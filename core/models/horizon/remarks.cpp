#include "models/horizon/remarks.hpp"

#include "models/horizon/counts.hpp"
#include "models/horizon/goals.hpp"
#include "models/horizon/rules.hpp"

namespace lotwise::horizon {
namespace {

std::string cyclesInWords(double count) { return format(count) + (count == 1 ? " cycle" : " cycles"); }

void warnOfCheapLosses(const Season& season, Messages& messages) {
  const double price = season.priceAt(season.lead().high);
  if ((season.backlogFraction == 1 && season.end != End::lost) || season.lostSaleCost >= price * (1 - 1e-12)) return;
  messages.add(Level::warning, "lost-sales-look-cheap", "lostSaleCost",
               "A lost sale costs " + format(season.lostSaleCost) + ", less than the " + format(price) +
                   " that its unit costs to buy, so losing sales looks cheap. Include the revenue that is lost.");
}

void warnOfStraying(const Season& season, const Schedule& schedule, Messages& messages) {
  const Range lead = season.lead();
  const Range lasts{lengthOf(season, schedule, lead.low), lengthOf(season, schedule, lead.high)};
  const Range wanted = season.horizon;
  const auto strays = [](double length, double aim) { return std::abs(length - aim) > (0.1 + 1e-12) * aim; };
  if (lead.isPoint() || (!strays(lasts.low, wanted.low) && !strays(lasts.high, wanted.high))) return;
  messages.add(Level::warning, "season-strays", season.cycles ? "cycles" : "leadTime",
               "With " + cyclesInWords(schedule.size()) + " the season lasts " + format(lasts.low) +
                   " at the short lead time and " + format(lasts.high) + " at the long one, against the " +
                   format(wanted.low) + (wanted.isPoint() ? "" : " to " + format(wanted.high)) +
                   " asked for. So the low and the high cost cover very different demand. Fewer cycles, or a narrower "
                   "lead time, bring them closer.");
}

void warnOfEmptyOrders(const Season& season, const Schedule& schedule, const Json& orders, Messages& messages) {
  const double rounding = 1e-10 * season.demand.total(season.horizon.middle());
  std::vector<std::size_t> empty;
  for (std::size_t index = 0; index < orders.size(); ++index) {
    const double paid = index == schedule.size() ? season.closingOrderCost : season.orderCost;
    if (paid > 0 && std::abs(orders[index]["size"].get<double>()) <= rounding) empty.push_back(index);
  }
  if (empty.empty()) return;
  if (empty[0] == schedule.size()) {
    return messages.add(
        Level::warning, "empty-order", "end",
        "The closing order costs " + format(season.closingOrderCost) +
            " and brings no units, since no backlog is left. End the season as stock runs out instead.");
  }
  const bool opening = empty.size() == 1 && empty[0] == 0 && season.start == Start::stock;
  messages.add(
      Level::warning, "empty-order", opening ? "start" : "cycles",
      "Order " + format(empty[0] + 1) + " costs " + format(season.orderCost) + " and brings no units" +
          (empty.size() > 1 ? ", like " + format(empty.size() - 1) + " more. " : ". ") +
          (opening ? "Start the season short instead." : "Check the number of cycles, and the lost sale cost."));
}

/** The nearest other count of equal cycles that keeps the three costs acceptable. */
std::optional<int> countReachingGoals(const Season& season, int chosen) {
  const int most = mostCycles(season);
  for (int distance = 1; distance < kMostCycles; ++distance) {
    for (const int count : {chosen - distance, chosen + distance}) {
      if (count < 1 || count > most) continue;
      const EqualCycles equal(season, count);
      if (!equal.spans().empty() && CostGoals(season, equal).reachable()) return count;
    }
  }
  return {};
}

}  // namespace

void warnOfPlan(const Season& season, const Schedule& schedule, const Json& orders, Messages& messages) {
  warnOfCheapLosses(season, messages);
  warnOfStraying(season, schedule, messages);
  warnOfEmptyOrders(season, schedule, orders, messages);
}

std::string describeStretch(const Season& season, double count, double length, double time) {
  return "with " + cyclesInWords(count) + " the long lead time stretches the season to " + format(length) +
         ", and demand falls to " + format(season.demand.at(time)) + " at time " + format(time);
}

Answer explainNoPlan(const Season& season, Messages& messages) {
  const double count = season.fixedCycles().value_or(1);
  const double longest = longestSeason(season, count);
  const double lead = season.lead().middle();
  Season anyTime = season;
  anyTime.situation = Situation::any;
  if (const std::optional<double> time = negativeDemandBy(season, longest)) {
    messages.add(
        Level::error, "negative-demand", "demand",
        "Even " + describeStretch(season, count, longest, *time) + ". Shorten the season, or narrow the lead time.");
  } else if (season.situation != Situation::any && !bestEqualCycles(anyTime).spans().empty()) {
    const int most = mostCycles(season);
    const bool cutShort = !season.fixedCycles() && most * lead < season.horizon.middle();
    messages.add(Level::error, "situation-out-of-reach", "situation",
                 "No schedule " + (cutShort ? "of up to " + cyclesInWords(most) + " " : "") +
                     "fills the season with every order placed " + nameOf(season.situation) +
                     (cutShort && most < kMostCycles ? ", and more would stretch it into negative demand" : "") +
                     ". Allow any situation, or change the number of cycles.");
  } else {
    messages.add(Level::error, "too-many-cycles", season.cycles ? "cycles" : "horizon",
                 "With " + cyclesInWords(count) + " the lead times alone take " +
                     format((count + season.extraLeadTimes()) * lead) + ", but the season lasts " +
                     format(season.horizon.middle()) + ".");
  }
  return {Status::infeasible};
}

void explainGoalsOutOfReach(const Season& season, int count, Messages& messages) {
  std::string text = "With " + cyclesInWords(count) +
                     ", no plan keeps all three costs within their worst acceptable values. The nearest plan is shown.";
  if (season.horizon.isPoint()) {
    const std::optional<int> other = countReachingGoals(season, count);
    text += other ? " A plan with " + cyclesInWords(*other) + " does: set the cycles to " + format(*other) + "."
                  : " No other number of equal cycles does either.";
  }
  messages.add(Level::error, "goal-out-of-reach", "goals", text);
}

}  // namespace lotwise::horizon
