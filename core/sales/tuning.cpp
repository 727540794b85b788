#include "sales/tuning.hpp"

#include <array>
#include <numeric>

#include "numerics/range.hpp"

namespace lotwise::sales {
namespace {

// Sales figures, and items, that the trials look at. More would cost time and change nothing.
constexpr std::size_t kMostFigures = 150'000;
constexpr std::size_t kMostTried = 2'000;
constexpr std::size_t kMostSpans = 24;
// A gain in log-likelihood that chance alone would often give. A short history so keeps the middling first settings.
constexpr double kLeastGain = 1;

/** Minus the log of a negative binomial's chance, but for a term that no setting changes. */
class Surprise {
 public:
  Surprise(double mean, double variance)
      : lumpiness_(std::max(variance / mean - 1, 1e-4)),
        size_(mean / lumpiness_),
        fixed_(std::lgamma(size_) + size_ * std::log1p(lumpiness_)),
        perUnit_(std::log1p(1 / lumpiness_)) {}

  double at(double count) const {
    return count == 0 ? size_ * std::log1p(lumpiness_) : fixed_ + count * perUnit_ - std::lgamma(count + size_);
  }

 private:
  double lumpiness_;
  double size_;
  double fixed_;
  double perUnit_;
};

class Trials {
 public:
  Trials(const std::vector<Track>& tracks, double exposure) : length_(tracks.front().sold.size()) {
    const std::size_t count = std::min({tracks.size(), kMostTried, std::max<std::size_t>(kMostFigures / length_, 20)});
    for (std::size_t rank = 0; rank < count; ++rank) tracks_.push_back(tracks[rank * tracks.size() / count]);
    ahead_ = (length_ + 2) / 4;
    span_ = static_cast<std::size_t>(Range{1, std::max<double>(ahead_, 1)}.clamp(std::round(exposure)));
  }

  /** By item. */
  std::vector<double> surprisesUnder(const Settings& settings) const {
    std::vector<double> totals(tracks_.size());
    for (const std::size_t back : {ahead_ / 2, ahead_, ahead_ + ahead_ / 2}) {
      if (back == 0 || back + 2 > length_) continue;
      const std::size_t cut = length_ - back;
      const std::vector<Forecast> forecasts = forecast(tracks_, cut, span_, settings);
      for (std::size_t item = 0; item < tracks_.size(); ++item)
        totals[item] += surpriseOf(tracks_[item], forecasts[item], cut);
    }
    return totals;
  }

  double surpriseUnder(const Settings& settings) const {
    const std::vector<double> totals = surprisesUnder(settings);
    return std::accumulate(totals.begin(), totals.end(), 0.0);
  }

 private:
  double surpriseOf(const Track& track, const Forecast& forecast, std::size_t cut) const {
    if (!(forecast.mean > 0)) return 0;
    const Surprise surprise(span_ * forecast.mean / track.grain, span_ * forecast.variance / square(track.grain));
    const std::size_t end = std::min(length_, cut + ahead_);
    const std::size_t stride = span_ * (1 + (end - cut) / span_ / kMostSpans);
    double total = 0;
    for (std::size_t start = cut; start + span_ <= end; start += stride) {
      double sum = 0;
      for (const double amount : track.sold.subspan(start, span_)) sum += amount;
      if (!std::isnan(sum)) total += surprise.at(sum / track.grain);
    }
    return total;
  }

  std::vector<Track> tracks_;
  std::size_t length_;
  /** How far each trial looks ahead, and the periods that it sums at a time. */
  std::size_t ahead_;
  std::size_t span_;
};

/**
 * Widening costs stock on every item, and a few surprises can call for it. So it is taken back toward 1 for as long as
 * the loss stays within one standard error, across the items.
 */
double leastWidening(const Trials& trials, const Settings& best) {
  const std::vector<double> least = trials.surprisesUnder(best);
  Settings tried = best;
  for (double kept = best.widening;; kept = tried.widening) {
    if (kept <= 1) return kept;
    tried.widening = std::max(1.0, std::floor(kept * 98) / 100);
    std::vector<double> losses = trials.surprisesUnder(tried);
    std::transform(losses.begin(), losses.end(), least.begin(), losses.begin(), std::minus<>());
    const Moments loss(losses);
    if (!(loss.count * loss.mean <= std::sqrt(loss.count * loss.variance))) return kept;
  }
}

}  // namespace

Settings tune(const std::vector<Track>& tracks, double exposure) {
  const double length = tracks.front().sold.size();
  const Trials trials(tracks, exposure);
  Settings best{std::max({4.0, std::round(length / 4), std::round(exposure)}), 0.5, 2, 1, false};
  double least = trials.surpriseUnder(best);
  const auto vary = [&](auto Settings::*setting, const auto& values) {
    const Settings from = best;
    double toBeat = least - kLeastGain;
    for (const auto value : values) {
      Settings tried = from;
      tried.*setting = value;
      if (value == from.*setting) continue;
      const double surprise = trials.surpriseUnder(tried);
      if (!(surprise < toBeat)) continue;
      best = tried;
      least = toBeat = surprise;
    }
  };
  std::vector<double> halfLives{2};
  while (halfLives.back() < 2 * length) halfLives.push_back(std::round(1.5 * halfLives.back()));
  // A memory shorter than the time to be covered suits a few sudden items, and makes all the others follow noise.
  std::erase_if(halfLives, [&](double halfLife) { return halfLife < std::round(exposure); });
  for (int round = 0; round < 2; ++round) {
    vary(&Settings::halfLife, halfLives);
    vary(&Settings::lean, std::array{0.03, 0.1, 0.25, 0.5, 1.0, 2.0, 4.0, 8.0});
    vary(&Settings::lumpLean, std::array{0.5, 2.0, 6.0, 20.0});
    vary(&Settings::widening, std::array{0.8, 1.0, 1.15, 1.3, 1.6, 2.0, 3.0});
    vary(&Settings::fromFirstSale, std::array{false, true});
  }
  best.widening = leastWidening(trials, best);
  return best;
}

}  // namespace lotwise::sales
