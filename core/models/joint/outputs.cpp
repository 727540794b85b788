#include "working/outputs.hpp"

#include "models/joint/joint.hpp"

namespace lotwise::joint {

Outputs Parts::outputs() {
  using namespace output;
  constexpr Text kRate = "{currency}/{time}";
  const Field parts = breakdown("JointBreakdown", kRate,
                                {{"delivery", "Deliveries"}, {"ordering", "Ordering"}, {"holding", "Holding"}});
  const Fields item{
      amount("multiple", "Multiple", "", "It is on every m-th delivery. Null with no demand.")
          .orNull()
          .as(Role::decision),
      amount("quantity", "Lot", "units").as(Role::column),
      amount("cycleTime", "Cycle", "{time}", "Null with no demand.").orNull().as(Role::column),
      amount("cost", "Cost", kRate, "The items share the deliveries' cost by how often each is on one.")
          .as(Role::column),
      amount("costAlone", "Cost alone", kRate, "With deliveries of its own, at its own EOQ."),
      parts,
  };
  const Field saving =
      field::group("saving", "Saving", "What two simpler ways cost beyond this plan.",
                   {amount("alone", "Against each item alone", kRate, "Negative where sharing does not pay."),
                    amount("together", "Against all on every delivery", kRate, "At its own best period.")});
  return {
      "cost",
      {amount("cost", "Cost", kRate, "Purchases are left out."),
       amount("basePeriod", "Base period", "{time}", "The time between deliveries.").as(Role::decision), parts,
       Field(saving).as(Role::column), items("JointItemResult", item)},
      {
          curve("calendar", Picks::item, "The first deliveries, and what each brings of up to ten items.",
                pointsOf({"delivery", "item", "quantity", "times", "items"})),
          curve("cost", Picks::none,
                "Cost against the base period: with the best multiples at each, with the plan's, and with all at 1.",
                joined(pointsOf({"basePeriod", "cost", "held", "together"}),
                       valuesOf({"alone", "togetherPeriod", "togetherCost"}))),
          curve("working", Picks::item,
                "From an item's own cycle to its multiple, and from K + Σ k/m and Σ h·D·m to the base period.",
                valuesOf({"orderCost", "holdingCost", "demand", "ownCycle", "ratioSquared", "bestMultiple", "ordering",
                          "holding", "bestPeriod"})),
          working::stepsCurve(),
      },
  };
}

}  // namespace lotwise::joint
