#include "models/horizon/orders.hpp"

#include "models/horizon/rules.hpp"
#include "models/horizon/spans.hpp"
#include "scenario/answer.hpp"

namespace lotwise::horizon {

Json ordersOf(const Season& season, const Schedule& schedule) {
  const double lead = season.lead().middle();
  const bool stockFirst = season.start == Start::stock;
  Json orders = Json::array();
  double backlog = 0;
  const auto addOrder = [&](double arrival, double stock) {
    const std::size_t index = orders.size();
    const bool closing = index == schedule.size();
    Json situation;
    if (index > 0) {
      const double delay = stockFirst ? schedule[index - 1].orderDelay : closing ? 0 : schedule[index].orderDelay;
      situation = nameOf(situationOf(season, schedule[index - 1].stockSpan, delay));
    } else if (!stockFirst) {
      situation = nameOf(situationOf(season, season.horizon.high, schedule[0].orderDelay));
    }
    const Cycle cycle = closing ? Cycle{} : schedule[index];
    orders.push_back({{"orderTime", arrival - lead},
                      {"arrival", arrival},
                      {"size", stock + backlog},
                      {"peakStock", stock},
                      {"backlog", backlog},
                      {"situation", situation},
                      {"orderDelay", orNull(!closing, cycle.orderDelay)},
                      {"stockSpan", orNull(!closing, cycle.stockSpan)}});
  };
  for (const Span& span : spansOf(season, schedule, lead)) {
    const double units =
        boughtShare(season, span.kind) * seenBy(season, span.kind, season.demand.from(span.start)).total(span.length);
    if (span.kind == SpanKind::stock) addOrder(span.start, units);
    backlog = units;
  }
  if (season.end == End::backlog) addOrder(lengthOf(season, schedule, lead), 0);
  return orders;
}

}  // namespace lotwise::horizon
