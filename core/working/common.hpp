// Lines that several models share.
#pragma once

#include "allocate/items.hpp"
#include "working/sheet.hpp"

namespace lotwise::working {

/** Writes h = i·C where the holding cost is given as a rate. The symbols are h#, i# and C#. */
void holdingFromRate(Sheet& sheet, Text label = "Holding cost");

/** A step with the shadow prices lambda_W, lambda_I and lambda_S of the stock limits that bind, if any does. */
void stockLimitPrices(Sheet& sheet, const allocate::PerLimit& prices);

/**
 * Writes `symbol`, the lot that the lot rules Q_min, Q_max and `pack` make of the lot `ideal`. `least` is a further
 * lower bound, or empty. False if no rule explains the lot.
 */
bool ruledLot(Sheet& sheet, Text symbol, Text label, double lot, const std::string& ideal, Text least = "");

}  // namespace lotwise::working
