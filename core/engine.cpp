#include "engine.hpp"

#include "allocate/allowance.hpp"
#include "estimate/estimate.hpp"
#include "fitting/fitting.hpp"
#include "models/models.hpp"
#include "replay/replay.hpp"
#include "scenario/validate.hpp"

namespace lotwise {
namespace {

constexpr double kFormatVersion = 1;

Answer describeModels() {
  Json list = Json::array();
  for (const Model& model : models()) {
    const Outputs outputs = model.outputs();
    const auto each = [](const Fields& fields) { return describe(field::group("", "", "", fields))["fields"]; };
    Json rules = Json::object();
    for (const auto& [name, path] : outputs.rules) rules[std::string(name)] = path;
    list.push_back({{"name", model.name},
                    {"title", model.title},
                    {"fields", each(model.fields().members)},
                    {"plan", each(model.planFields().members)},
                    {"total", outputs.total},
                    {"rules", rules},
                    {"result", each(outputs.result)},
                    {"curves", each(outputs.curves)}});
  }
  return Answer::with(std::move(list));
}

Answer runModel(std::string_view operation, Node input, Messages& messages, const Progress& progress) {
  const Node scenario = input["scenario"];
  if (!scenario.is(Type::object)) {
    messages.add(Level::error, "wrong-type", "", "The scenario is " + shown(scenario) + ", but it must be an object.");
    return {};
  }
  const Node version = scenario["version"];
  if (version.is(Type::number) && version.number() > kFormatVersion) {
    messages.refuse(version, "", "newer-version",
                    "this scenario has format version " + shown(version) + ", and this Lotwise reads version " +
                        format(kFormatVersion) + ". Open it in a newer Lotwise.");
    return {};
  }
  const Node name = scenario["model"];
  std::vector<std::string_view> names;
  for (const Model& model : models()) {
    names.push_back(model.name);
    if (model.name != name.text()) continue;
    if ((operation == "estimate" || operation == "replay") && model.name != "reorder") {
      messages.add(Level::error, "wrong-type", "", "Demand is estimated only for a scenario of the reorder model.");
      return {};
    }
    if (operation == "estimate") return estimate::estimate(model, input, messages);
    if (operation == "replay") return replay::replay(model, input, messages, progress);
    return model.run(model, operation, input, messages);
  }
  messages.refuse(scenario, "model", name ? "unknown-choice" : "missing",
                  "the model is " + shown(name) + ", but it must be a known one." + suggestion(name.text(), names));
  return {};
}

bool allFinite(const Json& value) {
  if (value.is_number_float()) return std::isfinite(value.get<double>());
  return !value.is_structured() || std::all_of(value.begin(), value.end(), allFinite);
}

Answer attempt(std::string_view operation, Node input, Messages& messages, const Progress& progress) {
  try {
    if (operation == "describe") return describeModels();
    const Node effort = input["effort"];
    if (effort && effort.text() != "usual" && effort.text() != "thorough") {
      messages.refuse({}, "effort", "unknown-choice",
                      "the effort is " + shown(effort) + ", but it must be \"usual\" or \"thorough\".");
      return {};
    }
    const allocate::ThoroughSearch thorough(effort.text() == "thorough");
    Answer answer =
        operation == "fit" ? fitting::fit(input["request"], messages) : runModel(operation, input, messages, progress);
    if (allFinite(answer.body) && answer.items.finite()) return answer;
    messages.add(Level::error, "overflow", "",
                 "The numbers are too large or too small to calculate with. Check the exponents, or change the units.");
  } catch (const std::bad_alloc&) {
    messages.add(Level::error, "too-large", "", "There is not enough memory for this input.");
  }
  return {};
}

}  // namespace

Answer run(std::string_view operation, const Document& document, const Progress& progress) {
  static constexpr std::array kLevels{"error", "warning", "info"};
  const Node input = document.root();
  Messages messages;
  Answer answer = attempt(operation, input, messages, progress);

  Json body{{"status", nameOf(answer.status)}};
  for (auto& [key, value] : answer.body.items()) body[key] = std::move(value);
  if (!body.contains("proof")) body["proof"] = nullptr;
  Json& said = body["messages"] = Json::array();
  for (const Message& message : messages.take()) {
    said.push_back({{"level", kLevels[static_cast<std::size_t>(message.level)]},
                    {"code", message.code},
                    {"path", message.path},
                    {"text", message.text}});
  }
  answer.body = std::move(body);
  return answer;
}

}  // namespace lotwise
