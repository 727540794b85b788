#include "estimate/demand.hpp"

namespace lotwise::estimate {
namespace {

double toFourDigits(double value) {
  if (!(value > 0)) return value;
  const double places = 3 - std::floor(std::log10(value));
  const double scale = std::pow(10, std::abs(places));
  return places >= 0 ? std::round(value * scale) / scale : std::round(value / scale) * scale;
}

}  // namespace

Demand demandOf(const forecast::ItemForecast& forecast, double period, std::string_view chosenKind) {
  Demand demand{chosenKind.empty() ? forecast.kind : chosenKind, toFourDigits(forecast.mean / period), NAN,
                forecast.outlook};
  if (demand.kind != "poisson") demand.sd = toFourDigits(std::sqrt(forecast.variance / period));
  for (double& factor : demand.outlook) factor = std::round(factor * 1000) / 1000;
  return demand;
}

double soldLastYear(const forecast::History& history, std::size_t item, std::size_t end) {
  const forecast::Sold sold = forecast::Sold(history.items[item]).first(end);
  double total = 0;
  for (const double amount : sold.last(std::min(end, history.calendar.weeks(52))))
    total += std::isnan(amount) ? 0 : amount;
  return total;
}

}  // namespace lotwise::estimate
