// Runs of periods with no sale. A run means something only if the item's sales around it make it very unlikely, and the
// item was not also silent at that time of another year.
#pragma once

#include "forecast/history.hpp"

namespace lotwise::forecast {

/** The periods from `from` up to, but not including, `end`. */
struct Run {
  std::size_t from = 0;
  std::size_t end = 0;

  std::size_t size() const { return end - from; }
};

struct Silences {
  /** How the silence at the end of the history reads. */
  enum class Ending {
    /** There is none, or chance explains it. */
    ordinary,
    /** Long and unlikely, but the item may be out of season. The seasonal index decides. */
    offSeasonOrDead,
    dead
  };

  /** The first period in which the item was on offer. */
  std::size_t launch = 0;
  /** Where a steady seller fell silent for some weeks, and then resumed or has no stock. */
  std::vector<Run> stockOuts;
  /** The period after the last sale; 0 if there has been none. */
  std::size_t silentFrom = 0;
  Ending ending = Ending::ordinary;
};

Silences silencesOf(Sold sold, const Calendar& calendar, const ItemFacts& facts);

/** The log of the chance of `silent` periods in a row with no sale, for an item that sells as it did in `reference`. */
double logChanceOfSilence(Sold reference, double silent);

/** A log chance below this is not put down to chance: about 1 in 700. */
constexpr double kUnlikely = -6.5;

}  // namespace lotwise::forecast
