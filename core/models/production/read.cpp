#include "models/production/production.hpp"
#include "models/shared/fields.hpp"

namespace lotwise::production {
namespace {

/** `direction` is -1 for the laws whose exponent is written as a fall. */
Law readLaw(const Record& law, double direction) {
  if (!law.isObject()) return {law.number()};
  return {law.numberOr("base", 0), law.number("scale"), direction * law.number("exponent")};
}

void checkProcess(const Record& record, const Process& process) {
  if (process.setupCost == 0) record.refuse("setupCost", "setup cost is 0, but it must be above 0.", "out-of-range");
  if (process.rate <= process.baseDemand) {
    record.refuse("productionRate", "production rate is " + format(process.rate) +
                                        ", but it must be above the base demand, " + format(process.baseDemand) + ".");
  } else if (std::isinf(process.rate + process.price + process.setupCost + process.drain.display +
                        process.drain.decayScale)) {
    record.refuse("quality", "at this quality, one of the laws gives a number too large to calculate with.",
                  "overflow");
  }
}

Item readItem(const Record& record, bool shortages) {
  const Record decay = record["decay"];
  Item item{
      record.number("quality"),
      readLaw(record["productionRate"], -1),
      readLaw(record["unitCost"], -1),
      readLaw(record["setupCost"], 1),
      readLaw(record["demand"], 1),
      decay ? Law{0, decay.number("qualityScale") * decay.number("scale"), -decay.number("qualityExponent")} : Law{},
      decay.numberOr("shape", 1),
      record.number("markup"),
      record.number("holdingCost"),
      record.numberOr("shortageCost", 0),
      shortages ? record.number("backlogFraction") : 0,
      record.number("space"),
      record.number("weight")};
  if (const Record goal = record["goal"]) {
    goal.needsOrder("worst", "best");
    item.goal = {fuzzy::Sense::more, goal.number("best"), goal.number("worst")};
  }
  if (shortages && !record.has("shortageCost")) {
    record.refuse("shortageCost", "shortage cost (shortageCost) is missing, but shortages are allowed.", "missing");
  } else if (item.backlogFraction > 0 && item.shortageCost == 0) {
    record.mustBe("shortageCost", "above 0, or an endless shortage would be best");
  }
  if (item.quality > 0) checkProcess(record, item.at(item.quality));
  return item;
}

Decision readDecision(const Record& row, const Item& item, bool shortages) {
  if (!row.flag("made", true)) return {};
  // A result gives a run that never stops as made, with null times.
  if (row.flag("neverStops") || (row.flag("made") && !row.has("runEnd"))) {
    if (item.at(item.quality).drain.finalRate() == 0)
      row.refuse("runEnd", "it needs a run's end, or its stock grows for ever.");
    return {true, kInfinity};
  }
  if (!row.has("runEnd"))
    row.refuse("runEnd", "the run's end (runEnd) is missing for an item that is made.", "missing");
  Decision decision{true, row.number("runEnd")};
  if (shortages && row.has("cycleTime")) decision.cycleTime = row.number("cycleTime");
  if (decision.runEnd == 0 && !(decision.cycleTime.value_or(item.backlogFraction) > 0)) return {};
  return decision;
}

}  // namespace

Scenario Parts::read(const Record& record) {
  const bool shortages = record.flag("shortages");
  Scenario scenario{shared::readEach(record["items"], [&](const Record& item) { return readItem(item, shortages); }),
                    shortages, record.choice<Method>("method"), record["limits"].numberOr("space", kInfinity)};
  const std::vector<Item>& items = scenario.items;
  if (scenario.method != Method::total && items.size() > kMostGradedItems) {
    record.refuse("items",
                  "there are " + format(items.size()) + " items, but the " + nameOf(scenario.method) +
                      " method takes at most " + format(kMostGradedItems) + ". Use the best total instead.",
                  "too-large");
  }
  const bool weightless = std::all_of(items.begin(), items.end(), [](const Item& item) { return item.weight == 0; });
  if (scenario.method == Method::weighted && !items.empty() && weightless) {
    record["items"].elements().front().mustBe("weight", "above 0 for at least one item");
  }
  return scenario;
}

Plan Parts::readPlan(const Scenario& scenario, const Record& plan) {
  std::size_t index = 0;
  return shared::readEach(
      plan["items"], [&](const Record& row) { return readDecision(row, scenario.items[index++], scenario.shortages); });
}

}  // namespace lotwise::production
