// What is printed, in place of the inputs and the tabs: one or two pages.

import { numberPaths } from "../../../wasm/src/fields.ts";
import { rowsOf } from "../../../wasm/src/outputs.ts";
import { numberAt, valueAt } from "../../../wasm/src/paths.ts";
import { itemsSheet, textOf } from "../../../wasm/src/tables/index.ts";
import type { Scenario } from "../../../wasm/src/types/index.ts";
import type { Context } from "../models/view.ts";
import { itemsOf, modelNamed } from "../work/document.ts";
import { asText, MessageList } from "../ui/controls.tsx";
import { counted, precise } from "../ui/format.ts";
import { inputLabel } from "../ui/labels.ts";
import { Limits } from "./Limits.tsx";
import { Breakdown, PlanTable } from "./PlanTab.tsx";

const MOST_ROWS = 16;

function Inputs({ scenario }: { scenario: Scenario }) {
  const model = modelNamed(scenario.model);
  const numbers = numberPaths(model, scenario, 0).map(
    (path) => `${inputLabel(scenario, path)} ${precise(numberAt(scenario, path))}`,
  );
  const choices = model.fields.flatMap(({ key, label, type }) =>
    (type === "choice" || type === "boolean") && valueAt(scenario, key)
      ? [`${label}: ${asText(valueAt(scenario, key))}`]
      : [],
  );
  const items = itemsOf(scenario).slice(0, MOST_ROWS);
  const [paths = [], ...rows] = items.length ? itemsSheet(model, { ...scenario, items } as Scenario).rows : [];
  const label = (path: unknown) =>
    /^labels\.(.*)/s.exec(String(path))?.[1] ?? inputLabel(scenario, `items.0.${String(path)}`).replace(/^.*: /s, "");
  return (
    <div>
      <h3>Inputs</h3>
      <p>{[...numbers, ...choices].join(" · ")}</p>
      <table>
        <tbody>
          {[paths.map(label), ...rows].map((row) => (
            <tr>
              {row.map((cell) => (
                <td>{typeof cell === "number" ? precise(cell) : textOf(cell).slice(0, 40)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** Printing cannot wait for a worker, so the chart is a copy of the one on screen. */
export function Report({ context }: { context: Context }) {
  const count = rowsOf(context.result).length;
  const copyChart = (holder: HTMLDivElement | null) => {
    const figure = document.querySelector(".results figure");
    if (figure) holder?.replaceChildren(figure.cloneNode(true));
  };
  return (
    <div class="report">
      {context.scenario.notes && <p>{context.scenario.notes}</p>}
      <MessageList messages={context.result.messages.filter(({ level }) => level !== "error").slice(0, 3)} />
      <PlanTable context={context} most={MOST_ROWS} />
      {count > MOST_ROWS && (
        <p class="help">
          The first {MOST_ROWS} of {counted(count, "row")}. An export has them all.
        </p>
      )}
      <div class="pair">
        <Breakdown context={context} />
        <Limits context={context} />
      </div>
      <div ref={copyChart} />
      <Inputs scenario={context.scenario} />
    </div>
  );
}
