#pragma once

#include "scenario/field.hpp"
#include "scenario/messages.hpp"

namespace lotwise {

/** Plans are read with `ignore`, so that any result is a valid plan: extra members and nulls are passed over. */
enum class Extras { refuse, ignore };

/** Reports every way in which `node` departs from `field`. */
void validate(Node node, const Field& field, Messages& messages, Extras extras = Extras::refuse);

/** " Did you mean "x"?" for the nearest of `known`, or the whole list when none is near. */
std::string suggestion(std::string_view typed, const std::vector<std::string_view>& known);

/** The value as a message quotes it. */
std::string shown(Node node);

}  // namespace lotwise
