#include "estimate/estimate.hpp"

#include <array>

#include "estimate/demand.hpp"
#include "estimate/read.hpp"
#include "estimate/remarks.hpp"

namespace lotwise::estimate {
namespace {

Json adjustmentJson(std::size_t item, const forecast::Adjustment& made) {
  static constexpr std::array kReasons{"bulk-sale", "out-of-stock", "silent", "promotion"};
  using Reason = forecast::Adjustment::Reason;
  const bool leftOut = made.reason == Reason::bulkSale || made.reason == Reason::promotion;
  return {{"item", item},
          {"from", made.from},
          {"to", made.to},
          {"action", leftOut ? "left-out" : "filled-in"},
          {"reason", kReasons[static_cast<std::size_t>(made.reason)]},
          {"recorded", made.recorded},
          {"used", made.used}};
}

Answer answerOf(const forecast::Forecasts& forecasts, const forecast::History& history, std::string_view chosenKind) {
  static constexpr std::array kStates{"selling", "new", "dead", "out-of-season", "no-figures"};
  Rows rows(forecasts.items.size());
  Json kinds = Json::array();
  Json patterns = Json::array();
  Json states = Json::array();
  Json adjustments = Json::array();
  for (std::size_t index = 0; index < forecasts.items.size(); ++index) {
    const forecast::ItemForecast& item = forecasts.items[index];
    const Demand demand = demandOf(item, history.period, chosenKind);
    std::vector<double> ahead(item.periods, item.mean);
    for (std::size_t step = 0; step < ahead.size() && !item.outlook.empty(); ++step) ahead[step] *= item.outlook[step];
    rows.startRow();
    rows.add("mean", demand.mean);
    rows.addIf(!std::isnan(demand.sd), "sd", demand.sd);
    rows.addList("outlook", demand.outlook);
    rows.add("soldLastYear", soldLastYear(history, index, history.length()));
    rows.addList("forecastMean", ahead);
    rows.add("forecastSd", std::sqrt(item.variance));
    kinds.push_back(demand.kind);
    patterns.push_back(item.pattern);
    states.push_back(kStates[static_cast<std::size_t>(item.state)]);
    for (const forecast::Adjustment& made : item.adjustments) adjustments.push_back(adjustmentJson(index, made));
  }
  const forecast::Settings& settings = forecasts.settings;
  Answer answer = Answer::with({{"kind", std::move(kinds)},
                                {"counted", forecasts.counted},
                                {"outlookStep", history.period},
                                {"pattern", std::move(patterns)},
                                {"state", std::move(states)},
                                {"adjustments", std::move(adjustments)},
                                {"shut", forecasts.shut},
                                {"settings",
                                 {{"halfLife", std::max(1.0, std::round(settings.halfLife))},
                                  {"lean", settings.levelPriorWeight},
                                  {"lumpLean", settings.dispersionPriorWeight},
                                  {"widening", std::round(100 * settings.varianceFactor) / 100},
                                  {"fromFirstSale", true}}}});
  answer.items = std::move(rows);
  return answer;
}

Answer estimateFor(const Column& items, Node call, Messages& messages) {
  const std::optional<forecast::History> history = readHistory(call, messages);
  if (!history) return {};
  if (history->items.size() != items.size()) {
    messages.add(Level::error, "conflict", "sales.values",
                 "There are sales for " + format(history->items.size()) + " items, but the scenario has " +
                     format(items.size()) + ".");
    return {};
  }
  for (const Node option : call["options"]) {
    if (option.key() != "corrections")
      messages.refuse(option, "", "unknown-field",
                      "there is no option " + quote(option.key()) + ", only \"corrections\".");
  }
  const std::vector<forecast::Correction> corrections =
      readCorrections(call["options"]["corrections"], *history, messages);
  if (messages.hasErrors()) return {};
  const std::vector<forecast::ItemFacts> facts = factsOf(items, *history);
  const forecast::Forecasts forecasts = forecast::forecast(*history, history->length(), facts, corrections);
  remarkOn(forecasts, *history, facts, items["name"], messages);
  return answerOf(forecasts, *history, call["scenario"]["defaults"]["demand"]["kind"].text());
}

}  // namespace

Answer estimate(const Model& reorder, Node call, Messages& messages) {
  Messages ignored;
  const Node scenario = call["scenario"];
  ItemTable table({"items", scenario["items"], *reorder.fields().member("items"), true, Extras::ignore}, ignored);
  table.complete(scenario["defaults"], scenario["groups"]);
  messages.nameItemsBy([&names = table.columns()["name"]](std::size_t row) {
    return row < names.size() ? names.text(row) : std::string_view();
  });
  Answer answer = estimateFor(table.columns(), call, messages);
  messages.nameItemsBy({});
  return answer;
}

}  // namespace lotwise::estimate
