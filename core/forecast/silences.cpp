#include "forecast/silences.hpp"

#include "numerics/range.hpp"

namespace lotwise::forecast {
namespace {

// An item has many runs within its history, so each must be less likely to count: about 1 in 8,000.
constexpr double kUnlikelyWithin = -9;
// An empty shelf is evidence in itself: 1 in 100.
constexpr double kUnlikelyWithNoStock = -4.6;
constexpr double kShortestStockOutWeeks = 1.5;
constexpr double kLongestStockOutWeeks = 17;
constexpr double kShortestDeathWeeks = 10;
// Seasons come a little earlier or later from year to year.
constexpr double kSeasonSlackWeeks = 2;

class SilenceJudge {
 public:
  SilenceJudge(Sold sold, const Calendar& calendar) : sold_(sold), calendar_(calendar) {}

  double givenBefore(Run run, double weeks) const {
    const double reach = reachFor(run, weeks);
    return given(run, run.from - reach, run.from).value_or(0);
  }

  double givenAfter(Run run, double weeks) const {
    return given(run, run.end, run.end + reachFor(run, weeks)).value_or(0);
  }

  /** Judges the run by the same time of the year before and the year after. Nothing if neither is on record. */
  std::optional<double> givenOtherYears(Run run, bool laterOnly = false) const {
    if (!calendar_.seasons) return {};
    const double slack = std::min(std::floor(kSeasonSlackWeeks * calendar_.year / 52), std::floor(run.size() / 4.0));
    const double fewest = calendar_.weeks(3);
    const double length = sold_.size();
    std::optional<double> least;
    for (const double shift : {-std::round(calendar_.year), std::round(calendar_.year)}) {
      if (laterOnly && shift < 0) continue;
      double from = run.from + shift + slack;
      double end = run.end + shift - slack;
      // In a history of just one year, its first weeks stand for the time of year at which it ends.
      if (shift < 0 && run.end == sold_.size() && length >= 0.95 * calendar_.year) end = std::max(end, fewest);
      from = std::max(from, 0.0);
      end = std::min(end, length);
      if (end - from < std::min<double>(fewest, run.size() - 2 * slack)) continue;
      if (const std::optional<double> chance = given(run, from, end)) least = std::min(least.value_or(0), *chance);
    }
    return least;
  }

  /** The other years' record is short, so it need only show that the item was not silent then. */
  static bool soldThen(const std::optional<double>& givenOtherYears) { return givenOtherYears.value_or(0) < -2.5; }

  bool isOffSeason(Run run, bool laterOnly = false) const {
    const std::optional<double> otherYears = givenOtherYears(run, laterOnly);
    return otherYears && !soldThen(otherYears);
  }

 private:
  double reachFor(Run run, double weeks) const { return std::max(calendar_.weeks(weeks, 8), run.size()); }

  std::optional<double> given(Run run, double from, double end) const {
    const Range within = Range{from, end}.within({0, static_cast<double>(sold_.size())});
    if (!(within.width() > 0)) return {};
    const auto recorded = [](Sold part) {
      return std::count_if(part.begin(), part.end(), [](double amount) { return !std::isnan(amount); });
    };
    const Sold reference = sold_.subspan(within.low, within.width());
    if (recorded(reference) == 0) return {};
    return logChanceOfSilence(reference, recorded(sold_.subspan(run.from, run.size())));
  }

  Sold sold_;
  const Calendar& calendar_;
};

bool isStockOut(const SilenceJudge& judge, Run run, const Calendar& calendar) {
  if (judge.givenBefore(run, 13) > kUnlikelyWithin || judge.givenAfter(run, 13) > kUnlikely) return false;
  if (run.size() <= calendar.weeks(kLongestStockOutWeeks)) return !judge.isOffSeason(run);
  return SilenceJudge::soldThen(judge.givenOtherYears(run));
}

void judgeEnding(const SilenceJudge& judge, Run run, const Calendar& calendar, const ItemFacts& facts,
                 Silences& silences) {
  if (run.size() < calendar.weeks(kShortestStockOutWeeks)) return;
  const bool longSilence = run.size() >= calendar.weeks(kShortestDeathWeeks, 3);
  if (facts.noStock ? run.size() <= calendar.weeks(kLongestStockOutWeeks) : !facts.hasStock && !longSilence) {
    const double unlikely = facts.noStock ? kUnlikelyWithNoStock : kUnlikelyWithin;
    if (judge.givenBefore(run, 13) < unlikely && !judge.isOffSeason(run)) silences.stockOuts.push_back(run);
    return;
  }
  if (!longSilence || judge.givenBefore(run, 26) > kUnlikely) return;
  const bool maySeason = judge.isOffSeason(run) && run.size() < calendar.year;
  silences.ending = maySeason ? Silences::Ending::offSeasonOrDead : Silences::Ending::dead;
}

}  // namespace

double logChanceOfSilence(Sold reference, double silent) {
  const double selling = std::count_if(reference.begin(), reference.end(), [](double amount) { return amount > 0; });
  if (selling == 0) return 0;
  // The chance of an empty period has a beta distribution. Its prior is worth one period, at the chance that a
  // negative binomial with these moments gives, so that one empty period is already unlikely for a fast seller.
  const Moments plain(reference);
  const double excess = std::max(plain.variance / plain.mean - 1, 1e-6);
  const double prior = std::max(std::exp(-plain.mean * std::log1p(excess) / excess), 1e-4);
  const double empty = plain.count - selling + prior;
  const double all = plain.count + 1;
  return std::lgamma(empty + silent) - std::lgamma(empty) - std::lgamma(all + silent) + std::lgamma(all);
}

Silences silencesOf(Sold sold, const Calendar& calendar, const ItemFacts& facts) {
  const SilenceJudge judge(sold, calendar);
  const std::size_t shortest = calendar.weeks(kShortestStockOutWeeks);
  Silences silences;
  Run leading;
  for (std::size_t time = 0; time < sold.size(); ++time) {
    if (!(sold[time] > 0)) continue;
    const Run run{silences.silentFrom, time};
    silences.silentFrom = time + 1;
    if (run.from == 0) {
      leading = run;
    } else if (run.size() >= shortest && isStockOut(judge, run, calendar)) {
      silences.stockOuts.push_back(run);
    }
  }
  if (silences.silentFrom == 0) return silences;
  judgeEnding(judge, {silences.silentFrom, sold.size()}, calendar, facts, silences);

  if (leading.size() < shortest || judge.givenAfter(leading, 13) > kUnlikely) return silences;
  // An item that comes and goes with the seasons keeps a whole year of its history, empty periods included.
  const std::size_t year = calendar.weeks(52);
  const Run yearBefore{leading.end > year / 2 ? leading.end - year / 2 : 0, leading.end};
  const bool seasonal = silences.ending == Silences::Ending::offSeasonOrDead || judge.isOffSeason(yearBefore, true);
  silences.launch = seasonal ? yearBefore.from : leading.end;
  if (seasonal) silences.launch = std::min(silences.launch, sold.size() > year ? sold.size() - year : 0);
  return silences;
}

}  // namespace lotwise::forecast
