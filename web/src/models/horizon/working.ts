import { counted, rough, share } from "../../ui/format.ts";
import { bold, num, tex } from "../../ui/Formula.tsx";
import type { Context, ModelView, Step } from "../view.ts";

function intervalStep({ scenario: { leadTime: given }, result: { leadTime } }: Context<"horizon">): Step {
  const title = "Lead time, as an interval";
  if (typeof given === "number" || given.kind === "interval")
    return { title, lines: [`L_1=${bold(leadTime.low)}`, `L_2=${bold(leadTime.high)}`] };
  const way = given.kind === "triangular" ? tex`\tfrac12` : tex`\tfrac23`;
  const mode = num(given.mode);
  return {
    title,
    lines: [
      `L_1=${mode}-${way}(${mode}-${num(given.low)})=${bold(leadTime.low)}`,
      `L_2=${mode}+${way}(${num(given.high)}-${mode})=${bold(leadTime.high)}`,
    ],
  };
}

// The plan comes from a search, so the working ends on the condition that it meets.
export const working: ModelView<"horizon">["working"] = {
  draw(_, context) {
    const { cost, breakdown, goals, satisfaction, cycles, equalCycles } = context.result;
    const parts = Object.entries({
      buying: breakdown.purchase,
      orders: breakdown.ordering,
      stock: breakdown.holding,
      waiting: breakdown.shortage,
      lost: breakdown.lostSales,
    }).filter(([, value]) => value);
    const crisp = typeof context.scenario.leadTime === "number";
    const grades = goals && [goals.low, goals.centre, goals.high].map((goal) => num(goal.satisfaction, rough));
    const costStep = {
      title: `Cost of ${counted(cycles, "cycle")}${crisp ? "" : ", midway between the two"}`,
      lines: [
        parts.map(([name]) => tex`\text{${name}}`).join("+"),
        `=${parts.map(([, value]) => num(value, rough)).join("+")}=${bold(cost.centre)}`,
      ],
    };
    // With one lead time and no goals of the user's, the three costs are one.
    if (crisp && grades && !context.scenario.goals) {
      const content = "The search tries each number of cycles, with its best span of stock, and keeps the cheapest.";
      return [costStep, { title: "The least cost", content }];
    }
    return [
      intervalStep(context),
      costStep,
      grades
        ? {
            title: "The least satisfaction is at its highest",
            lines: [
              tex`\min(\mu_{\text{low}},\mu_{\text{centre}},\mu_{\text{high}})`,
              tex`=\min(${grades.join(",\\ ")})=${bold(satisfaction, share)}`,
            ],
          }
        : {
            title: "Saved on equal cycles",
            lines: [`${num(equalCycles?.cost)}-${num(cost.centre)}=${bold(equalCycles?.saving)}`],
          },
    ];
  },
};
