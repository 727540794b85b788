#pragma once

#include "scenario/field.hpp"

namespace lotwise::working {

/** The entry of the curve `steps` in a model's table. */
Field stepsCurve(bool hasItems = true);

}  // namespace lotwise::working
