#pragma once

#include <array>
#include <cstddef>
#include <limits>

namespace lotwise {

/** `infeasible` is proved to have no plan. `unknown` has neither a plan nor that proof. */
enum class Status { optimal, feasible, evaluated, infeasible, unknown, unbounded, invalid };

/** A plan is called optimal when no plan can beat it by more than this, relative. */
constexpr double kProvenGap = 1e-6;

inline Status statusFor(double gap) { return gap <= kProvenGap ? Status::optimal : Status::feasible; }

/** For a search that found no plan, from its bound on the value of every plan. */
inline Status statusWithoutPlan(double bound) {
  return bound == -std::numeric_limits<double>::infinity() ? Status::infeasible : Status::unknown;
}

inline const char* nameOf(Status status) {
  static constexpr std::array kNames{"optimal", "feasible",  "evaluated", "infeasible",
                                     "unknown", "unbounded", "invalid"};
  return kNames[static_cast<std::size_t>(status)];
}

}  // namespace lotwise
