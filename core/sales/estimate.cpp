#include "sales/estimate.hpp"

#include "numerics/range.hpp"
#include "sales/pattern.hpp"
#include "sales/tuning.hpp"

namespace lotwise::sales {
namespace {

// Over the exposure. With more units than this, one unit more or less no longer matters.
constexpr double kMostCounted = 100;
// With less spread than this, over the mean, a gamma is a bell curve.
constexpr double kMostNormalSpread = 0.2;

std::string_view kindOf(const Track& track, const Forecast& forecast, double exposure) {
  const bool lumpy = forecast.variance > forecast.mean;
  if (track.counted && forecast.mean * exposure <= kMostCounted && (lumpy || track.grain == 1)) {
    return lumpy ? "negative-binomial" : "poisson";
  }
  return forecast.variance > square(kMostNormalSpread * forecast.mean) * exposure ? "gamma" : "normal";
}

}  // namespace

Answer estimate(Node input, Messages& messages) {
  const std::optional<History> history = readHistory(input["sales"], messages);
  if (!history) return {};
  const double given = input["exposure"].is(Type::number) ? input["exposure"].number() / history->period : 1;
  const double exposure = given > 0 ? std::min(given, 1e6) : 1;
  const std::vector<Track> tracks(history->items.begin(), history->items.end());
  const Settings settings = tune(tracks, exposure);
  const std::vector<Forecast> forecasts = forecast(tracks, history->length(), exposure, settings);

  // A cycle that the exposure spans, such as the days of a week, evens out within it.
  std::vector<double> cycles = history->cycles;
  std::erase_if(cycles, [&](double cycle) { return cycle <= exposure; });
  const bool counted = std::all_of(tracks.begin(), tracks.end(), [](const Track& track) { return track.counted; });

  std::vector<std::string_view> kinds;
  std::vector<std::string_view> patterns;
  std::vector<double> means;
  std::vector<double> spreads;
  for (std::size_t item = 0; item < tracks.size(); ++item) {
    kinds.push_back(kindOf(tracks[item], forecasts[item], exposure));
    patterns.push_back(patternOf(tracks[item].sold, cycles));
    means.push_back(forecasts[item].mean / history->period);
    spreads.push_back(std::sqrt(forecasts[item].variance / history->period));
  }
  return Answer::with({{"kind", kinds},
                       {"mean", means},
                       {"sd", spreads},
                       {"pattern", patterns},
                       {"counted", counted},
                       {"settings",
                        {{"halfLife", settings.halfLife},
                         {"lean", settings.lean},
                         {"lumpLean", settings.lumpLean},
                         {"widening", settings.widening},
                         {"fromFirstSale", settings.fromFirstSale}}}});
}

}  // namespace lotwise::sales
