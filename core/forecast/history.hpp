// Many items' sales on one time axis, and what the caller knows about them.
#pragma once

#include <chrono>
#include <cmath>
#include <optional>
#include <span>
#include <vector>

namespace lotwise::forecast {

/** One figure for each period, oldest first. NaN is a gap. */
using Series = std::vector<double>;
using Sold = std::span<const double>;

/** How the periods lie in the week and the year. */
struct Calendar {
  /** The periods in a year. It also sets what "some weeks" and "many months" mean. */
  double year = 52;
  /** The periods in a week where they are days, and otherwise 1. */
  std::size_t week = 1;
  /** Whether to look for yearly seasons. */
  bool seasons = false;

  /** The whole number of periods nearest to so many weeks, and at least `fewest`. */
  std::size_t weeks(double count, std::size_t fewest = 1) const {
    return std::max(fewest, static_cast<std::size_t>(std::lround(count * year / 52)));
  }
};

struct History {
  /** By item, all of one length. */
  std::vector<Series> items;
  /** The share of each period in which an item could not be sold. The list, or any item's series, may be empty. */
  std::vector<Series> outOfStock;
  /** One period's length in the scenario's time unit. */
  double period = 1;
  Calendar calendar;
  /** The first day of the first period. */
  std::optional<std::chrono::year_month_day> start;

  std::size_t length() const { return items.front().size(); }
};

/** What the forecast needs to know of an item besides its sales. */
struct ItemFacts {
  /** The lead time plus the review period, in periods. The spread is measured over this time. */
  double coverPeriods = 1;
  /** It has no stock now, which explains a recent silence. */
  bool noStock = false;
  /** It has stock now, so a recent silence is real. Where neither is known, the sales alone decide. */
  bool hasStock = false;
};

/** The caller's word on one item, which overrules what the sales suggest. */
struct Correction {
  enum class Kind { keep, promotion, outOfStock, selling, dead, scale, borrow };

  Kind kind;
  std::size_t item;
  /** The first and last period. Those ahead are counted on from the history's. */
  std::size_t from = 0;
  std::size_t to = 0;
  double factor = 1;
  /** The item whose history is borrowed. */
  std::size_t like = 0;
};

enum class State { selling, fresh, dead, outOfSeason, noFigures };

/** Periods whose recorded sales the forecast does not take as they stand. */
struct Adjustment {
  enum class Reason { bulkSale, outOfStock, silent, promotion };

  Reason reason;
  std::size_t from;
  std::size_t to;
  /** The total that was recorded, and the demand that the forecast takes these periods to have had. */
  double recorded = 0;
  double used = 0;
};

/** The plain mean and sample variance of the periods that have a record. */
struct Moments {
  explicit Moments(Sold sold);

  double count = 0;
  double mean = 0;
  double variance = 0;
};

/** 0 for no values. */
double medianOf(Series values);

/** The least-squares line through the periods that have a record. */
struct Line {
  explicit Line(Sold values);

  double at(double time) const { return mean + slope * (time - middle); }

  double count = 0;
  double mean = 0;
  double middle = 0;
  double slope = 0;
  /** The sum of squares about the mean, and the part of it that the slope explains. */
  double total = 0;
  double explained = 0;
};

/**
 * The variance of sales over their mean, from the differences between periods `lag` apart, so that slow changes of the
 * level do not count. It is 1 for Poisson counts, and about the size of one sale for lumpy ones.
 */
double dispersionOf(Sold sold, std::size_t lag);

}  // namespace lotwise::forecast
