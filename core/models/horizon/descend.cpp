#include "models/horizon/descend.hpp"

namespace lotwise::horizon {
namespace {

constexpr int kMostTrials = 120;

struct Position {
  Extras extras;
  std::vector<LinkCost> links;
  double cost = 0;
};

Position positionAt(const Chain& chain, Extras extras) {
  Position position{std::move(extras)};
  position.links.reserve(chain.size());
  double start = 0;
  for (std::size_t index = 0; index < chain.size(); ++index) {
    position.links.push_back(chain.costOf(index, start, position.extras[index]));
    position.cost += position.links.back().value;
    start += chain.link(index).least + position.extras[index];
  }
  return position;
}

/** The links that stay at their least length, because time costs more in them than in the others. */
std::vector<bool> heldLinks(const Chain& chain, const Position& position) {
  std::vector<double> prices(chain.size());
  double later = 0;
  double meanPrice = 0;
  for (std::size_t index = chain.size(); index-- > 0;) {
    prices[index] = later + position.links[index].perEnd;
    later = prices[index] + position.links[index].perStart;
    meanPrice += prices[index] * position.extras[index] / chain.slack();
  }
  std::vector<bool> held(chain.size());
  for (std::size_t index = 0; index < chain.size(); ++index)
    held[index] = chain.link(index).rigid || (position.extras[index] == 0 && prices[index] >= meanPrice);
  return held;
}

/**
 * Minimises the quadratic model, plus `damping`/2 times each link's squared change, with the held links at their least.
 * Going backward, the move of each link's end becomes a line in the move of its start. Empty if there is no minimum.
 */
Extras modelMinimum(const Position& position, const std::vector<bool>& held, double damping) {
  struct Line {
    double slope;
    double offset;
  };
  std::vector<Line> lines(held.size());
  // The season's end pins every arrival after the last link that may stretch.
  bool pinned = true;
  double pin = 0;
  double laterPull = 0;
  double laterCurve = 0;
  for (std::size_t index = held.size(); index-- > 0;) {
    const LinkCost& link = position.links[index];
    Line& line = lines[index] = {1, -position.extras[index]};
    if (pinned && held[index]) {
      pin += position.extras[index];
      continue;
    }
    const double pull = link.perEnd + laterPull;
    const double curve = link.endEnd + damping + laterCurve;
    const double cross = link.startEnd - damping;
    if (pinned) {
      line = {0, pin};
      pinned = false;
    } else if (!held[index]) {
      if (!(curve > 0)) return {};
      line = {-cross / curve, -pull / curve};
    }
    laterPull = link.perStart + cross * line.offset + line.slope * (pull + curve * line.offset);
    laterCurve = link.startStart + damping + line.slope * (2 * cross + line.slope * curve);
  }
  if (pinned) return {};
  Extras extras(held.size());
  double move = 0;
  for (std::size_t index = 0; index < held.size(); ++index) {
    const double next = lines[index].slope * move + lines[index].offset;
    if (!held[index]) extras[index] = position.extras[index] + (next - move);
    move = next;
  }
  return extras;
}

/** Holds each link that the step would make too short, and steps again. */
Extras allowedStep(const Position& position, std::vector<bool> held, double damping) {
  while (true) {
    Extras extras = modelMinimum(position, held, damping);
    bool allowed = true;
    for (std::size_t index = 0; index < extras.size(); ++index) {
      if (!(extras[index] < 0)) continue;
      held[index] = true;
      allowed = false;
    }
    if (allowed) return extras;
  }
}

}  // namespace

Extras descend(const Chain& chain, Extras extras) {
  if (chain.slack() == 0 || chain.link(chain.size() - 1).rigid) return extras;
  Position position = positionAt(chain, std::move(extras));
  const double length = chain.earliest(chain.size() - 1) + chain.slack();
  const double leastDamping = 1e-6 * position.cost * chain.size() / square(length);
  double damping = 0;
  for (int trial = 0; trial < kMostTrials && position.cost > 0; ++trial) {
    Extras stepped = allowedStep(position, heldLinks(chain, position), damping);
    Position next = stepped.empty() ? Position{.cost = kInfinity} : positionAt(chain, std::move(stepped));
    const double gain = (position.cost - next.cost) / position.cost;
    // The last steps gain less than the cost's rounding, but still add digits to the times.
    const double rounding = 1e-14;
    if (!(gain > -rounding)) {
      damping = std::max(4 * damping, leastDamping);
      continue;
    }
    position = std::move(next);
    if (gain < rounding) break;
    damping = damping > 1e-4 * leastDamping ? damping / 8 : 0;
  }
  return position.extras;
}

}  // namespace lotwise::horizon
