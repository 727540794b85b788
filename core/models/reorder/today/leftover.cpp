#include "models/reorder/today/leftover.hpp"

#include "models/reorder/today/loss.hpp"
#include "numerics/quadrature.hpp"

namespace lotwise::reorder {
namespace {

// Gauss's rule is exact to about 1e-8 on a panel this many standard deviations wide.
constexpr double kPanelWidth = 4.5;
constexpr double kMostPanels = 64;
// Toward a singular point, each panel is this many times narrower than the last.
constexpr double kGrading = 8;

/** The distance over which a density changes. */
double smoothnessOf(const Span& demand) { return std::max(demand.sd(), demand.lumpiness()); }

/** A gamma's density goes as x^(shape - 1) near 0. Any other has no lumpiness, and so an infinite shape. */
double shapeOf(const Span& demand) { return demand.mean() / demand.lumpiness(); }

class LeftoverNodes {
 public:
  LeftoverNodes(double position, const Span& lead, const Span& next, std::vector<Leftover>& nodes)
      : position_(position), lead_(lead), next_(next), nodes_(nodes) {}

  /** `sold` is the range of the lead time's demand to cover. */
  void addCounts(Range sold) {
    const double first = std::floor(sold.low);
    double chance = lead_.at(first).density;
    for (int step = 0; first + step < sold.high; ++step) {
      nodes_.push_back({position_ - first - step, chance});
      chance *= nextCountRatio(lead_, first + step);
    }
  }

  void addPanels(Range sold) {
    const double scale = next_.certain() ? smoothnessOf(lead_) : std::min(smoothnessOf(lead_), smoothnessOf(next_));
    const bool nearNoSales = shapeOf(lead_) < 5 && sold.low < scale;
    const bool nearNoStock = shapeOf(next_) < 2 && sold.high == position_;
    const double needed = std::ceil(sold.width() / (kPanelWidth * scale));
    const int panels = static_cast<int>(Range{nearNoSales && nearNoStock ? 2.0 : 1.0, kMostPanels}.clamp(needed));
    const std::vector<double> edges = sold.points(panels + 1);
    for (int index = 0; index < panels; ++index) {
      Range panel{edges[index], edges[index + 1]};
      if (nearNoSales && index == 0) {
        addGraded(panel, scale);
        continue;
      }
      for (int level = 0; nearNoStock && index + 1 == panels && level < 2; ++level) {
        const double edge = panel.high - panel.width() / kGrading;
        addPanel({panel.low, edge});
        panel.low = edge;
      }
      addPanel(panel);
    }
  }

 private:
  void addPanel(Range sold) {
    const GaussRule& rule = gaussRule();
    const double middle = sold.middle();
    // Only one density is looked up. The others follow from their ratio to it, which needs no special function.
    const double density = lead_.at(middle).density;
    for (std::size_t j = 0; j < kGaussPoints; ++j) {
      const double x = sold.low + sold.width() * rule.nodes[j];
      const double logRatio =
          lead_.lumpiness() > 0
              ? (shapeOf(lead_) - 1) * std::log1p((x - middle) / middle) - (x - middle) / lead_.lumpiness()
              : (square(middle - lead_.mean()) - square(x - lead_.mean())) / (2 * square(lead_.sd()));
      nodes_.push_back({position_ - x, rule.weights[j] * sold.width() * density * std::exp(logRatio)});
    }
  }

  /** Ever narrower panels toward no sales, until one node at the mean of what remains is exact enough. */
  void addGraded(Range sold, double scale) {
    Tail top = lead_.at(sold.high);
    while (top.under * square(sold.high / scale) > 1e-6) {
      const double edge = sold.high / kGrading;
      addPanel({std::max(edge, sold.low), sold.high});
      if (edge <= sold.low) return;
      sold.high = edge;
      top = lead_.at(edge);
    }
    const Tail bottom = lead_.at(sold.low);
    const double chance = top.under - bottom.under;
    const double belowTop = top.surplus - bottom.surplus - sold.width() * bottom.under;
    if (chance > 0) nodes_.push_back({position_ - sold.clamp(sold.high - belowTop / chance), chance});
  }

  double position_;
  const Span& lead_;
  const Span& next_;
  std::vector<Leftover>& nodes_;
};

}  // namespace

std::vector<Leftover> leftoversOf(double position, const Span& lead, const Span& next) {
  if (lead.certain()) return {{std::max(position - lead.mean(), 0.0), 1}};
  std::vector<Leftover> nodes{{0, lead.at(lead.counted() ? std::ceil(position) - 1 : position).over}};
  const Range sold = likelyValuesOf(lead).within({position - likelyValuesOf(next).high, position});
  if (!(sold.width() > 0)) return nodes;
  LeftoverNodes builder(position, lead, next, nodes);
  lead.counted() ? builder.addCounts(sold) : builder.addPanels(sold);
  return nodes;
}

}  // namespace lotwise::reorder
