// The parts of a result that the models report in the same way.
#pragma once

#include "allocate/allocate.hpp"
#include "scenario/answer.hpp"
#include "scenario/messages.hpp"

namespace lotwise::shared {

struct Limits {
  /** A limit without a name is the model's own to report. */
  std::array<std::string_view, allocate::kLimits> names;
  allocate::PerLimit capacity = allocate::kNoLimits;
  allocate::PerLimit tolerance{};

  /** The capacities with the share `stretch` of each tolerance added. */
  allocate::PerLimit stretched(double stretch) const;
  bool reported(std::size_t limit) const { return !names[limit].empty() && capacity[limit] < kInfinity; }
};

Limits stockLimits(const allocate::PerLimit& capacity);

/** Starts a result from its rows: the model, the total named `total`, and its breakdown. */
Answer resultOf(std::string_view model, std::string_view total, Rows rows);

/** `prices` is null where shadow prices have no meaning. */
void addLimits(Answer& answer, const Limits& limits, const allocate::PerLimit& use, const allocate::PerLimit* prices,
               double stretch = 0);
/** Sets the status by the gap, and says so when the plan is not proved best. An infinite bound gives no proof. */
void addProof(Answer& answer, std::string_view of, double bound, double gap, Messages& messages);
/** Adds the limits, the proof of the total named `total`, and the residuals. */
void addAllocation(Answer& answer, std::string_view total, allocate::Items& items, const Limits& limits,
                   const allocate::Allocation& allocation, bool wholeUnits, Messages& messages);
void addResiduals(Answer& answer, allocate::Items& items, const allocate::PerLimit& capacity,
                  const allocate::Plan& plan);
/** For a plan that the user chose: adds the limits, and a warning for each that it breaks. */
void addEvaluation(Answer& answer, const Limits& limits, const allocate::PerLimit& use, Messages& messages,
                   double stretch = 0);

/** With the allocator's proof, a `bound` of minus infinity, says which limit cannot be met. Otherwise `unknown`. */
Answer noPlan(allocate::Items& items, const Limits& limits, double bound, Messages& messages);

}  // namespace lotwise::shared
