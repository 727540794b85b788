import type { CurveData } from "../../../../wasm/src/index.ts";
import { bold, num, tex } from "../../ui/Formula.tsx";
import { givenHolding } from "../shared/holding.ts";
import { limitTerms } from "../shared/stock-limits.ts";
import type { Context, ModelView, Step } from "../view.ts";

type Working = CurveData<"eoq", "working">;
type Candidate = Working["candidates"][number];

const MOST_CANDIDATES = 4;

/** The chosen price tier and its neighbours. */
function shownOf({ candidates }: Working): Candidate[] {
  const first = Math.max(
    0,
    Math.min(candidates.findIndex(({ chosen }) => chosen) - 1, candidates.length - MOST_CANDIDATES),
  );
  return candidates.slice(first, first + MOST_CANDIDATES);
}

/** Each candidate's line names its own value, such as Q₂; a lone one continues the formula. */
const numbered = (symbol: string, lines: string[]) =>
  lines.map((line, at) => `${lines.length > 1 ? `${symbol}_${at + 1}` : ""}=${line}`);

interface Holding {
  title: string;
  /** The holding cost as symbols, and with a candidate's numbers. */
  base: string;
  own: (one: Candidate) => string;
  space?: number;
  backorderCost?: number;
}

/** Only part of a lot is ever in stock, when supply is gradual or demand may wait. */
function partlyHeld(data: Working, all: Candidate[], { title, base, own, space, backorderCost }: Holding): Step {
  const [s, swing] = data.swingShare < 1 ? [tex`\,s`, tex`\cdot${num(data.swingShare)}`] : ["", ""];
  const lineOf = (one: Candidate) => {
    const [x, share] = backorderCost === undefined ? ["", ""] : [tex`\,x`, tex`\cdot${num(one.inStock)}`];
    const limits = limitTerms(data, space, one.unitCost, [
      [s + x, swing + share],
      [s + (x && `${x}^2`), swing + (x && `${share}^2`)],
    ]);
    const symbols = x ? tex`(${base}\,x^2+b\,(1-x)^2)` : base;
    const numbers = x ? tex`(${own(one)}${share}^2+${num(backorderCost)}\,(1-${num(one.inStock)})^2)` : own(one);
    return {
      symbols: symbols + s + limits.symbols,
      numbers: `${numbers}${swing}${limits.numbers}=${bold(one.charged)}`,
    };
  };
  const lines = all.map(lineOf);
  const meanings = [s && "s is 1 − D/P.", backorderCost !== undefined && "x is the share of demand met from stock."];
  return {
    title,
    lines: [
      `H=${lines[0]?.symbols}`,
      ...numbered(
        "H",
        lines.map(({ numbers }) => numbers),
      ),
    ],
    content: meanings.filter(Boolean).join(" "),
  };
}

function holdingStep(data: Working, { inputs, units }: Context<"eoq">): Step {
  const { holdingRate, space, backorderCost } = inputs();
  const all = shownOf(data);
  const terms = ({ unitCost }: Candidate) => limitTerms(data, space, unitCost);
  const { symbols } = terms(all[0] as Candidate);
  const given = givenHolding(inputs(), units);
  const own = (one: Candidate) =>
    holdingRate === undefined
      ? (given ?? num(one.holding))
      : tex`${given ?? num(holdingRate)}\cdot${num(one.unitCost)}`;
  const base = holdingRate === undefined ? "h" : tex`i\,C`;
  const title = symbols ? "Holding, with the limit's price" : "Holding one unit";
  if (backorderCost === undefined && data.swingShare === 1) {
    const lines = all.map((one) =>
      holdingRate === undefined && !symbols && !given
        ? bold(one.charged)
        : `${own(one)}${terms(one).numbers}=${bold(one.charged)}`,
    );
    return {
      title,
      lines: [`H=${base}${symbols}`, ...numbered("H", new Set(lines).size > 1 ? lines : lines.slice(0, 1))],
    };
  }
  return partlyHeld(data, all, { title, base, own, space, backorderCost });
}

