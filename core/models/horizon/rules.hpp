// When an order may be placed, as linear rules on a stock span and the delay of the order that follows it.
#pragma once

#include "models/horizon/season.hpp"

namespace lotwise::horizon {

/** The value must be at least 0, or with `exact`, be 0. */
struct Rule {
  double perSpan;
  double perDelay;
  double constant = 0;
  bool exact = false;

  double at(double span, double delay) const { return perSpan * span + perDelay * delay + constant; }
};

/** The time from an arrival to the next order, which is counted from the stock-out when the season starts short. */
inline Rule sinceArrival(const Season& season) { return {season.start == Start::stock ? 0.0 : 1.0, 1}; }
inline Rule sinceStockOut(const Season& season) { return {sinceArrival(season).perSpan - 1, 1}; }

/** `ordered` is false where no order follows, and so the situation does not apply. */
inline std::vector<Rule> rulesOf(const Season& season, bool ordered) {
  Rule afterArrival = sinceArrival(season);
  Rule afterStockOut = sinceStockOut(season);
  // Even the short lead time must not bring an order before the stock runs out.
  const Rule noOverlap{afterStockOut.perSpan, 1, season.lead().low};
  const Situation situation = ordered ? season.situation : Situation::any;
  afterArrival.exact = situation == Situation::atReceipt;
  afterStockOut.exact = situation == Situation::atStockout;
  if (situation == Situation::atStockout || situation == Situation::inShortage) return {afterStockOut};
  if (situation == Situation::inStock) return {afterArrival, noOverlap, {-afterStockOut.perSpan, -1}};
  return {afterArrival, noOverlap};
}

inline Situation situationOf(const Season& season, double span, double delay) {
  const double rounding = 1e-9 * season.horizon.middle();
  const double afterStockOut = sinceStockOut(season).at(span, delay);
  const bool atReceipt = std::abs(sinceArrival(season).at(span, delay)) <= rounding;
  const bool atStockout = std::abs(afterStockOut) <= rounding;
  if (atReceipt && !(atStockout && season.situation == Situation::atStockout)) return Situation::atReceipt;
  return atStockout ? Situation::atStockout : afterStockOut < 0 ? Situation::inStock : Situation::inShortage;
}

inline const char* nameOf(Situation situation) {
  static constexpr std::array kNames{"any", "at-receipt", "in-stock", "at-stockout", "in-shortage"};
  return kNames[static_cast<std::size_t>(situation)];
}

/** The most by which a schedule breaks a rule, in time. The season's length is not checked. */
inline double worstBreach(const Season& season, const Schedule& schedule) {
  const bool stockFirst = season.start == Start::stock;
  double worst = stockFirst ? 0 : std::max(0.0, -schedule[0].orderDelay);
  for (std::size_t index = 0; index < schedule.size(); ++index) {
    const bool last = index + 1 == schedule.size();
    if (last && (!stockFirst || season.end == End::empty)) break;
    for (const Rule& rule : rulesOf(season, !last || season.end == End::backlog)) {
      const double value = rule.at(schedule[index].stockSpan, schedule[stockFirst ? index : index + 1].orderDelay);
      worst = std::max(worst, rule.exact ? std::abs(value) : -value);
    }
  }
  return worst;
}

}  // namespace lotwise::horizon
