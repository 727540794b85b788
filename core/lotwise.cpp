#include "lotwise.hpp"

#include "engine.hpp"

namespace lotwise {
namespace {

Json call(std::string_view operation, const Json& input) {
  Answer answer = run(operation, Document::from(input));
  if (!answer.items.empty()) {
    Json& rows = answer.body["items"] = answer.items.toJson();
    for (std::size_t index = 0; index < rows.size(); ++index) {
      const Json& item = input["scenario"]["items"][index];
      if (item.contains("name")) rows[index]["name"] = item["name"];
      for (const Json& source : {input["scenario"].value("defaults", Json::object()), item}) {
        if (source.contains("labels")) rows[index]["labels"].update(source["labels"]);
      }
    }
  }
  return answer.body;
}

}  // namespace

Json solve(const Json& scenario) { return call("solve", {{"scenario", scenario}}); }

Json evaluate(const Json& scenario, const Json& plan) {
  return call("evaluate", {{"scenario", scenario}, {"plan", plan}});
}

Json curve(const Json& scenario, const Json& plan, const std::string& name, const Json& request) {
  return call("curve", {{"scenario", scenario}, {"plan", plan}, {"name", name}, {"request", request}});
}

Json fit(const Json& request) { return call("fit", {{"request", request}}); }

Json estimateDemand(const Json& scenario, const Json& sales, const Json& options) {
  Answer answer = run("estimate", Document::from({{"scenario", scenario}, {"sales", sales}, {"options", options}}));
  if (answer.items.empty()) return answer.body;
  if (!scenario["items"].is_array()) return solve(scenario);
  Json& data = answer.body["data"];
  Json planned = scenario;
  Json forecast{{"mean", Json::array()}, {"sd", Json::array()}};
  std::size_t index = 0;
  for (const Json& row : answer.items.toJson()) {
    Json& item = planned["items"][index];
    if (!item.is_object()) return solve(scenario);
    item["demand"] = {{"kind", data["kind"][index++]}, {"mean", row["mean"]}};
    if (!row["sd"].is_null()) item["demand"]["sd"] = row["sd"];
    item["soldLastYear"] = row["soldLastYear"];
    item.erase("outlook");
    if (!row["outlook"].empty()) {
      item["outlook"] = row["outlook"];
      planned["outlookStep"] = data["outlookStep"];
    }
    forecast["mean"].push_back(row["forecastMean"]);
    forecast["sd"].push_back(row["forecastSd"]);
  }
  if (data["counted"] == true && !planned.contains("wholeUnits")) planned["wholeUnits"] = true;
  for (const char* key : {"kind", "counted", "outlookStep"}) data.erase(key);
  data["scenario"] = std::move(planned);
  data["forecast"] = std::move(forecast);
  return answer.body;
}

}  // namespace lotwise
