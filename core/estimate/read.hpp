// A call's sales, corrections and items, as the forecast takes them.
#pragma once

#include "columns/column.hpp"
#include "forecast/history.hpp"

namespace lotwise::estimate {

/** Reads `call.sales`, in the time unit of `call.scenario`. Nothing, with messages, if they are not well formed. */
std::optional<forecast::History> readHistory(Node call, Messages& messages);

/** Reads a list of corrections, which may be absent. Those that are not well formed get messages. */
std::vector<forecast::Correction> readCorrections(Node corrections, const forecast::History& history,
                                                  Messages& messages);

/** From the items of a `reorder` scenario. One that is watched all the time is covered for one period after its lead
 * time. */
std::vector<forecast::ItemFacts> factsOf(const Column& items, const forecast::History& history);

}  // namespace lotwise::estimate
