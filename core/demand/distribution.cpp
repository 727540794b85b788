#include "demand/distribution.hpp"

#include "numerics/roots.hpp"
#include "numerics/special.hpp"

namespace lotwise::demand {
namespace {

// Below this ratio of sd to mean, a spread changes no result by as much as the proof's tolerance.
constexpr double kNoSpread = 1e-9;

/** E(Z - z)+ for a standard normal Z. */
double normalLoss(double z) { return normalDensity(z) - z * normalOver(z); }

}  // namespace

Distribution::Distribution(Kind kind, double mean, double sd, double first, double second)
    : kind_(kind), mean_(mean), sd_(sd), first_(first), second_(second) {}

Distribution Distribution::gammaWithShape(double shape, double scale) {
  Distribution made(Kind::gamma, shape * scale, std::sqrt(shape) * scale, shape, scale);
  made.logGammaOfShape_ = std::lgamma(shape);
  return made;
}

Distribution Distribution::gamma(double mean, double sd) {
  if (mean == 0 || sd <= kNoSpread * mean) return history({mean});
  return gammaWithShape(square(mean / sd), sd * sd / mean);
}

Distribution Distribution::normal(double mean, double sd) {
  if (sd <= kNoSpread * mean) return history({mean});
  return {Kind::normal, mean + sd * normalLoss(mean / sd), sd, mean, sd};
}

Distribution Distribution::lognormal(double mean, double sd) {
  if (mean == 0 || sd <= kNoSpread * mean) return history({mean});
  const double variance = std::log1p(square(sd / mean));
  return {Kind::lognormal, mean, sd, std::log(mean) - variance / 2, std::sqrt(variance)};
}

Distribution Distribution::uniform(double min, double max) {
  if (max - min <= kNoSpread * max) return history({min});
  return {Kind::uniform, (min + max) / 2, (max - min) / std::sqrt(12.0), min, max};
}

Distribution Distribution::poisson(double mean) {
  return mean == 0 ? history({0}) : Distribution(Kind::poisson, mean, std::sqrt(mean), 0, 0);
}

Distribution Distribution::history(const std::vector<double>& values, const std::vector<double>& weights) {
  std::vector<std::pair<double, double>> sorted;
  double total = 0;
  for (std::size_t index = 0; index < values.size(); ++index) {
    const double weight = index < weights.size() ? weights[index] : 1;
    if (!(weight > 0 && values[index] >= 0)) continue;
    sorted.emplace_back(values[index], weight);
    total += weight;
  }
  if (sorted.empty()) return history({0});
  std::sort(sorted.rbegin(), sorted.rend());

  // The chances are summed from the top, so that the last is exactly 0.
  Table table;
  double above = 0;
  for (const auto& [value, weight] : sorted) {
    if (table.values.empty() || value != table.values.back()) {
      table.values.push_back(value);
      table.over.push_back(above / total);
    }
    above += weight;
  }
  std::reverse(table.values.begin(), table.values.end());
  std::reverse(table.over.begin(), table.over.end());
  table.sales.push_back(table.values[0]);
  for (std::size_t j = 1; j < table.values.size(); ++j) {
    table.sales.push_back(table.sales[j - 1] + table.over[j - 1] * (table.values[j] - table.values[j - 1]));
  }
  const double mean = table.sales.back();
  double variance = 0;
  for (const auto& [value, weight] : sorted) variance += weight / total * square(value - mean);
  Distribution made(Kind::history, mean, std::sqrt(variance), 0, 0);
  made.table_ = std::make_shared<const Table>(std::move(table));
  return made;
}

double Distribution::reach() const {
  switch (kind_) {
    case Kind::gamma:
      return mean_ + 10 * sd_ + 50 * second_;
    case Kind::normal:
      return first_ + 10 * second_;
    case Kind::lognormal:
      return std::exp(first_ + 10 * second_);
    case Kind::uniform:
      return second_;
    case Kind::poisson:
      return std::ceil(mean_ + 10 * sd_ + 50);
    default:
      return table_->values.back();
  }
}

Tail Distribution::at(double quantity) const {
  switch (kind_) {
    case Kind::gamma:
      return gammaAt(quantity);
    case Kind::normal:
      return normalAt(quantity);
    case Kind::lognormal:
      return lognormalAt(quantity);
    case Kind::uniform:
      return uniformAt(quantity);
    case Kind::poisson:
      return poissonAt(quantity);
    default:
      return historyAt(quantity);
  }
}

Tail Distribution::withSales(double over, double sales, double density) const {
  return {over, sales, std::max(0.0, mean_ - sales), density};
}

Tail Distribution::gammaAt(double quantity) const {
  const double shape = first_;
  const double z = quantity / second_;
  if (!(z > 0)) return {1, 0, mean_, shape > 1 ? 0 : shape == 1 ? 1 / second_ : kInfinity};
  const GammaTail tail = gammaTail(shape, z, logGammaOfShape_);
  // E[X; X <= Q] = scale (shape P(shape, z) - z f(z)), by parts.
  const double sales = second_ * (shape * tail.under - tail.weight) + quantity * tail.over;
  return withSales(tail.over, sales, tail.weight / quantity);
}

Tail Distribution::normalAt(double quantity) const {
  const double z = (quantity - first_) / second_;
  const double sales =
      z > 0 ? mean_ - second_ * normalLoss(z) : quantity - second_ * (normalLoss(-z) - normalLoss(first_ / second_));
  return withSales(normalOver(z), sales, normalDensity(z) / second_);
}

Tail Distribution::lognormalAt(double quantity) const {
  if (!(quantity > 0)) return {1, 0, mean_, 0};
  const double z = (std::log(quantity) - first_) / second_;
  const double over = normalOver(z);
  return withSales(over, mean_ * normalOver(second_ - z) + quantity * over, normalDensity(z) / (second_ * quantity));
}

Tail Distribution::uniformAt(double quantity) const {
  const Range span{first_, second_};
  if (quantity < span.low) return withSales(1, quantity, 0);
  if (quantity >= span.high) return withSales(0, mean_, 0);
  const double over = (span.high - quantity) / span.width();
  return withSales(over, quantity - square(quantity - span.low) / (2 * span.width()), 1 / span.width());
}

Tail Distribution::poissonAt(double quantity) const {
  // With k = floor(Q): P(X > k) = P(k + 1, mean), and E[X; X <= k] = mean (P(X <= k) - P(X = k)).
  const double shape = std::floor(quantity) + 1;
  const GammaTail tail = gammaTail(shape, mean_, std::lgamma(shape));
  const double below = shape == 1 ? 0 : mean_ * tail.over - tail.weight;
  return withSales(tail.under, below + quantity * tail.under, 0);
}

Tail Distribution::historyAt(double quantity) const {
  const std::vector<double>& values = table_->values;
  const std::size_t count = std::upper_bound(values.begin(), values.end(), quantity) - values.begin();
  if (count == 0) return withSales(1, quantity, 0);
  const double over = table_->over[count - 1];
  return withSales(over, table_->sales[count - 1] + over * (quantity - values[count - 1]), 0);
}

Range Distribution::step(double quantity) const {
  if (kind_ == Kind::poisson) return {std::floor(quantity), std::floor(quantity) + 1};
  const std::vector<double>& values = table_->values;
  const auto next = std::upper_bound(values.begin(), values.end(), quantity);
  return {next == values.begin() ? 0 : *(next - 1), next == values.end() ? kInfinity : *next};
}

double Distribution::exceededWith(double chance) const {
  if (chance >= 1) return 0;
  if (kind_ == Kind::history) {
    const std::vector<double>& over = table_->over;
    const auto first = std::partition_point(over.begin(), over.end() - 1, [&](double p) { return p > chance; });
    return table_->values[first - over.begin()];
  }
  if (kind_ == Kind::poisson) {
    Range counts{-1, reach()};
    for (int halvings = 0; halvings < 64 && counts.width() > 1; ++halvings) {
      const double middle = std::floor(counts.middle());
      (at(middle).over > chance ? counts.low : counts.high) = middle;
    }
    return counts.high;
  }
  if (at(0).over <= chance) return 0;
  const auto excess = [&](double quantity) {
    const Tail tail = at(quantity);
    return Sloped{tail.over - chance, -tail.density};
  };
  return fallingRoot(excess, {1e-300, reach()}, mean_);
}

bool Distribution::operator==(const Distribution& other) const {
  return kind_ == other.kind_ && mean_ == other.mean_ && first_ == other.first_ && second_ == other.second_ &&
         (kind_ != Kind::history || *table_ == *other.table_);
}

}  // namespace lotwise::demand
