// A given number of the working, read from the scenario with the label and the unit that its field has.
#pragma once

#include "working/sheet.hpp"

namespace lotwise::working {

/** `path` is within the item, or within the whole after a "/". */
std::string fullPath(std::size_t item, Text path);

/** Its value is NaN unless the scenario has a number there, or the field has a default. It has no symbol yet. */
Line inputAt(const Input& input, std::size_t item, Text path);

}  // namespace lotwise::working
