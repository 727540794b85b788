#pragma once

#include <array>
#include <cstddef>

namespace lotwise {

enum class Status { optimal, feasible, evaluated, infeasible, unbounded, invalid };

/** A plan is called optimal when no plan can beat it by more than this, relative. */
constexpr double kProvenGap = 1e-6;

inline Status statusFor(double gap) { return gap <= kProvenGap ? Status::optimal : Status::feasible; }

inline const char* nameOf(Status status) {
  static constexpr std::array kNames{"optimal", "feasible", "evaluated", "infeasible", "unbounded", "invalid"};
  return kNames[static_cast<std::size_t>(status)];
}

}  // namespace lotwise
