#include "models/production/depletion.hpp"

#include "numerics/quadrature.hpp"

namespace lotwise::production {
namespace {

constexpr std::size_t kMostTerms = 40;
constexpr double kNegligible = 1e-16;
// Each part of the exposure is at most this where the series are used, so that their terms do not cancel.
constexpr double kSeriesExposure = 1;
// Past this exposure the start from zero stock is forgotten, and only the rate's own change limits a panel.
constexpr double kSettled = 36;
constexpr std::size_t kMostPanels = 20'000;

}  // namespace

Depletion::Depletion(const Drain& drain)
    : drain_(drain),
      seriesEnd_(std::max(1e-300, std::min(kSeriesExposure / drain.display,
                                           std::pow(kSeriesExposure / drain.decayScale, 1 / drain.decayShape)))) {}

// With x = d₁ t and y = a t^β, u = t Σ c(j,k) x^j y^k, and u' = 1 - Λ' u gives (1 + j + kβ) c(j,k) = -c(j-1,k) - β
// c(j,k-1).
Buildup Depletion::series(double time) const {
  const double x = drain_.display * time;
  const double y = drain_.decayExposure(time);
  const double shape = drain_.decayShape;
  std::array<double, kMostTerms> row{};
  double stock = 0;
  double held = 0;
  for (std::size_t k = 0; k < kMostTerms; ++k) {
    double previous = 0;
    for (std::size_t j = 0; j < kMostTerms; ++j) {
      const double order = 1 + j + k * shape;
      const double share = 1 / (order * (order + 1));
      const double source = (j + k == 0 ? 1 : -x * previous - shape * y * row[j]) * share;
      previous = row[j] = source * (order + 1);
      stock += previous;
      held += source;
      if (std::abs(previous) < kNegligible) break;
    }
    if (y * std::abs(row[0]) < kNegligible) break;
  }
  return {time, x + y, time * stock, time * time * held};
}

/** The integral of e^-Λ from 0, term by term. */
double Depletion::survivalSeries(double time) const {
  const double x = drain_.display * time;
  const double y = drain_.decayExposure(time);
  double sum = 0;
  double first = 1;
  for (std::size_t k = 0; k < kMostTerms && std::abs(first) >= kNegligible; first *= -y / ++k) {
    double term = first;
    for (std::size_t j = 0; j < kMostTerms && std::abs(term) >= kNegligible; term *= -x / ++j) {
      sum += term / (1 + j + k * drain_.decayShape);
    }
  }
  return time * sum;
}

/** A panel keeps its distance from the singular start, and its rate changes by at most a half. */
double Depletion::panelEnd(double from, double exposureStep) const {
  const double byShape = from * (drain_.decayShape > 2 ? std::pow(1.5, 1 / (drain_.decayShape - 1)) : 1.5);
  return std::min(byShape, from + exposureStep / drain_.rate(from));
}

Buildup Depletion::advance(const Buildup& from, double to) const {
  AtNodes rates{};
  for (std::size_t j = 0; j < kGaussPoints; ++j)
    rates[j] = drain_.rate(from.time + (to - from.time) * gaussRule().nodes[j]);
  const Relaxed step = collocate(rates, to - from.time, from.stock);
  return {to, drain_.exposure(to), step.end, from.held + step.integral};
}

Buildup Depletion::at(double time) {
  if (!(time > seriesEnd_)) return series(time);
  if (knots_.empty()) knots_.push_back(series(seriesEnd_));
  while (knots_.back().time < time && knots_.size() < kMostPanels) {
    const Buildup last = knots_.back();
    // Once settled, u is about 1 / rate, whose pole at 0 is felt more sharply by a stiff panel.
    const double end = panelEnd(last.time, last.exposure < kSettled ? 3 : kInfinity);
    const double next = last.exposure < kSettled ? end : last.time + 0.4 * (end - last.time);
    if (next >= time) break;
    knots_.push_back(advance(last, next));
  }
  return advance(
      *(std::partition_point(knots_.begin(), knots_.end(), [&](const Buildup& k) { return k.time < time; }) - 1), time);
}

double Depletion::lingering(double from, double to) const {
  const double start = drain_.exposure(from);
  double sum = 0;
  if (from < seriesEnd_ && to > 1.5 * from) {
    const double end = std::min(to, seriesEnd_);
    sum = std::exp(start) * (survivalSeries(end) - survivalSeries(from));
    from = end;
  }
  for (std::size_t panels = 0; from < to && panels < kMostPanels; ++panels) {
    const double end = std::min(to, panelEnd(from, 3));
    sum += integratePanel([&](double time) { return std::exp(start - drain_.exposure(time)); }, {from, end});
    from = end > from ? end : to;
  }
  return sum;
}

}  // namespace lotwise::production
