#pragma once

#include "forecast/history.hpp"

namespace lotwise::forecast {

/**
 * The periods, among the first `length`, in which the whole shop was shut although it is usually open then. A weekday
 * on which it is always shut is not among them, since the weekday indices cover it.
 */
std::vector<std::size_t> shutPeriods(const History& history, std::size_t length);

}  // namespace lotwise::forecast
