// What an item learns from the backtests of the items that sell about as much: which methods forecast well, and how
// large their errors are. Every item's say is bounded, so that no single one moves the others.
#pragma once

#include "forecast/calibration.hpp"

namespace lotwise::forecast {

/** An item with its season and its levels, which do not depend on the horizon. */
struct Fitted {
  const CleanHistory* item;
  SeasonalIndex index;
  Levels levels;
};

/** Orders items from the slowest to the fastest. Slow ones go by how often they sell, and the others by how much. */
std::pair<double, double> paceOf(const CleanHistory& item);

/** The backtests of all the peers over one horizon. */
class Pool {
 public:
  /** `peers` are in the order of their pace. */
  Pool(const std::vector<Fitted>& peers, const LevelSettings& settings, std::size_t horizon);

  /** The weight of each method, from the item's own record and that of like items. */
  ByMethod weightsFor(const CleanHistory& item, const Scores& own) const;
  /** The item's own dispersion, drawn toward that of like items as far as its evidence is thin. */
  double dispersionFor(const CleanHistory& item, const Dispersion& own) const {
    return drawnToward(usualDispersionFor(item), own);
  }

  const Calibration& calibration() const { return calibration_; }
  /** The number of errors that like items' dispersion is worth. */
  double priorWeight() const { return priorWeight_; }

 private:
  struct Peer {
    std::pair<double, double> pace;
    Scores scores;
    Dispersion dispersion;
    /** The dispersion over `scaleAt` its mean, so that items of different sizes can be compared. */
    double scaled;
  };

  /** What the peers around one place in the order have in common. */
  struct Neighbourhood {
    ByMethod loss{};
    Dispersion dispersion;
  };

  void poolScores();
  void poolDispersions();
  /** By Taylor's law, a regular seller's dispersion grows with a power of its mean. */
  void fitPower();
  double scaleAt(double mean) const;
  std::span<const Peer> around(std::size_t place) const;
  const Neighbourhood& neighbourhoodOf(const CleanHistory& item) const;
  double drawnToward(double usual, const Dispersion& own) const;
  double usualDispersionFor(const CleanHistory& item) const;

  std::vector<Peer> peers_;
  /** One for each place at which an item can fall among the peers. */
  std::vector<Neighbourhood> neighbourhoods_;
  double power_ = 0.5;
  /** The mean of a regular seller at the slow end, where the scale is 1. */
  double leastRegular_ = 0;
  double priorWeight_ = 0;
  Calibration calibration_;
};

}  // namespace lotwise::forecast
