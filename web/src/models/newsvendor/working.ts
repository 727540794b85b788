import { limitsOf, type CurveData } from "../../../../wasm/src/index.ts";
import { amount, rough, share, type Figure } from "../../ui/format.ts";
import { bold, num, term, tex } from "../../ui/Formula.tsx";
import type { Context, ModelView, Step } from "../view.ts";

type Working = CurveData<"newsvendor", "working">;
/** A symbol, and the same with its numbers put in. */
type Term = [string, string] | false;

/** To the cent, so that the sums check by hand with the limit's price as it is shown. */
const coins = (value: Figure) => amount(Math.abs(value ?? 0) >= 1 ? Number(value?.toFixed(2)) : value);

function sum(terms: Term[], total: number): string[] {
  const present = terms.filter((one) => one !== false);
  return [
    present.map(([symbol]) => symbol).join(""),
    `=${present.map(([, number]) => number).join("")}=${bold(total, coins)}`,
  ];
}

function limitTerms(
  { spacePrice, budgetPrice }: Working,
  { inputs, row }: Context<"newsvendor">,
  sign: string,
): Term[] {
  const { space = 0 } = inputs();
  return [
    spacePrice * space > 0 && [tex`${sign}\lambda_W w`, tex`${sign}${num(spacePrice, coins)}\cdot${num(space)}`],
    budgetPrice > 0 && [tex`${sign}\lambda_B C`, tex`${sign}${num(budgetPrice, coins)}\cdot${num(row().unitCost)}`],
  ];
}

/** Says why the order is not the formula's. */
function orderTitle({ ideal, spacePrice, budgetPrice }: Working, { inputs, row, scenario }: Context<"newsvendor">) {
  const [{ minQuantity, maxQuantity }, { quantity }] = [inputs(), row()];
  if (num(ideal) === num(quantity)) return "Order";
  if (quantity === minQuantity || quantity === maxQuantity) return "Order, kept within its bounds";
  if (spacePrice + budgetPrice > 0) return `Order, ${scenario.wholeUnits ? "in whole units " : ""}to fit the limit`;
  return scenario.wholeUnits ? "Order, in whole units" : "Order";
}

function orderStep(data: Working, context: Context<"newsvendor">): Step {
  const [{ ratio, z, ideal }, { inputs, row }] = [data, context];
  const title = orderTitle(data, context);
  const { demand } = inputs();
  const { quantity } = row();
  const result = num(ideal) === num(quantity) ? bold(quantity) : tex`${num(ideal)}\to${bold(quantity)}`;
  if (ratio === 0)
    return { title: "Order", lines: [`Q=${bold(quantity)}`], content: "Not even a sure sale would pay." };
  if (z === null || demand.kind !== "normal")
    return {
      title,
      lines: [
        tex`\mathrm{P}(X\le Q)${/history|poisson/.test(demand.kind) ? tex`\ge` : "="}${num(ratio, rough)}`,
        `Q=${result}`,
      ],
    };
  return {
    title,
    lines: [
      tex`Q=\mu+z\sigma,\ \ z=\Phi^{-1}(${num(ratio, rough)})`,
      tex`=${num(demand.mean)}${z < 0 ? "" : "+"}${num(z, rough)}\cdot${num(demand.sd)}=${result}`,
    ],
  };
}

