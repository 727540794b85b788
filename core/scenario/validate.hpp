#pragma once

#include "numerics/range.hpp"
#include "scenario/field.hpp"
#include "scenario/messages.hpp"

namespace lotwise {

/** Plans are read with `ignore`, so that any result is a valid plan: extra members and nulls are passed over. */
enum class Extras { refuse, ignore };

/** Reports every way in which `node` departs from `field`. */
void validate(Node node, const Field& field, Messages& messages, Extras extras = Extras::refuse,
              const Cell& within = {});

/** Whether every number in the range is valid for the field, so that a column within it needs no closer look. */
bool allowsAllIn(Range values, const Field& field);
/** Reports a list of the wrong length. False if it is too long to read. */
bool checkCount(Node node, const Field& list, std::size_t count, Messages& messages, const Cell& within = {});

// The same faults have the same words in an object and in a column.
std::string missingText(const Field& field);
std::string eitherText(const Field& group, const Field& second);
std::string unknownFieldText(const Field& group, std::string_view key);
std::string unknownKindText(const Field& variant, Node kind);

/** " Did you mean "x"?" for the nearest of `known`, or the whole list when none is near. */
std::string suggestion(std::string_view typed, const std::vector<std::string_view>& known);

/** The value as a message quotes it. */
std::string shown(Node node);

}  // namespace lotwise
