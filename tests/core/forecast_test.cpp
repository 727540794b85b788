// Each step of the forecast, against values worked out by hand or in closed form.

#include "forecast/forecast.hpp"

#include <boost/math/distributions/gamma.hpp>
#include <numbers>

#include "forecast/bulk_sales.hpp"
#include "forecast/calibration.hpp"
#include "forecast/priors.hpp"
#include "forecast/shut.hpp"
#include "support.hpp"

namespace forecast_test {

using namespace lotwise::forecast;
using Periods = std::vector<std::size_t>;

constexpr Calendar kDays{365.25, 7, true};
constexpr Calendar kWeeks{52, 1, true};
constexpr Calendar kMonths{12, 1, true};

Series seriesOf(std::size_t length, const std::function<double(std::size_t)>& sold) {
  Series series;
  for (std::size_t time = 0; time < length; ++time) series.push_back(sold(time));
  return series;
}

CleanHistory cleaned(const Series& sold, const Calendar& calendar) {
  return clean({{sold}, {}, 1, calendar}, sold.size(), {}, std::vector<ItemFacts>(1), {}).front();
}

TEST_CASE("the dispersion comes from differences, and passes over gaps") {
  // The pairs are (2, 6), (6, 4) and (1, 3): (16 + 4 + 4) / (8 + 10 + 4).
  CHECK(dispersionOf(Series{2, 6, 4, NAN, 1, 3}, 1) == near(24.0 / 22));
  CHECK(dispersionOf(Series{0, 0, 5, 0, 0, 0, 5, 0}, 1) == near(5));
}

TEST_CASE("a silence has the chance that a beta-binomial gives it") {
  // Six of eight periods sold one unit. The prior is one period, with Poisson's chance of none.
  const double empty = 2 + std::exp(-0.75);
  const double chance = empty / 9 * (empty + 1) / 10 * (empty + 2) / 11;
  CHECK(logChanceOfSilence(Series{1, 1, 0, 1, 1, 0, 1, 1}, 3) == near(std::log(chance), 1e-6));
}

TEST_CASE("silences are read as a launch, a stock-out, a season or a death") {
  const auto of = [](const std::function<bool(std::size_t)>& sells, ItemFacts facts = {1, false, true}) {
    return silencesOf(seriesOf(120, [&](std::size_t week) { return sells(week) ? 10 : 0; }), kWeeks, facts);
  };
  CHECK(of([](std::size_t week) { return week >= 100; }).launch == 100);
  const Silences resumed = of([](std::size_t week) { return week < 90 || week >= 94; });
  REQUIRE(resumed.stockOuts.size() == 1);
  CHECK((Periods{resumed.stockOuts[0].from, resumed.stockOuts[0].end} == Periods{90, 94}));
  const auto untilLately = [](std::size_t week) { return week < 116; };
  CHECK(of(untilLately).stockOuts.empty());
  CHECK(of(untilLately, {1, true, false}).stockOuts.size() == 1);
  CHECK(of([](std::size_t week) { return week < 95; }).ending == Silences::Ending::dead);
  const Silences seasonal = of([](std::size_t week) { return week % 52 >= 30 && week % 52 < 45; });
  CHECK(seasonal.ending == Silences::Ending::offSeasonOrDead);
  CHECK(seasonal.stockOuts.empty());
}

TEST_CASE("a large sale is one-off unless it keeps coming, comes each year or is shared") {
  const auto with = [](const Periods& peaks) {
    return seriesOf(110, [&](std::size_t week) { return std::count(peaks.begin(), peaks.end(), week) > 0 ? 300 : 10; });
  };
  const std::vector<Series> items{
      with({7}), with({3, 20, 41, 66}), with({30, 82}), with({90}), with({90}), with({90}), with({90}), with({90})};
  const std::vector<Periods> found = bulkSales({items.begin(), items.end()}, kWeeks);
  CHECK(found[0] == Periods{7});
  for (std::size_t item = 1; item < items.size(); ++item) CHECK(found[item].empty());
}

TEST_CASE("a holiday is a shut day, and a weekend is not") {
  const Series sold = seriesOf(70, [](std::size_t day) { return day % 7 >= 5 || day == 30 ? 0 : 4; });
  CHECK(shutPeriods({std::vector<Series>(6, sold), {}, 1, kDays}, 70) == Periods{30});
}

TEST_CASE("weekday indices are the days' shares of the week") {
  const Series week{10, 10, 10, 10, 30, 0, 0};
  const CleanHistory item = cleaned(seriesOf(59, [&](std::size_t day) { return week[day % 7]; }), kDays);
  const Series indices = Weekdays({&item}, 7).indicesOf(item);
  for (std::size_t day = 0; day < 7; ++day) CHECK(indices[day] == near(week[day] / 10, 1e-4));
}

TEST_CASE("a yearly ratio comes from the earlier years alone") {
  const Blocks blocks{{2, 4, 6, 8, 3, 6, 9, 2}, Series(8, 5)};
  const Series ratios = ratiosOfEarlierYears(blocks, 4, 10, 0, 1);
  CHECK(ratios[5] == near((4 + 1.0) / (5 + 1)));
  CHECK(ratios[9] == near((6 + 0.9 * 4 + 1) / (5 + 0.9 * 5 + 1)));
  // With a reach of one block, each neighbour counts half.
  CHECK(ratiosOfEarlierYears(blocks, 4, 8, 1, 0)[6] == near((2 + 6 + 4.0) / 10));
}

TEST_CASE("a season that comes back at half its strength has a slope of a half") {
  const Blocks blocks{{6, 14, 8, 12, 4, 16, 8, 12, 9, 11, 7, 13}, Series(12, 10)};
  const Repetition repetition = repetitionOf(blocks, ratiosOfEarlierYears(blocks, 6, 12, 0, 0), 6);
  CHECK(repetition.slope == near(0.5));
  CHECK(repetition.credibility(0) == near(0.5, 1e-6));
}

TEST_CASE("items are grouped by the shape of their season") {
  std::vector<Profile> profiles;
  for (const std::size_t peak : {2, 2, 2, 8, 8, 8, 99, 99, 99}) {
    const auto sold = [&](std::size_t month) { return month % 12 / 2 == peak / 2 ? 200 : 40; };
    profiles.emplace_back(atYearlyLevel(blocksOf(cleaned(seriesOf(120, sold), kMonths), {1}), 12), 12);
    for (Series* events : {&profiles.back().sold, &profiles.back().expected})
      std::transform(events->begin(), events->end(), events->begin(), [](double count) { return 10 * count; });
  }
  const SeasonGroups groups(profiles);
  CHECK(groups.count() == 3);
  for (std::size_t item = 0; item < 9; ++item)
    CHECK(groups.groupOf(profiles[item]) == groups.groupOf(profiles[item / 3 * 3]));
  CHECK(groups.groupOf(profiles[0]) != groups.groupOf(profiles[3]));
  CHECK(groups.groupOf(profiles[8]) == 0);
}

TEST_CASE("the levels are exponential smoothings, and the trend follows a line") {
  // On so large a base, the priors weigh nothing and the fall is no step.
  constexpr double kBase = 1e8;
  CleanHistory item{seriesOf(40, [](std::size_t month) { return kBase + 1000 - 10.0 * static_cast<double>(month); })};
  item.mean = kBase;
  const LevelSettings settings(kMonths);
  const Levels levels = levelsOf(item, Series(40, 1), settings);
  for (std::size_t method = 0; method < kSmoothings; ++method) {
    // The mean age under the weights 1, f, f², and so on, over n periods.
    const double f = std::exp2(-1 / settings.halfLives[method]);
    const double age = f / (1 - f) - 40 * std::pow(f, 40) / (1 - std::pow(f, 40));
    CHECK(levels.before[40][method] - kBase == near(610 + 10 * age, 1e-4));
  }
  CHECK(levels.before[40][kTrend] - kBase == near(600, 1e-4));
  CHECK(levels.slopeBefore[40] == near(-10, 1e-4));
  // A slope that halves in six months adds 3 / ln 2 months' worth in that time.
  CHECK(settings.damped(6) == near(3 / std::numbers::ln2));
}

TEST_CASE("after a lasting step, the middle smoothings forget what came before it") {
  CleanHistory item{seriesOf(104, [](std::size_t week) { return week < 100 ? 1000 : 100; })};
  item.mean = 965;
  const Levels levels = levelsOf(item, Series(104, 1), LevelSettings(kWeeks));
  CHECK(levels.before[103][3] > 800);
  CHECK(levels.before[104][3] == near(100, 0.01));
  CHECK(levels.before[104][kSmoothings - 1] > 900);
}

TEST_CASE("the backtest scores each method by its squared errors, and measures the dispersion") {
  CleanHistory item{seriesOf(400, [](std::size_t week) { return week % 2 == 0 ? 8 : 12; })};
  item.mean = 10;
  item.frequency = 1;
  const SeasonalIndex index{Series(401, 1)};
  const Levels levels{std::vector<ByMethod>(401, {10, 13, 10, 10, 10, 10}), Series(401, 0)};
  const Backtest backtest(item, index, levels, LevelSettings(kWeeks), 1);
  // The errors are ±2, against 5 and 1.
  CHECK(backtest.scores().loss[0] == Approx(0).margin(1e-6));
  CHECK(backtest.scores().loss[1] == near(std::log(13.0 / 4), 0.01));
  CHECK(backtest.dispersion({1, 0, 0, 0, 0, 0}).value == near(0.4, 0.01));
}

TEST_CASE("the calibration finds the factor by which the stated variance falls short") {
  for (const double factor : {0.5, 2.0, 3.0}) {
    const double variance = factor * 400;
    const boost::math::gamma_distribution<> truth(100 * 100 / variance, variance / 100);
    std::vector<Trial> trials;
    trials.reserve(200);
    for (int at = 0; at < 200; ++at) trials.push_back({0, 100, 400, quantile(truth, (at + 0.5) / 200), 0, 0, 1});
    Calibration calibration;
    for (int item = 0; item < 100; ++item) calibration.add(trials, false);
    // A tenth is added for hindsight.
    CHECK(calibration.varianceFactor(100, false) == near(1.1 * factor, 0.04));
  }
}

TEST_CASE("like items get more weight where an item's own record foretells nothing") {
  const auto weightWhen = [](bool persists) {
    std::vector<DispersionSplit> splits;
    for (int item = 0; item < 200; ++item) {
      const double own = item % 2 == 0 ? 1 : 5;
      splits.push_back({{own, 8}, {persists ? own : 3, 8}, 3});
    }
    return priorErrorsFor(splits);
  };
  // The candidates run from 8 / 16 to 8 × 16.
  CHECK(weightWhen(true) == near(0.5, 0.1));
  CHECK(weightWhen(false) > 64);
}

TEST_CASE("any history gives finite figures") {
  Random random(5);
  for (int round = 0; round < 150; ++round) {
    const std::array calendars{kDays, kWeeks, kMonths, Calendar{4, 1, true}, Calendar{1}, Calendar{}};
    History history{{}, {}, 1, calendars[static_cast<std::size_t>(random.whole(0, 5))]};
    const auto length = static_cast<std::size_t>(random.spread(1, 3 * history.calendar.year + 5));
    std::vector<ItemFacts> facts;
    for (int item = random.whole(1, 8); item > 0; --item) {
      const double size = random.chance(0.5) ? 1 : random.spread(1e-6, 1e12);
      const double selling = random.chance(0.5) ? 1 : random.between(0, 1);
      const Range life{random.between(-1, 1), random.between(0, 2)};
      history.items.push_back(seriesOf(length, [&](std::size_t time) {
        if (random.chance(0.05)) return std::nan("");
        return life.contains(1.0 * time / length) && random.chance(selling) ? size * random.whole(1, 9) : 0.0;
      }));
      facts.push_back({random.spread(0.1, 2000), random.chance(0.3)});
    }
    for (const ItemForecast& item : forecast(history, length, facts).items) {
      CHECK((item.mean >= 0 && std::isfinite(item.mean + item.variance + Moments(item.outlook).mean)));
      CHECK(Moments(item.outlook).count == item.outlook.size());
      CHECK((item.variance > 0) == (item.mean > 0));
    }
  }
}

TEST_CASE("a C++ caller estimates demand and solves for today's order") {
  const Json scenario = R"({"version": 1, "model": "reorder", "items": [{"name": "Twine", "onHand": 4}],
                            "defaults": {"leadTime": 1, "reviewPeriod": 1, "minFillRate": 0.5}})"_json;
  const Json answer = lotwise::estimateDemand(scenario, {{"values", {Series(60, 10)}}});
  CHECK(at(answer, "data.scenario.items.0.demand.mean") == near(10));
  // With no spread, half of the second period's demand needs a level of 15.
  CHECK(at(lotwise::solve(answer["data"]["scenario"]), "items.0.orderNow") == Approx(11).margin(1));
}

}  // namespace forecast_test