function criticalRatio(data: Working, context: Context<"newsvendor">): Step[] {
  const { unitCost, salvage = 0, holdingCost = 0, shortageCost = 0 } = context.inputs();
  const { tooFew, tooMany, ratio } = data;
  const few: Term[] = [
    ["p-C", `${num(context.row().price)}-${num(unitCost)}`],
    shortageCost > 0 && [tex`+\pi`, `+${num(shortageCost)}`],
    holdingCost > 0 && ["-h/2", `-${num(holdingCost)}/2`],
  ];
  const many: Term[] = [
    ["C-v", `${num(unitCost)}-${term(salvage)}`],
    holdingCost > 0 && ["+h", `+${num(holdingCost)}`],
  ];
  const short = sum([...few, ...limitTerms(data, context, "-")], tooFew);
  const over = sum([...many, ...limitTerms(data, context, "+")], tooMany);
  const [part, whole] = [num(tooFew, coins), `${num(tooFew, coins)}+${num(tooMany, coins)}`];
  const outcome = `${tooFew > 0 ? "=" : tex`\to`}${bold(ratio, rough)}`;
  // Three steps become one, to leave room for the satisfaction.
  if (context.result.goal) {
    const lines = [short.join(""), over.join(""), `${part}/(${whole})${outcome}`];
    return [{ title: "One too few, one too many, and the critical ratio", lines }, orderStep(data, context)];
  }
  return [
    { title: "One too few costs", lines: short },
    { title: "One too many costs", lines: over },
    { title: "Critical ratio", lines: [tex`\dfrac{${part}}{${whole}}${outcome}`] },
    orderStep(data, context),
  ];
}

/** With a unit cost that falls with the order there is no formula, so these are the conditions that the search meets. */
function conditions(
  { marginalProfit, charge, spacePrice, budgetPrice }: Working,
  { inputs, row }: Context<"newsvendor">,
): Step[] {
  const { unitCost, costSlope, space = 0 } = inputs();
  const { quantity, unitCost: paid } = row();
  const [gain, cost] = [marginalProfit, charge].map((value) => (Math.abs(value) < 1e-6 * unitCost ? 0 : value));
  const meets = num(gain) === num(cost);
  return [
    {
      title: "Unit cost at this order",
      lines: ["C-c_2Q", tex`=${num(unitCost)}-${num(costSlope)}\cdot${num(quantity)}=${bold(paid)}`],
    },
    { title: "One more unit earns", lines: [tex`\mathrm{d}\,\text{profit}/\mathrm{d}Q`, `=${bold(gain)}`] },
    {
      title: "The limits charge it",
      lines: [
        tex`\lambda_W w+\lambda_B(C-2c_2Q)`,
        tex`=${num(spacePrice)}\cdot${num(space)}+${num(budgetPrice)}\,(${num(unitCost)}-2\cdot${num(costSlope)}\cdot${num(quantity)})=${bold(cost)}`,
      ],
    },
    {
      title: "Order",
      lines: [`Q=${bold(quantity)}`],
      content: meets ? "The two are equal here." : "A bound or a whole unit holds it here.",
    },
  ];
}

/** The goal and each fuzzy limit lose satisfaction by the share of their tolerance that the plan uses. */
function satisfactionSteps({ result }: Context<"newsvendor">): Step[] {
  const { goal, profit, satisfaction } = result;
  const parts = [
    { name: "goal", more: goal?.profit ?? 0, less: profit, tolerance: goal?.tolerance },
    ...limitsOf(result).map(([name, { used, capacity, tolerance }]) => ({
      name,
      more: used,
      less: capacity,
      tolerance,
    })),
  ];
  const lines = parts.flatMap(({ name, more, less, tolerance }) => {
    if (!tolerance) return [];
    const grade = 1 - (more - less) / tolerance;
    const held = Math.max(0, Math.min(grade, 1));
    const write = share(held) === share(satisfaction) ? bold : num;
    return tex`\text{${name}: }1-(${num(more)}-${term(less)})/${num(tolerance)}${held === grade ? "=" : tex`\to`}${write(held, share)}`;
  });
  return lines.length ? [{ title: lines.length > 1 ? "Satisfaction: the least of these" : "Satisfaction", lines }] : [];
}

export const working: ModelView<"newsvendor">["working"] = {
  curve: "working",
  draw: (data, context) => [
    ...(context.inputs().costSlope ? conditions : criticalRatio)(data, context),
    ...satisfactionSteps(context),
  ],
};
