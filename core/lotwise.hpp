// Lotwise for C++ programs: scenarios and results are the same JSON as in JavaScript. No call throws on bad input.
#pragma once

#include <nlohmann/json.hpp>
#include <string>

#include "scenario/json.hpp"

namespace lotwise {

Json solve(const Json& scenario);
Json evaluate(const Json& scenario, const Json& plan);
/** The points of the chart `name`, around `plan`. */
Json curve(const Json& scenario, const Json& plan, const std::string& name, const Json& request = Json::object());
Json fit(const Json& request);
/** A `reorder` scenario with each item's demand forecast from `sales`, under `data.scenario`. */
Json estimateDemand(const Json& scenario, const Json& sales, const Json& options = Json::object());

}  // namespace lotwise
