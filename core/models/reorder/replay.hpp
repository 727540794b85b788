#pragma once

#include "models/shared/model.hpp"

namespace lotwise::reorder {

/**
 * Runs `call.plan` over the last `call.periods` periods of `call.sales`. Beside it run two rivals, made from the
 * periods before: the spreadsheet's mean plus z standard deviations, and a plain negative binomial fit.
 */
Answer replay(const Model& model, Node call, Messages& messages);

}  // namespace lotwise::reorder
