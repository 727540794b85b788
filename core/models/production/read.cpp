#include "models/production/production.hpp"
#include "models/shared/fields.hpp"

namespace lotwise::production {
namespace {

/** A number, or a law in the quality or the rate. */
struct LawColumns {
  const Column& plain;
  /** -1 for the laws whose exponent is written as a fall. */
  double direction;
  const Column* base = &plain["base"];
  const Column& scale = plain["scale"];
  const Column& exponent = plain["exponent"];

  Law at(std::size_t row) const {
    if (!plain.isObject(row)) return {plain.number(row)};
    return {base ? base->numberOr(row, 0) : 0, scale.number(row), direction * exponent.number(row)};
  }
};

struct ItemColumns {
  const Column& items;
  bool shortages;
  LawColumns productionRate{items["productionRate"], -1, nullptr};
  LawColumns unitCost{items["unitCost"], -1};
  LawColumns setupCost{items["setupCost"], 1};
  LawColumns demand{items["demand"], 1};
  const Column& quality = items["quality"];
  const Column& decay = items["decay"];
  const Column& decayScale = decay["scale"];
  const Column& decayShape = decay["shape"];
  const Column& qualityScale = decay["qualityScale"];
  const Column& qualityExponent = decay["qualityExponent"];
  const Column& markup = items["markup"];
  const Column& holdingCost = items["holdingCost"];
  const Column& shortageCost = items["shortageCost"];
  const Column& backlogFraction = items["backlogFraction"];
  const Column& space = items["space"];
  const Column& weight = items["weight"];
  const Column& goal = items["goal"];
  const Column& worst = goal["worst"];
  const Column& best = goal["best"];

  void checkProcess(std::size_t row, const Process& process) const {
    if (process.setupCost == 0) setupCost.plain.refuse(row, "setup cost is 0, but it must be above 0.", "out-of-range");
    if (process.rate <= process.baseDemand) {
      productionRate.plain.refuse(row, "production rate is " + format(process.rate) +
                                           ", but it must be above the base demand, " + format(process.baseDemand) +
                                           ".");
    } else if (std::isinf(process.rate + process.price + process.setupCost + process.drain.display +
                          process.drain.decayScale)) {
      quality.refuse(row, "at this quality, one of the laws gives a number too large to calculate with.", "overflow");
    }
  }

  Item operator()(std::size_t row) const {
    Item item{quality.number(row),
              productionRate.at(row),
              unitCost.at(row),
              setupCost.at(row),
              demand.at(row),
              decay.has(row) ? Law{0, qualityScale.number(row) * decayScale.number(row), -qualityExponent.number(row)}
                             : Law{},
              decayShape.numberOr(row, 1),
              markup.number(row),
              holdingCost.number(row),
              shortageCost.numberOr(row, 0),
              shortages ? backlogFraction.number(row) : 0,
              space.number(row),
              weight.number(row)};
    if (goal.has(row)) {
      best.needsAtLeast(row, worst);
      item.goal = {fuzzy::Sense::more, best.number(row), worst.number(row)};
    }
    if (shortages && !shortageCost.has(row)) {
      shortageCost.refuse(row, "shortage cost (shortageCost) is missing, but shortages are allowed.", "missing");
    } else if (item.backlogFraction > 0 && item.shortageCost == 0) {
      shortageCost.mustBe(row, "above 0, or an endless shortage would be best");
    }
    if (item.quality > 0) checkProcess(row, item.at(item.quality));
    return item;
  }
};

struct PlanColumns {
  const Scenario& scenario;
  const Column& rows;
  const Column& made = rows["made"];
  const Column& neverStops = rows["neverStops"];
  const Column& runEnd = rows["runEnd"];
  const Column& cycleTime = rows["cycleTime"];

  Decision operator()(std::size_t row) const {
    const Item& item = scenario.items[row];
    if (!made.flag(row, true)) return {};
    // A result gives a run that never stops as made, with null times.
    if (neverStops.flag(row) || (made.flag(row) && !runEnd.has(row))) {
      if (item.at(item.quality).drain.finalRate() == 0)
        runEnd.refuse(row, "it needs a run's end, or its stock grows for ever.");
      return {true, kInfinity};
    }
    if (!runEnd.has(row)) runEnd.refuse(row, "the run's end (runEnd) is missing for an item that is made.", "missing");
    Decision decision{true, runEnd.number(row)};
    if (scenario.shortages && cycleTime.has(row)) decision.cycleTime = cycleTime.number(row);
    if (decision.runEnd == 0 && !(decision.cycleTime.value_or(item.backlogFraction) > 0)) return {};
    return decision;
  }
};

}  // namespace

Scenario Parts::read(const Input& input) {
  const Record record = input.scenario();
  const bool shortages = record.flag("shortages");
  Scenario scenario{shared::readEach(input.items(), ItemColumns{input.items(), shortages}), shortages,
                    record.choice<Method>("method"), record["limits"].numberOr("space", kInfinity)};
  const std::vector<Item>& items = scenario.items;
  if (scenario.method != Method::total && items.size() > kMostGradedItems) {
    record.refuse("items",
                  "there are " + format(items.size()) + " items, but the " + nameOf(scenario.method) +
                      " method takes at most " + format(kMostGradedItems) + ". Use the best total instead.",
                  "too-large");
  }
  const bool weightless = std::all_of(items.begin(), items.end(), [](const Item& item) { return item.weight == 0; });
  if (scenario.method == Method::weighted && !items.empty() && weightless) {
    input.items()["weight"].mustBe(0, "above 0 for at least one item");
  }
  return scenario;
}

Plan Parts::readPlan(const Scenario& scenario, const Input& input) {
  return shared::readEach(input.planItems(), PlanColumns{scenario, input.planItems()});
}

}  // namespace lotwise::production
