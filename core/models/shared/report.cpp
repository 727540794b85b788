#include "models/shared/report.hpp"

#include "allocate/residuals.hpp"

namespace lotwise::shared {
namespace {

using allocate::kLimits;
using allocate::PerLimit;

constexpr double kExcessPromised = 1e-9;

std::string pathOf(std::string_view name) { return "limits." + std::string(name); }
std::string wordsFor(std::string_view name) {
  return std::string(name == "averageStock" ? "average stock" : name == "stockValue" ? "stock value" : name);
}

}  // namespace

PerLimit Limits::stretched(double stretch) const {
  PerLimit allowed = capacity;
  for (std::size_t k = 0; k < kLimits; ++k) allowed[k] += stretch * tolerance[k];
  return allowed;
}

Limits stockLimits(const PerLimit& capacity) { return {{"space", "investment", "averageStock", ""}, capacity}; }

Answer resultOf(std::string_view model, std::string_view total, Rows rows) {
  Json body{{"model", model}, {total, rows.total(total)}, {"breakdown", rows.totals("breakdown")}};
  return {Status::evaluated, std::move(body), std::move(rows)};
}

void addLimits(Answer& answer, const Limits& limits, const PerLimit& use, const PerLimit* prices, double stretch) {
  const PerLimit allowed = limits.stretched(stretch);
  Json all = Json::object();
  for (std::size_t k = 0; k < kLimits; ++k) {
    if (!limits.reported(k)) continue;
    const double slack = allowed[k] - use[k];
    const bool binding = std::abs(slack) <= 1e-8 * allowed[k];
    Json& limit = all[std::string(limits.names[k])];
    limit = {{"capacity", limits.capacity[k]},
             {"used", use[k]},
             {"shadowPrice", prices ? orNull(std::isfinite((*prices)[k]), (*prices)[k]) : Json()},
             {"allowed", allowed[k]},
             {"slack", std::abs(slack) <= kExcessPromised * allowed[k] ? 0 : slack},
             {"binding", binding}};
    if (limits.tolerance[k] > 0) limit["tolerance"] = limits.tolerance[k];
  }
  answer.body["limits"] = std::move(all);
}

void addProof(Answer& answer, std::string_view of, double bound, double gap, Messages& messages) {
  answer.status = statusFor(gap);
  if (std::isinf(bound)) {
    return messages.add(Level::warning, "gap-open", "",
                        "This is the best plan found. No bound on other plans is known.");
  }
  answer.body["proof"] = {{"of", of}, {"bound", bound}, {"gap", std::max(gap, 0.0)}};
  if (answer.status == Status::optimal) return;
  messages.add(Level::warning, "gap-open", "",
               "The search ended before it proved this plan best. No plan's " + std::string(of) +
                   " can be better than " + format(bound) + ".");
}

void addResiduals(Answer& answer, allocate::Items& items, const PerLimit& capacity, const allocate::Plan& plan) {
  const allocate::Residuals residuals = allocate::residualsOf(items, capacity, plan);
  answer.body["residuals"] = {{"feasibility", residuals.feasibility},
                              {"complementarity", residuals.complementarity},
                              {"stationarity", residuals.stationarity}};
}

void addAllocation(Answer& answer, std::string_view total, allocate::Items& items, const Limits& limits,
                   const allocate::Allocation& allocation, bool wholeUnits, Messages& messages) {
  addLimits(answer, limits, allocation.use, wholeUnits ? nullptr : &allocation.prices);
  // The rows' total differs from the allocator's by rounding, and the bound must not fall on the wrong side of it.
  const double margin = (total == "cost" ? -1 : 1) * (allocation.bound - allocation.value);
  addProof(answer, total, answer.body[std::string(total)].get<double>() + margin, allocation.gap(), messages);
  if (!wholeUnits) addResiduals(answer, items, limits.capacity, allocation);
}

void addEvaluation(Answer& answer, const Limits& limits, const PerLimit& use, Messages& messages, double stretch) {
  addLimits(answer, limits, use, nullptr, stretch);
  const PerLimit most = limits.stretched(1);
  for (std::size_t k = 0; k < kLimits; ++k) {
    if (!limits.reported(k) || use[k] <= most[k] * (1 + kExcessPromised)) continue;
    messages.add(Level::warning, "limit-exceeded", pathOf(limits.names[k]),
                 "This plan breaks the " + wordsFor(limits.names[k]) + " limit: it uses " + format(use[k]) + " of " +
                     format(most[k]) + ".");
  }
}

Answer noPlan(allocate::Items& items, const Limits& limits, double bound, Messages& messages) {
  if (statusWithoutPlan(bound) == Status::unknown) {
    messages.add(Level::error, "no-plan-found", "limits",
                 "The search found no plan that meets all the limits, though it did not prove that none does. Check "
                 "for extreme values.");
    return {Status::unknown};
  }
  const PerLimit most = limits.stretched(1);
  for (std::size_t k = 0; k < kLimits; ++k) {
    if (!limits.reported(k)) continue;
    const double least = allocate::leastUse(items, k);
    if (!(least > most[k])) continue;
    const std::string name = wordsFor(limits.names[k]);
    messages.add(Level::error, "limit-too-tight", pathOf(limits.names[k]),
                 most[k] == 0 ? "The " + name + " limit is 0, but the items that must be ordered need some."
                              : "Even the smallest lots allowed need " + format(least) + " of the " + name +
                                    " limit, which is only " + format(most[k]) + ".");
  }
  if (!messages.hasErrors())
    messages.add(Level::error, "limits-conflict", "limits", "No plan meets all the limits at once. Raise one of them.");
  return {Status::infeasible};
}

}  // namespace lotwise::shared
