import type { CurveData } from "../../../../wasm/src/index.ts";
import { amount, listed } from "../../ui/format.ts";
import { bold, num, tex } from "../../ui/Formula.tsx";
import { holdingLines } from "../shared/holding.ts";
import type { Context, ModelView, Step } from "../view.ts";
import { nameIn, shortName } from "./names.ts";
import { periodsOf } from "./own-orders.tsx";

type Programme = CurveData<"periods", "programme">;

const MOST_NAMED = 6;

/** A row for each period of the last order, and a column for each period up to which demand is met. */
function ProgrammeTable({ data, scenario }: { data: Programme; scenario: unknown }) {
  const { costs, least, lastOrder, runEnds, netDemand } = data;
  const cell = (order: number, end: number) => {
    const text = end < order ? "" : amount(costs[order]?.[end - order]);
    if (lastOrder[end] !== order + 1) return <td>{text}</td>;
    return <td class="least">{runEnds.includes(end + 1) ? <mark>{text}</mark> : text}</td>;
  };
  const figures = (label: string, values: number[]) => (
    <tr>
      <th scope="row">{label}</th>
      {values.map((value) => (
        <td>{amount(value)}</td>
      ))}
    </tr>
  );
  return (
    <div class="programme" role="group" aria-label="The programme's table" tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th scope="col">Up to</th>
            {least.map((_, end) => (
              <th scope="col">{shortName(scenario, end)}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {figures("Still wanted", netDemand)}
          {costs.map((_, order) => (
            <tr>
              <th scope="row">Order {shortName(scenario, order)}</th>
              {least.map((_, end) => cell(order, end))}
            </tr>
          ))}
        </tbody>
        <tfoot>{figures("Least, F", least)}</tfoot>
      </table>
    </div>
  );
}

function steps(data: Programme, { scenario, inputs, row, units }: Context<"periods">): Step[] {
  const { orders } = row();
  const { backorderCost, unitCost } = inputs();
  const { unavoidable, total, least } = data;
  const start = backorderCost === undefined ? "F(j-1)" : tex`F(i-1)+\text{waiting}`;
  const chosen = periodsOf(orders).map((period) => nameIn(scenario, period - 1));
  const named = chosen.length > MOST_NAMED ? `${chosen.length} periods` : listed(chosen) || "no period";
  const whole = least.length === orders.length;
  return [
    {
      title: whole ? "Cost by the last order's period" : `Cost by the last order, in the first ${least.length} periods`,
      content: <ProgrammeTable data={data} scenario={scenario} />,
    },
    {
      title: "Keep each column's least",
      lines: [
        ...holdingLines(inputs(), units),
        tex`F(t)=\min_{${backorderCost === undefined ? "" : tex`i\le `}j\le t}\,[\,${start}+K_j`,
        tex`\qquad+\,\text{${Array.isArray(unitCost) ? "dearer units and " : ""}holding from }j\text{ to }t\,]`,
        tex`\text{Cost}=${whole && unavoidable ? `${num(least.at(-1))}+${num(unavoidable)}=` : ""}${bold(total)}`,
      ],
      content: `From the last column back, the marked cells order for ${named}.${unavoidable ? ` Every plan pays ${amount(unavoidable)} besides, for the units and any opening stock.` : ""}`,
    },
  ];
}

export const working: ModelView<"periods">["working"] = { curve: "programme", draw: steps };
