#pragma once

#include "scenario/document.hpp"
#include "scenario/field.hpp"

namespace lotwise {

/** The form of an `either` that a value is meant to have: the second, which is an object or a list, or else the number.
 */
inline const Field& formOf(Node node, const Field& either) {
  const Field& second = either.members[1];
  return node.is(second.type == FieldType::list ? Type::list : Type::object) ? second : either.members[0];
}

}  // namespace lotwise
