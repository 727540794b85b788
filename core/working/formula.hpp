// The formulas of the working are text, such as "sqrt(2*D*K/h)", so that what is shown is what is calculated.
//
// A formula has whole numbers, symbols, + - * / ^, brackets, and these functions:
//   sqrt, exp, ln, min, max, floor, ceil, round
//   Phi, the standard normal's distribution function, and invPhi
//   G, its loss function E(Z - z)⁺, and invG; G2, its second loss function E[(Z - z)⁺²] / 2
#pragma once

#include <functional>
#include <string_view>

namespace lotwise::working {

/** NaN if the formula is malformed, or `valueOf` gives NaN for one of its symbols. */
double evaluate(std::string_view formula, const std::function<double(std::string_view)>& valueOf);

/** The length of the name at the start of `text`, or 0. A name is a letter, then letters, digits and underscores. */
std::size_t nameLength(std::string_view text);

}  // namespace lotwise::working
