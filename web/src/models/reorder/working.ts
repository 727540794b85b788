// The textbook's steps, as a student would be marked on them, and then the exact plan beside them.

import type { CurveData } from "../../../../wasm/src/index.ts";
import { rough, share } from "../../ui/format.ts";
import { bold, num, tex } from "../../ui/Formula.tsx";
import { holdingLines } from "../shared/holding.ts";
import type { Context, ModelView, Step } from "../view.ts";

type Working = CurveData<"reorder", "working">;

function demandStep({ periodic, demand, demandSd, leadTimeSd, exposure, mean, sd }: Working): Step {
  const span = periodic ? "(L+R)" : "L";
  const spread = leadTimeSd
    ? [
        tex`\sigma_X=\sqrt{\sigma^2${span}+D^2\sigma_L^2}`,
        tex`=\sqrt{${num(demandSd)}^2\cdot${num(exposure)}+${num(demand)}^2\cdot${num(leadTimeSd)}^2}=${bold(sd)}`,
      ]
    : [tex`\sigma_X=\sigma\sqrt{${periodic ? "L+R" : "L"}}`, tex`=${num(demandSd)}\sqrt{${num(exposure)}}=${bold(sd)}`];
  return {
    title: periodic ? "Demand in lead time and review" : "Demand in the lead time",
    lines: [tex`\mu=D${span}=${num(demand)}\cdot${num(exposure)}=${bold(mean)}`, ...spread],
  };
}

function lotStep(data: Working, { inputs, units }: Context<"reorder">): Step {
  const { periodic, demand, orderCost, holdingCost, economicLot, textbook, exposure, leadTime } = data;
  if (periodic) {
    const period = exposure - leadTime;
    return {
      title: "An average order",
      lines: ["Q=DR", tex`=${num(demand)}\cdot${num(period)}=${bold(demand * period)}`],
    };
  }
  const lot =
    num(economicLot) === num(textbook.quantity)
      ? bold(economicLot)
      : tex`${num(economicLot)}\to${bold(textbook.quantity)}`;
  return {
    title: "The textbook's lot",
    lines: [
      ...holdingLines(inputs(), units),
      tex`Q=\sqrt{2DK/h}`,
      tex`=\sqrt{2\cdot${num(demand)}\cdot${num(orderCost)}/${num(holdingCost)}}`,
      `=${lot}`,
    ],
  };
}

const LOOK_UPS: Record<Working["setBy"], string> = {
  none: "",
  fillRate: tex`G(z)=(1-\beta)Q/\sigma_X`,
  cycleService: tex`\Phi(z)=\alpha`,
  backorderCost: tex`\Phi(z)=b/(b+h)`,
  shortageCost: tex`\Phi(z)=1-hQ/(\pi D)`,
};

function zStep({ periodic, setBy, lookedUp, z, mean, sd, textbook }: Working): Step {
  const level = mean + z * sd;
  const outcome = num(level) === num(textbook.level) ? bold(level) : tex`${num(level)}\to${bold(textbook.level)}`;
  return {
    title: "Safety stock, by the z-rule",
    lines: [
      setBy === "none" ? "z=0" : `${LOOK_UPS[setBy]}=${num(lookedUp)}`,
      tex`\mathit{SS}=z\sigma_X`,
      tex`=${num(z)}\cdot${num(sd)}=${bold(z * sd)}`,
      tex`${periodic ? "S" : "r"}=\mu+\mathit{SS}=${outcome}`,
    ],
  };
}

function verdict({ extraCost, plan, textbook }: Working, { units, result }: Context<"reorder">): string {
  const gap = `${units.cents(Math.abs(extraCost))} ${units.per}`;
  if (Math.abs(extraCost) <= 1e-6 * plan.cost) return "Here the z-rule is exact.";
  if (!textbook.meetsTargets) return "The z-rule misses the target.";
  if (extraCost > 0) return `The z-rule costs ${gap} more.`;
  return `The z-rule is ${gap} cheaper, but ignores the ${Object.keys(result.limits).length ? "limits" : "other items"}.`;
}

function compareStep(data: Working, context: Context<"reorder">): Step {
  const byCycle = Boolean(context.inputs().minCycleService);
  const row = (
    name: string,
    { level, safetyStock, quantity, fillRate, cycleService, cost }: Working["plan"],
    write: typeof num,
  ) =>
    [
      tex`\text{${name}}`,
      write(level),
      num(safetyStock, rough),
      ...(data.periodic ? [] : [write(quantity)]),
      num(byCycle ? cycleService : fillRate, share),
      write(cost),
    ].join("&");
  const header = tex`&${data.periodic ? tex`S&\mathit{SS}` : tex`r&\mathit{SS}&Q`}&\text{${byCycle ? "cycle" : "fill"}}&\text{cost}`;
  const rows = [header, row("z-rule", data.textbook, num), row("best", data.plan, bold)];
  return {
    title: "Both, by the exact formulas",
    lines: [tex`\def\arraystretch{1}\begin{array}{lrrrrr}${rows.join("\\\\")}\end{array}`],
    content: verdict(data, context),
  };
}

export const working: ModelView<"reorder">["working"] = {
  curve: "working",
  draw: (data, context) => [demandStep(data), lotStep(data, context), zStep(data), compareStep(data, context)],
};
