// The parts of the working that rest on today's facts: the outlook before the standing rule, and the order after it.
#pragma once

#include "models/reorder/today/order.hpp"
#include "working/sheet.hpp"

namespace lotwise::reorder {

/** Where there is an outlook, writes the steady item's D, sigma and L, which then stand in for the usual ones. */
void outlookStep(working::Sheet& sheet, const Item& item, const Situation& situation);

/** Opens the step for today's order, and writes the stock position IP. The stock must be known. */
void positionLines(working::Sheet& sheet, const Situation& situation);

/** Writes today's order `now`, from the plan's r and Q, or S. */
void todayStep(working::Sheet& sheet, const Item& item, const Situation& situation, const OrderLine& line);

}  // namespace lotwise::reorder
