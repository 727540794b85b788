#include "models/production/depletion.hpp"

#include "numerics/quadrature.hpp"
#include "numerics/roots.hpp"

namespace lotwise::production {
namespace {

constexpr std::size_t kMostTerms = 40;
constexpr double kNegligible = 1e-16;
// Past this exposure the start from zero stock is forgotten, and only the rate's own change limits a panel.
constexpr double kSettled = 36;
constexpr std::size_t kMostPanels = 20'000;

constexpr std::array<double, kMostTerms> kReciprocals = [] {
  std::array<double, kMostTerms> next{};
  for (std::size_t j = 0; j < kMostTerms; ++j) next[j] = 1.0 / (j + 1);
  return next;
}();

}  // namespace

// With x = d₁ t and y = a t^β, u = t Σ c(j,k) x^j y^k, and u' = 1 - Λ' u gives
//   (1 + j + kβ) c(j,k) = -c(j-1,k) - β c(j,k-1).
// e^-Λ has the terms (-x)^j (-y)^k / j! k!, which are the larger, and so say when to stop.
Buildup Depletion::series(double time) const {
  const double x = drain_.display * time;
  const double y = drain_.decayExposure(time);
  const double shape = drain_.decayShape;
  std::array<double, kMostTerms> row{};
  double stock = 0;
  double held = 0;
  double survived = 0;
  double first = 1;
  for (std::size_t k = 0; k < kMostTerms && std::abs(first) >= kNegligible; first *= -y * kReciprocals[k++]) {
    double previous = 0;
    double term = first;
    double order = 1 + k * shape;
    for (std::size_t j = 0; j < kMostTerms && std::abs(term) >= kNegligible; term *= -x * kReciprocals[j++], ++order) {
      const double share = 1 / (order * (order + 1));
      const double perOrder = share * (order + 1);
      const double source = j + k == 0 ? 1 : -x * previous - shape * y * row[j];
      previous = row[j] = source * perOrder;
      stock += previous;
      held += source * share;
      survived += term * perOrder;
    }
  }
  return {time, x + y, drain_.rateGiven(time, y), time * stock, time * time * held, time * survived};
}

Buildup Depletion::nudged(const Buildup& from, double time) const {
  const double step = time - from.time;
  const double decay = drain_.decayExposure(time);
  const double slope = 1 - from.draining();
  const double rateSlope = drain_.rateSlopeGiven(from.time, from.rate);
  const double bend = -rateSlope * from.stock - from.rate * slope;
  const double surviving = 1 - (from.rate - (square(from.rate) - rateSlope) * step / 3) * step / 2;
  return {time,
          drain_.display * time + decay,
          drain_.rateGiven(time, decay),
          from.stock + (slope + bend * step / 2) * step,
          from.held + (from.stock + (slope + bend * step / 3) * step / 2) * step,
          from.survived + std::exp(-from.exposure) * surviving * step};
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
  const double decay = drain_.decayExposure(to);
  return {to, drain_.display * to + decay, drain_.rateGiven(to, decay), step.end, from.held + step.integral};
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

const Buildup& Depletion::summit() {
  if (summit_.time > 0) return summit_;
  const auto rise = [&](double time) {
    summit_ = at(time);
    const double slope = 1 - summit_.draining();
    return Sloped{slope, -drain_.rateSlopeGiven(time, summit_.rate) * summit_.stock - summit_.rate * slope};
  };
  const double growth = std::pow(2, 1 / drain_.decayShape);
  Range bracket{0, seriesEnd_};
  // Once settled, u is within rounding of its greatest, though rounding may hide the turn.
  while (rise(bracket.high).value > 0) {
    if (!(summit_.exposure < kSettled)) return summit_;
    bracket = {bracket.high, growth * bracket.high};
  }
  return summit_ = at(fallingRoot(rise, bracket, bracket.high / growth, 1e-6 / drain_.decayShape));
}

double Depletion::lingering(const Buildup& first, const Buildup& last) const {
  const double start = first.exposure;
  const double to = last.time;
  double from = first.time;
  double sum = 0;
  // Over a very short span, the difference of the two integrals would lose its digits.
  if (from < seriesEnd_ && to > 1.001 * from) {
    if (!std::isnan(last.survived)) return std::exp(start) * (last.survived - first.survived);
    sum = std::exp(start) * (knots_.front().survived - first.survived);
    from = seriesEnd_;
  }
  for (std::size_t panels = 0; from < to && panels < kMostPanels; ++panels) {
    const double end = std::min(to, panelEnd(from, 3));
    sum += integratePanel([&](double time) { return std::exp(start - drain_.exposure(time)); }, {from, end});
    from = end > from ? end : to;
  }
  return sum;
}

}  // namespace lotwise::production
