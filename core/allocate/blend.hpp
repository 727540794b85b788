// Turns a relaxation into one position for each item, and picks out the items that prices cannot place.
#pragma once

#include "allocate/relax.hpp"

namespace lotwise::allocate {

/** An item that jumps between positions in the mix, or rests on a bound that only branching put there. */
struct Jumper {
  std::size_t item;
  Range span;
  /** The weighted mean of its positions. */
  double mean;
};

struct Blend {
  /** Each lies in the item's piece. */
  std::vector<double> positions;
  Ranges pieces;
  /** Those that are furthest from both ends of their span come first. */
  std::vector<Jumper> jumpers;
  bool crossesPieces = false;
};

Blend blend(const Problem& problem, const Ranges& ranges, const Relaxation& relaxation);

}  // namespace lotwise::allocate
