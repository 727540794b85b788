// Demand for one season. It is never negative: a normal draw below zero counts as zero.
#pragma once

#include <memory>
#include <vector>

#include "numerics/range.hpp"

namespace lotwise::demand {

/** Demand X as seen from a stock of Q. */
struct Tail {
  double over = 0;      // P(X > Q)
  double sales = 0;     // E min(X, Q)
  double shortage = 0;  // E (X - Q)+
  double density = 0;   // just above Q; 0 for a discrete kind
};

class Distribution {
 public:
  enum class Kind { gamma, normal, lognormal, uniform, poisson, history };

  /** Each of these is a known amount when it has no spread. */
  static Distribution gamma(double mean, double sd);
  static Distribution normal(double mean, double sd);
  static Distribution lognormal(double mean, double sd);
  static Distribution uniform(double min, double max);
  static Distribution poisson(double mean);
  static Distribution gammaWithShape(double shape, double scale);
  /** Without weights, the values are equally likely. */
  static Distribution history(const std::vector<double>& values, const std::vector<double>& weights = {});

  Kind kind() const { return kind_; }
  bool discrete() const { return kind_ == Kind::poisson || kind_ == Kind::history; }
  double mean() const { return mean_; }
  double sd() const { return sd_; }
  /** Demand exceeds this with a chance below 1e-20. */
  double reach() const;

  Tail at(double quantity) const;
  /** For a discrete kind: from the last possible value at or below `quantity` (or 0), to the next one (or infinity). */
  Range step(double quantity) const;
  /** The least quantity that demand exceeds with at most the given chance. */
  double exceededWith(double chance) const;

  /** A gamma's shape and scale, the mean and sd of a normal or of a lognormal's logarithm, or a uniform's ends. */
  double first() const { return first_; }
  double second() const { return second_; }

  bool operator==(const Distribution& other) const;

 private:
  /** Sorted distinct values, with the tail at each. */
  struct Table {
    std::vector<double> values;
    std::vector<double> over;
    std::vector<double> sales;
    bool operator==(const Table&) const = default;
  };

  Distribution(Kind kind, double mean, double sd, double first, double second);
  Tail gammaAt(double quantity) const;
  Tail normalAt(double quantity) const;
  Tail lognormalAt(double quantity) const;
  Tail uniformAt(double quantity) const;
  Tail poissonAt(double quantity) const;
  Tail historyAt(double quantity) const;
  Tail withSales(double over, double sales, double density) const;

  Kind kind_;
  double mean_;
  double sd_;
  double first_;
  double second_;
  double logGammaOfShape_ = 0;
  std::shared_ptr<const Table> table_;
};

}  // namespace lotwise::demand
