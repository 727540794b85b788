#pragma once

#include "models/shared/model.hpp"

namespace lotwise::estimate {

/**
 * Forecasts `call.sales` for the items of `call.scenario`, under `call.options`. The answer's items hold the fields
 * that the scenario's items take. The scenario is not checked here, since it need not be complete until it is solved.
 */
Answer estimate(const Model& reorder, Node call, Messages& messages);

}  // namespace lotwise::estimate
