#pragma once

#include <functional>

#include "models/reorder/reorder.hpp"

namespace lotwise::reorder {

/** An item's `demand` and `outlook`. */
struct DemandAhead {
  Kind kind;
  double mean;
  double sd;
  Outlook outlook;
};

/** The scenario with each item's demand from `demandOf`. The replay plans from each new forecast in this way. */
Scenario readWithDemand(const Input& input, const std::function<DemandAhead(std::size_t)>& demandOf);

}  // namespace lotwise::reorder
