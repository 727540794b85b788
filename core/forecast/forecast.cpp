#include "forecast/forecast.hpp"

#include <map>
#include <numeric>

#include "forecast/pattern.hpp"
#include "forecast/pool.hpp"
#include "forecast/priors.hpp"
#include "forecast/shut.hpp"
#include "numerics/range.hpp"

namespace lotwise::forecast {
namespace {

using Items = std::vector<const CleanHistory*>;

// A long list learns from a sample of its items, since more would cost time and change little. The backtests take
// enough of them to hold about this many figures. Seasons take the most, so that small groups are found.
constexpr std::size_t kPeerFigures = 40'000;
constexpr std::size_t kFewestPeers = 128;
constexpr std::size_t kMostPeers = 1024;
constexpr double kMostCoverYears = 3;
// An outlook that stays this close to 1 is left out.
constexpr double kSteadyWithin = 0.03;
// Over the cover. With more units than this, one unit more or less no longer matters.
constexpr double kMostCounted = 100;
// With less spread than this, over the mean, a gamma is a bell curve.
constexpr double kMostNormalSpread = 0.2;

/** The items that others learn from, by their pace. Ties go by the sales themselves, so that row order cannot matter.
 */
Items peersAmong(const std::vector<CleanHistory>& items) {
  Items peers;
  for (const bool settledOnly : {true, false}) {
    for (const CleanHistory& item : items) {
      const bool settled = item.state != State::fresh && !item.borrowed;
      if (item.hasDemand() && item.mean > 0 && (settled || !settledOnly)) peers.push_back(&item);
    }
    if (!peers.empty()) break;
  }
  const auto gapsFirst = [](double a, double b) { return std::isnan(a) ? !std::isnan(b) : a < b; };
  std::sort(peers.begin(), peers.end(), [&](const CleanHistory* a, const CleanHistory* b) {
    if (paceOf(*a) != paceOf(*b)) return paceOf(*a) < paceOf(*b);
    if (a->mean != b->mean) return a->mean < b->mean;
    if (a->counted != b->counted) return b->counted;
    return std::lexicographical_compare(a->sales.begin(), a->sales.end(), b->sales.begin(), b->sales.end(), gapsFirst);
  });
  return peers;
}

Items evenSample(const Items& items, std::size_t most) {
  const std::size_t count = std::min(items.size(), most);
  Items sample;
  for (std::size_t rank = 0; rank < count; ++rank) sample.push_back(items[(2 * rank + 1) * items.size() / (2 * count)]);
  return sample;
}

/** Long horizons share a pool with those within a factor of about 1.4, so that few pools are needed. */
std::size_t pooledHorizon(std::size_t horizon) {
  return horizon <= 4 ? horizon : std::size_t{1} << std::lround(std::log2(static_cast<double>(horizon)));
}

/** A silent item is out of season if the seasonal index, and not its death, explains the silence. */
bool isOutOfSeason(const CleanHistory& item, const SeasonalIndex& index, const Calendar& calendar) {
  const std::size_t reach = std::min(item.silentFrom - item.launch, calendar.weeks(26));
  const std::size_t silent = item.sales.size() - item.silentFrom;
  const double before = Moments(Sold(index.byPeriod).subspan(item.silentFrom - reach, reach)).mean;
  return Moments(Sold(index.byPeriod).subspan(item.silentFrom, silent)).mean < 0.4 * before;
}

std::string_view kindOf(bool counted, double mean, double variance) {
  if (counted && mean <= kMostCounted && variance >= mean) return variance > mean ? "negative-binomial" : "poisson";
  return variance > square(kMostNormalSpread * mean) ? "gamma" : "normal";
}

/** Splits the rates ahead into their mean and an outlook. */
void setRates(ItemForecast& forecast, Series rates, std::size_t week) {
  forecast.mean = Moments(rates).mean;
  const auto isSteady = [&](double rate) { return std::abs(rate - forecast.mean) <= kSteadyWithin * forecast.mean; };
  if (std::all_of(rates.begin(), rates.end(), isSteady)) return;
  // The last factor goes on, so it must not be that of one weekday.
  if (week > 1) rates.push_back(Moments(Sold(rates).last(week)).mean);
  for (double& rate : rates) rate /= forecast.mean;
  forecast.outlook = std::move(rates);
}

class Forecaster {
 public:
  Forecaster(const Items& peers, const Calendar& calendar, std::size_t length, std::size_t ahead)
      : calendar_(calendar),
        length_(length),
        seasons_(evenSample(peers, kMostPeers), calendar, length, ahead),
        settings_(calendar) {
    const Items sample = evenSample(peers, std::clamp(kPeerFigures / length, kFewestPeers, kMostPeers));
    Series logMeans;
    for (const CleanHistory* peer : sample) logMeans.push_back(std::log(peer->mean));
    settings_.typicalLevel = sample.empty() ? 0 : std::exp(Moments(logMeans).mean);
    settings_.priorSales = priorSalesFor(sample, settings_);
    for (const CleanHistory* peer : sample) {
      placeAmongPeers_[peer] = peers_.size();
      peers_.push_back(fit(*peer, ahead));
    }
  }

