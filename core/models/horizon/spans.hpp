// The season as a row of stock spans and shortages, and what each costs.
#pragma once

#include "models/horizon/season.hpp"

namespace lotwise::horizon {

/** `lost` is a closing shortage that no order fills. */
enum class SpanKind { stock, shortage, lost };

struct Span {
  SpanKind kind;
  double start;
  double length;
};

template <class Number>
struct CostParts {
  Number purchase = 0;
  Number holding = 0;
  Number shortage = 0;
  Number lostSales = 0;

  Number total() const { return purchase + holding + shortage + lostSales; }
};

/** The demand that a span sees, with time counted from its start. */
template <class Number>
Trend<Number> seenBy(const Season& season, SpanKind kind, const Trend<Number>& local) {
  return kind != SpanKind::stock && season.frozen ? Trend<Number>{0, 0, local.c} : local;
}

inline double boughtShare(const Season& season, SpanKind kind) {
  return kind == SpanKind::stock ? 1 : kind == SpanKind::shortage ? season.backlogFraction : 0;
}

/** Linear in `local`, the demand from the span's start; so the mean demand of several spans gives their mean cost. */
template <class Number>
CostParts<Number> spanCost(const Season& season, SpanKind kind, const Trend<Number>& local, const Number& length,
                           double price) {
  const Trend<Number> demand = seenBy(season, kind, local);
  const Number units = demand.total(length);
  const double bought = boughtShare(season, kind);
  CostParts<Number> parts{units * (bought * price), 0, 0, units * ((1 - bought) * season.lostSaleCost)};
  if (kind == SpanKind::stock) {
    parts.holding = (units * length - demand.waiting(length)) * season.holdingCost;
  } else {
    parts.shortage = demand.waiting(length) * (season.shortageCost * season.backlogFraction);
  }
  return parts;
}

/** The kind of the shortage that closes the season, unless it ends empty. */
inline SpanKind closingKind(const Season& season) {
  return season.end == End::lost ? SpanKind::lost : SpanKind::shortage;
}

/** Stock spans and shortages alternate. */
std::vector<Span> spansOf(const Season& season, const Schedule& schedule, double lead);

/** The low cost takes the short lead time with the price of the long one; the high cost the reverse. */
struct Corner {
  double lead;
  double price;
};

inline std::array<Corner, 2> cornersOf(const Season& season) {
  const Range lead = season.lead();
  return {Corner{lead.low, season.priceAt(lead.high)}, Corner{lead.high, season.priceAt(lead.low)}};
}

inline Corner middleOf(const Season& season) {
  return {season.lead().middle(), season.priceAt(season.lead().middle())};
}

/** Without the orders' fixed cost. */
CostParts<double> costAt(const Season& season, const Schedule& schedule, const Corner& corner);
/** Low, centre and high. */
std::vector<double> costsOf(const Season& season, const Schedule& schedule);
double lengthOf(const Season& season, const Schedule& schedule, double lead);

}  // namespace lotwise::horizon
