// Damped Newton steps on a chain's arrivals. The Hessian is tridiagonal, so a step takes time linear in the cycles.
#pragma once

#include "models/horizon/chain.hpp"

namespace lotwise::horizon {

/** The local minimum of the centre cost that `extras` leads down to. */
Extras descend(const Chain& chain, Extras extras);

}  // namespace lotwise::horizon