  /** `scales` has the caller's factor for each period ahead. */
  void forecastItem(const CleanHistory& item, double cover, const Series& scales, ItemForecast& forecast) {
    const auto horizon = static_cast<std::size_t>(std::max(1.0, std::round(cover)));
    const auto place = placeAmongPeers_.find(&item);
    const std::optional<Fitted> fresh =
        place == placeAmongPeers_.end() ? std::optional(fit(item, forecast.periods)) : std::nullopt;
    const Fitted& fitted = fresh ? *fresh : peers_[place->second];
    const Series& index = fitted.index.byPeriod;
    forecast.pattern = patternOf(item, fitted.index, horizon >= calendar_.week);
    if (item.state == State::outOfSeason && !isOutOfSeason(item, fitted.index, calendar_)) forecast.state = State::dead;

    const Backtest backtest(item, fitted.index, fitted.levels, settings_, horizon);
    const Pool& pool = poolFor(horizon);
    const ByMethod weights = pool.weightsFor(item, backtest.scores());
    for (Adjustment& adjustment : forecast.adjustments) {
      const double level = blend(fitted.levels.before[std::max(adjustment.from, item.launch)], weights);
      for (std::size_t time = adjustment.from; time <= adjustment.to; ++time)
        adjustment.used += std::isnan(item.sales[time]) ? level * index[time] : item.sales[time];
    }
    if (forecast.state == State::dead) return;

    Series rates(forecast.periods);
    while (growth_.size() < rates.size()) growth_.push_back(settings_.damped(static_cast<double>(growth_.size())));
    for (std::size_t step = 0; step < rates.size(); ++step)
      rates[step] = blend(fitted.levels.at(length_, growth_[step]), weights) * index[length_ + step] * scales[step];
    const double rate = Moments(Sold(rates).first(horizon)).mean;
    setRates(forecast, std::move(rates), calendar_.week);

    const Dispersion own = backtest.dispersion(weights);
    const double varianceFactor = pool.calibration().varianceFactor(rate * cover, item.counted);
    const double dispersion = pool.dispersionFor(item, own) * backtest.dispersionFactor(rate) * varianceFactor;
    // Counts vary at least as much as Poisson arrivals do, unless a fast seller's record clearly shows otherwise.
    const double least = !item.counted                                     ? 0
                         : item.mean >= 5 && own.evidence > kAmpleEvidence ? std::min(1.0, 2 * own.value)
                                                                           : 1;
    const double widened = std::max(dispersion, least) * backtest.levelErrorFactor(weights) +
                           rate * cover * square(fitted.index.relativeError);
    forecast.variance = forecast.mean * widened;
    forecast.kind = kindOf(item.counted, rate * cover, rate * cover * widened);

    ByMethod logLives{};
    std::transform(settings_.halfLives.begin(), settings_.halfLives.end(), logLives.begin(),
                   [](double life) { return std::log(life); });
    halfLives_.push_back(std::exp(blend(logLives, weights)));
    priorWeights_.push_back(pool.priorWeight());
    varianceFactors_.push_back(varianceFactor);
  }

