#pragma once

#include <nlohmann/json.hpp>

#include "scenario/json.hpp"
#include "scenario/rows.hpp"
#include "scenario/status.hpp"

namespace lotwise {

/** What an operation returns. It is a refusal until it is filled in. */
struct Answer {
  Status status = Status::invalid;
  Json body = Json::object();
  Rows items = Rows();

  /** For operations that return data and no plan. */
  static Answer with(Json data) { return {Status::evaluated, {{"data", std::move(data)}}}; }
};

inline Json orNull(bool present, double value) { return present ? Json(value) : Json(); }

}  // namespace lotwise
