#include "allocate/loss_curve.hpp"

namespace lotwise::allocate {

LossCurve::LossCurve(const Stages& stages, std::size_t limit, double direction, double mostRate, double modulus) {
  struct Point {
    double size;
    double loss;
    double rateFrom(const Point& before) const { return (loss - before.loss) / (size - before.size); }
  };
  std::vector<Point> points;
  std::vector<Point> hull;
  for (std::size_t stage = 0; stage < stages.size(); ++stage) {
    points.clear();
    for (const Change& change : *stages[stage]) {
      const double use = change.use[limit];
      const double size = direction * (modulus > 0 ? use - modulus * std::rint(use / modulus) : use);
      // Changes come in order of loss, so one that moves no further than an earlier one is above the hull.
      if (size > (points.empty() ? 0 : points.back().size)) points.push_back({size, change.loss});
    }
    hull.assign(1, {0, 0});
    for (const Point& point : points) {
      while (hull.size() > 1 && point.rateFrom(hull.back()) <= hull.back().rateFrom(hull.end()[-2])) hull.pop_back();
      hull.push_back(point);
    }
    for (std::size_t at = 1; at < hull.size(); ++at) {
      const double rate = hull[at].rateFrom(hull[at - 1]);
      if (rate < mostRate) pieces_.push_back({stage, hull[at].size - hull[at - 1].size, rate});
    }
  }
  std::stable_sort(pieces_.begin(), pieces_.end(), [](const Piece& a, const Piece& b) { return a.rate < b.rate; });
  pieces_.push_back({stages.size(), kInfinity, mostRate});
}

std::size_t LossCurve::startAt(std::size_t stage) {
  std::erase_if(pieces_, [&](const Piece& piece) { return piece.stage < stage; });
  double size = 0;
  double loss = 0;
  for (Piece& piece : pieces_) {
    piece.sizeBefore = size;
    piece.lossBefore = loss;
    size += piece.size;
    loss += piece.size * piece.rate;
  }
  return pieces_.size();
}

double LossCurve::lossFor(double amount) const {
  const auto after = std::partition_point(pieces_.begin() + 1, pieces_.end(),
                                          [&](const Piece& piece) { return piece.sizeBefore < amount; });
  const Piece& piece = after[-1];
  return piece.lossBefore + (amount - piece.sizeBefore) * piece.rate;
}

}  // namespace lotwise::allocate