  Settings settings() const {
    if (halfLives_.empty()) return {static_cast<double>(length_), settings_.priorSales};
    return {medianOf(halfLives_), settings_.priorSales, medianOf(priorWeights_), medianOf(varianceFactors_)};
  }

 private:
  Fitted fit(const CleanHistory& item, std::size_t ahead) const {
    SeasonalIndex index = seasons_.indexOf(item, ahead);
    Levels levels = levelsOf(item, index.byPeriod, settings_);
    return {&item, std::move(index), std::move(levels)};
  }

  const Pool& poolFor(std::size_t horizon) {
    const std::size_t pooled = pooledHorizon(horizon);
    return pools_.try_emplace(pooled, peers_, settings_, pooled).first->second;
  }

  const Calendar& calendar_;
  std::size_t length_;
  Seasons seasons_;
  LevelSettings settings_;
  std::vector<Fitted> peers_;
  std::map<const CleanHistory*, std::size_t> placeAmongPeers_;
  std::map<std::size_t, Pool> pools_;
  /** The damped growth by each period ahead. */
  Series growth_;
  Series halfLives_;
  Series priorWeights_;
  Series varianceFactors_;
};

}  // namespace

Forecasts forecast(const History& history, std::size_t length, std::span<const ItemFacts> facts,
                   std::span<const Correction> corrections) {
  const Calendar& calendar = history.calendar;
  Forecasts forecasts{std::vector<ItemForecast>(history.items.size()), shutPeriods(history, length)};
  std::vector<CleanHistory> items = clean(history, length, forecasts.shut, facts, corrections);

  const auto coverOf = [&](std::size_t item) {
    return Range{1e-9, kMostCoverYears * calendar.year}.clamp(facts[item].coverPeriods);
  };
  std::multimap<std::size_t, const Correction*> scalings;
  for (std::size_t item = 0; item < items.size(); ++item)
    forecasts.items[item].periods = std::max<std::size_t>(std::ceil(calendar.year / 4), std::ceil(coverOf(item)) + 1);
  for (const Correction& one : corrections) {
    if (one.kind != Correction::Kind::scale || one.to < length) continue;
    scalings.emplace(one.item, &one);
    // The forecast reaches past the end of the change, or the changed factor would go on for ever.
    std::size_t& periods = forecasts.items[one.item].periods;
    periods = std::max(periods, std::min(one.to - length + 1 + calendar.week, calendar.weeks(52 * kMostCoverYears)));
  }
  std::size_t ahead = 0;
  for (const ItemForecast& forecast : forecasts.items) ahead = std::max(ahead, forecast.periods);

  Forecaster forecaster(peersAmong(items), calendar, length, ahead);
  for (std::size_t index = 0; index < items.size(); ++index) {
    const CleanHistory& item = items[index];
    ItemForecast& forecast = forecasts.items[index];
    forecasts.counted = forecasts.counted && item.counted;
    forecast.state = item.state;
    forecast.borrowed = item.borrowed;
    forecast.launch = item.launch;
    forecast.silentFrom = item.silentFrom;
    forecast.adjustments = item.adjustments;
    for (Adjustment& adjustment : forecast.adjustments) {
      const Moments recorded(Sold(history.items[index]).subspan(adjustment.from, adjustment.to - adjustment.from + 1));
      adjustment.recorded = recorded.count * recorded.mean;
    }
    if (!item.hasDemand()) continue;
    Series scales(forecast.periods, 1);
    for (auto [at, end] = scalings.equal_range(index); at != end; ++at) {
      const Correction& scaling = *at->second;
      for (std::size_t time = std::max(scaling.from, length); time <= scaling.to && time - length < scales.size();
           ++time)
        scales[time - length] *= scaling.factor;
    }
    forecaster.forecastItem(item, coverOf(index), scales, forecast);
  }
  forecasts.settings = forecaster.settings();
  return forecasts;
}

}  // namespace lotwise::forecast
