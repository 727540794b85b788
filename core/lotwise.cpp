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

}  // namespace lotwise
