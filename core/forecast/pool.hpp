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

/** The number of sales that the typical item's level is best given as a prior, judged on the history's last quarter. */
double priorSalesFor(const std::vector<const CleanHistory*>& peers, const LevelSettings& settings);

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
  /** The number of periods with a sale that like items' dispersion is worth. */
  double priorWeight() const { return priorWeight_; }

 private:
  struct Peer {
    std::pair<double, double> pace;
    double mean;
    Scores scores;
    Dispersion dispersion;
  };

  /** What the peers around one place in the order have in common. */
  struct Neighbourhood {
    ByMethod loss{};
    double mean = 0;
    Dispersion dispersion;
  };

  std::span<const Peer> around(std::size_t place) const;
  const Neighbourhood& neighbourhoodOf(const CleanHistory& item) const;
  double drawnToward(double usual, const Dispersion& own) const;
  double usualDispersionFor(const CleanHistory& item) const;

  std::vector<Peer> peers_;
  /** One for each place at which an item can fall among the peers. */
  std::vector<Neighbourhood> neighbourhoods_;
  double priorWeight_ = 4;
  Calibration calibration_;
};

}  // namespace lotwise::forecast
