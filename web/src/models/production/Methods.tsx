import * as Plot from "@observablehq/plot";
import type { ProductionCurves } from "../../../../wasm/src/types/index.ts";
import { Figure } from "../../charts/Figure.tsx";
import { GREEN, line, ORANGE, PURPLE, tableOf } from "../../charts/marks.ts";
import { ItemPickers } from "../../charts/ModelChart.tsx";
import { useTask } from "../../engine/use-task.ts";
import { edit } from "../../work/document.ts";
import { Busy, MessageList } from "../../ui/controls.tsx";
import { amount, share } from "../../ui/format.ts";
import { Rows } from "../../ui/Table.tsx";
import type { Context, Drawing } from "../view.ts";

type Compared = ProductionCurves["methods"]["data"];
type TradeOff = ProductionCurves["tradeOff"]["data"];

const METHODS = {
  total: { label: "Best total", colour: ORANGE, symbol: "circle", key: "●" },
  "max-min": { label: "Max-min", colour: GREEN, symbol: "square", key: "■" },
  weighted: { label: "Weighted", colour: PURPLE, symbol: "triangle", key: "▲" },
} as const;
const MOST_COLUMNS = 20;

function tradeOff({ x, y }: TradeOff, { methods }: Compared, { item, other, name }: Context<"production">): Drawing {
  const marks = methods.map(({ method, profits }) => {
    const { colour, symbol } = METHODS[method];
    return Plot.dot([[profits[item] ?? 0, profits[other] ?? 0]], { r: 7, fill: colour, stroke: "var(--card)", symbol });
  });
  return {
    title: `${name(item)} against ${name(other)}`,
    caption:
      "The curve shares out the space that this plan leaves to the two. A method lies off it when it gives the other items more, or less.",
    legend: Object.values(METHODS).map(({ label, colour, key }) => [label, colour, key]),
    plot: {
      x: { label: `Profit on ${name(item)}`, inset: 10 },
      y: { label: `Profit on ${name(other)}`, inset: 10 },
      marks: [line(x, y), marks],
    },
    table: tableOf({ [`${name(item)} profit`]: x, [`${name(other)}, profit`]: y }),
  };
}

export function Methods({ context }: { context: Context<"production"> }) {
  const { scenario, result, units, name, item, other } = context;
  const task = useTask(
    async (session) => {
      const service = await session.holding(scenario);
      const { data, messages } = await service.curve("methods", {});
      const curve = data && item !== other ? (await service.curve("tradeOff", { item, other })).data : undefined;
      return {
        messages,
        compared: data as Compared | undefined,
        drawing: curve ? tradeOff(curve as TradeOff, data as Compared, context) : undefined,
      };
    },
    [scenario, item, other],
  );
  const { compared, drawing, messages = [] } = task.value ?? {};
  const methods = compared?.methods.map(
    ({ method, status, profit, leastSatisfaction, meanSatisfaction, regretProduct }) => [
      <button aria-pressed={method === result.method} onClick={() => edit("method", method)}>
        {METHODS[method].label}
        {status === "infeasible" && " (out of reach)"}
      </button>,
      units.money(profit),
      share(leastSatisfaction),
      share(meanSatisfaction),
      amount(regretProduct),
    ],
  );
  const payoff = compared?.payoff.map((row, index) => [name(index), ...row.slice(0, MOST_COLUMNS).map(units.money)]);
  return (
    <>
      <Busy task={task} what="Comparing" />
      <MessageList messages={messages} />
      {methods && payoff && (
        <>
          <div>
            <h3>The three methods</h3>
            <Rows
              label="The three methods"
              rows={[["Method", "Total profit", "Least satisfied", "Mean satisfaction", "Regret product"], ...methods]}
            />
            <p class="help">
              Choose a method to use it. The regret product multiplies each item's distance from its best; smaller is
              better.
            </p>
          </div>
          <div>
            <h3>The pay-off table</h3>
            <Rows
              label="The pay-off table"
              rows={[["First pick", ...payoff.slice(0, MOST_COLUMNS).map(([label]) => label)], ...payoff]}
            />
            <p class="help">
              Each row shows every item's profit when one item takes the space it wants. A column's least and greatest
              are that item's goal, unless you type one.
            </p>
          </div>
        </>
      )}
      <div class="row pickers">{drawing && <ItemPickers context={context} picks={2} />}</div>
      {drawing && <Figure drawing={drawing} />}
    </>
  );
}
