#pragma once

#include "models/horizon/season.hpp"
#include "scenario/json.hpp"

namespace lotwise::horizon {

/** Each order's time, arrival and size, at the middle lead time. */
Json ordersOf(const Season& season, const Schedule& schedule);

}  // namespace lotwise::horizon
