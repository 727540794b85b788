// The last digits. SLSQP stops when the value no longer shows progress, which leaves the decisions and prices far less
// exact than the value. Newton's method on the optimality conditions themselves does not depend on seeing that
// progress.
#pragma once

#include "allocate/pass.hpp"

namespace lotwise::allocate {

/** Replaces a nearly optimal plan by the exact local optimum beside it, if Newton's method reaches one. */
void sharpen(Problem& problem, Plan& plan);

}  // namespace lotwise::allocate