function lotStep(data: Working, { inputs }: Context<"eoq">): Step {
  const { demand, orderCost } = inputs();
  const all = shownOf(data);
  const line = ({ premium, charged, ideal, quantity, chosen }: Candidate) => {
    const fixed = premium ? `(${num(orderCost)}+${num(premium)})` : num(orderCost);
    const lot = chosen ? bold(quantity) : num(quantity);
    return tex`\sqrt{2\cdot${num(demand)}\cdot${fixed}/${num(charged)}}=${num(ideal) === num(quantity) ? lot : tex`${num(ideal)}\to${lot}`}`;
  };
  return {
    title: all.length > 1 ? "Lot at each price, kept in its range" : "Lot",
    lines: [
      all.some(({ premium }) => premium) ? tex`Q=\sqrt{2D(K+V_0)/H}` : tex`Q=\sqrt{2DK/H}`,
      ...numbered("Q", all.map(line)),
    ],
  };
}

function costStep(data: Working, { inputs, units }: Context<"eoq">): Step {
  const { demand, orderCost, backorderCost, holdingRate } = inputs();
  const all = shownOf(data);
  const limited = all.some(({ withLimits, cost }) => withLimits > cost);
  const priced = all.length > 1 && limited;
  const plain = backorderCost === undefined && data.swingShare === 1 && !all.some(({ premium }) => premium);
  const line = (one: Candidate) => {
    const write = one.chosen ? bold : num;
    const parts =
      plain && !priced
        ? [
            one.unitCost > 0 && tex`${num(demand)}\cdot${num(one.unitCost)}`,
            tex`${num(demand)}\cdot${num(orderCost)}/${num(one.quantity)}`,
            tex`${num(one.holding)}\cdot${num(one.quantity)}/2`,
          ]
        : [one.purchase > 0 && num(one.purchase), num(one.ordering), num(one.carrying)];
    return `${parts.filter(Boolean).join("+")}=${write(one.cost)}${priced ? tex`\ (${num(one.withLimits)})` : ""}`;
  };
  const own = holdingRate === undefined ? "h" : "iC";
  const buying = all.some(({ purchase }) => purchase > 0) ? "DC+" : "";
  return {
    title: priced
      ? "Cost (and with the limit's price)"
      : all.length > 1
        ? `Cost ${units.per}: the least wins`
        : `Cost ${units.per}`,
    lines: [
      `Z=${buying}DK/Q+${plain ? `${limited ? own : "H"}Q/2` : tex`\text{stock and waiting}`}`,
      ...numbered("Z", all.map(line)),
    ],
  };
}

function timingStep({ leadDemand, swingShare }: Working, { inputs, row, units }: Context<"eoq">): Step {
  const { demand, leadTime = 0 } = inputs();
  const { reorderPoint, ordersOutstanding, quantity, maxBacklog, cycleTime } = row();
  if (leadTime === 0)
    return {
      title: `Cycle, in ${units.time}s`,
      lines: ["T=Q/D", `=${num(quantity)}/${num(demand)}=${bold(cycleTime)}`],
    };
  if (swingShare < 1) return { title: "Reorder point", lines: [tex`r=\text{stock at }T-L`, `=${bold(reorderPoint)}`] };
  const symbols = (ordersOutstanding ? "-nQ" : "") + (maxBacklog ? "-B" : "");
  const numbers =
    (ordersOutstanding ? tex`-${num(ordersOutstanding)}\cdot${num(quantity)}` : "") +
    (maxBacklog ? `-${num(maxBacklog)}` : "");
  return {
    content: units.timeAxis(leadTime).factor === 1 ? undefined : `L is ${units.duration(leadTime)}, in ${units.time}s.`,
    title: "Reorder point",
    lines: [
      `r=DL${symbols}`,
      tex`=${num(demand)}\cdot${num(leadTime)}${numbers}`,
      `=${symbols && `${num(leadDemand)}${numbers}=`}${bold(reorderPoint)}`,
    ],
  };
}

export const working: ModelView<"eoq">["working"] = {
  curve: "working",
  draw: (data, context) =>
    data.candidates.length ? [holdingStep, lotStep, costStep, timingStep].map((step) => step(data, context)) : [],
};
