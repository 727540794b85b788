#include "models/production/table.hpp"

#include <cstring>

namespace lotwise::production {
namespace {

// An easy search never gets this far, and so spends no time or memory on a table.
constexpr std::uint32_t kExactRuns = 24;
// A span holds the lengths that share an exponent and the first six bits after it.
constexpr int kBitsInSpan = 46;

template <class To, class From>
To bitsAs(From from) {
  To to;
  std::memcpy(&to, &from, sizeof to);
  return to;
}

using Derivatives = std::array<double, 3>;

std::array<double, 6> hermite(Derivatives low, Derivatives high, double width) {
  for (Derivatives* end : {&low, &high}) *end = {(*end)[0], (*end)[1] * width, (*end)[2] * square(width)};
  const double value = high[0] - low[0] - low[1] - low[2] / 2;
  const double slope = high[1] - low[1] - low[2];
  const double bend = high[2] - low[2];
  return {low[0],
          low[1],
          low[2] / 2,
          10 * value - 4 * slope + bend / 2,
          -15 * value + 7 * slope - bend,
          6 * value - 3 * slope + bend / 2};
}

Derivatives derivativesOf(const std::array<double, 6>& c, double x, double perTime) {
  return {c[0] + x * (c[1] + x * (c[2] + x * (c[3] + x * (c[4] + x * c[5])))),
          (c[1] + x * (2 * c[2] + x * (3 * c[3] + x * (4 * c[4] + x * 5 * c[5])))) * perTime,
          (2 * c[2] + x * (6 * c[3] + x * (12 * c[4] + x * 20 * c[5]))) * square(perTime)};
}

Derivatives profitOf(const Run& run) { return {run.profit, run.profitSlope, run.profitBend}; }
Derivatives stockOf(const Run& run) { return {run.stock, run.stockSlope, run.stockBend}; }

bool matches(const Derivatives& read, const Derivatives& exact, double runEnd) {
  const double size = std::abs(exact[0]) + std::abs(exact[1]) * runEnd;
  const double slopeError = std::abs(read[1] - exact[1]);
  // Over a very short run the value's change is lost in its rounding, so the slope must also hold by its own size.
  return std::abs(read[0] - exact[0]) <= 1e-12 * size && slopeError * runEnd <= 1e-10 * size &&
         slopeError <= 1e-7 * (std::abs(exact[1]) + std::abs(exact[2]) * runEnd);
}

}  // namespace

Run RunTable::Span::at(double runEnd) const {
  const double x = (runEnd - from) * perTime;
  const Derivatives earned = derivativesOf(profit, x, perTime);
  const Derivatives held = derivativesOf(stock, x, perTime);
  return {runEnd, earned[0], earned[1], earned[2], held[0], held[1], held[2]};
}

RunTable::Span RunTable::spanAt(Cycles& cycles, std::uint64_t key) {
  const Range lengths{bitsAs<double>(key << kBitsInSpan), bitsAs<double>((key + 1) << kBitsInSpan)};
  const Run low = cycles.run(lengths.low);
  const Run high = cycles.run(lengths.high);
  Span span{key, lengths.low, 1 / lengths.width(), hermite(profitOf(low), profitOf(high), lengths.width()),
            hermite(stockOf(low), stockOf(high), lengths.width())};
  const Run exact = cycles.run(lengths.middle());
  const Run read = span.at(exact.runEnd);
  span.faithful =
      matches(profitOf(read), profitOf(exact), exact.runEnd) && matches(stockOf(read), stockOf(exact), exact.runEnd);
  return span;
}

Run RunTable::at(Cycles& cycles, double runEnd) {
  if (asked_ < kExactRuns) {
    ++asked_;
    return cycles.run(runEnd);
  }
  const std::uint64_t key = bitsAs<std::uint64_t>(runEnd) >> kBitsInSpan;
  if (spans_.empty() || spans_[last_].key != key) {
    const auto place = std::partition_point(spans_.begin(), spans_.end(), [&](const Span& s) { return s.key < key; });
    last_ = place - spans_.begin();
    if (place == spans_.end() || place->key != key) spans_.insert(place, spanAt(cycles, key));
  }
  return spans_[last_].faithful ? spans_[last_].at(runEnd) : cycles.run(runEnd);
}

}  // namespace lotwise::production
