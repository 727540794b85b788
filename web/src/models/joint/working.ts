import type { CurveData } from "../../../../wasm/src/index.ts";
import { bold, num, tex } from "../../ui/Formula.tsx";
import { holdingLines } from "../shared/holding.ts";
import type { Context, ModelView, Step } from "../view.ts";

type Working = CurveData<"joint", "working">;

function itemSteps(
  { orderCost, holdingCost, demand, ownCycle, ratioSquared, bestMultiple }: Working,
  { result, name, inputs, units }: Context<"joint">,
): Step[] {
  if (ownCycle === 0)
    return [
      {
        title: "Multiple",
        content:
          demand > 0
            ? `${name()} costs nothing to add, so it is on every delivery.`
            : `${name()} has no demand, so it is never ordered.`,
      },
    ];
  return [
    {
      title: "The item's own cycle",
      lines: [
        ...holdingLines(inputs(), units),
        tex`\tau=\sqrt{2k/(hD)}`,
        tex`=\sqrt{2\cdot${num(orderCost)}/(${num(holdingCost)}\cdot${num(demand)})}`,
        `=${bold(ownCycle)}`,
      ],
    },
    {
      title: "Its multiple: the least m",
      lines: [
        tex`m(m+1)\ge(\tau/T)^2`,
        `=(${num(ownCycle)}/${num(result.basePeriod)})^2=${num(ratioSquared)}`,
        `m=${bold(bestMultiple)}`,
      ],
    },
  ];
}

function steps(data: Working, context: Context<"joint">): Step[] {
  const { ordering, holding, bestPeriod } = data;
  const { result, units } = context;
  return [
    ...itemSteps(data, context),
    {
      title: "Over all items",
      lines: [tex`A=K+\textstyle\sum k/m=${bold(ordering)}`, tex`B=\textstyle\sum hDm=${bold(holding)}`],
    },
    {
      title: `Base period, and cost ${units.per}`,
      lines: [tex`T=\sqrt{2A/B}=${bold(bestPeriod)}`, tex`A/T+BT/2=${bold(result.cost)}`],
      content: "No other T costs less.",
    },
  ];
}

export const working: ModelView<"joint">["working"] = { curve: "working", draw: steps };
