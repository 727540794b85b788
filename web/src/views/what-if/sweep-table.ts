// A sweep's figures, for the screen and for export, in the same units as its boxes and pictures.

import { capitalised, decisionsOf, formsOf, OUTPUTS, type Sweep } from "../../../../wasm/src/index.ts";
import { sweepSheet, type Sheet } from "../../../../wasm/src/tables/index.ts";
import { resultFieldAt, spanWording } from "../../models/shared/spans.ts";
import type { Context } from "../../models/view.ts";
import { rounded } from "../../ui/format.ts";
import { itemsOf } from "../../work/document.ts";
import { fieldAt, inputLabel, itemOf, shownWording } from "../../work/inputs.ts";
import { isPercent, isPriced, powerOf } from "../../work/quantity.ts";

/** A number on show is the engine's times `factor`. */
interface Column {
  label?: string;
  unit: string;
  factor: number;
}

const words = (...parts: (string | false | undefined)[]) => parts.filter(Boolean).join(" ");

/** The input's unit in words, such as "% a year" or "days". */
export function inputColumn({ scenario, units }: Context, path: string): Column {
  const [field, wording] = [fieldAt(scenario, path), shownWording(scenario, path)];
  const form = field && formsOf(field)[0];
  const sign =
    form && (isPercent(form) ? "%" : isPriced(form) ? units.sign : form.unit?.startsWith("units") && "units");
  return { label: inputLabel(scenario, path), unit: words(sign, wording.suffix(undefined)), factor: wording.factor };
}

function resultColumn(context: Context, path: string, size = 0): Column {
  const [field, span] = [resultFieldAt(context.scenario, path), spanWording(context, path, size)];
  if (span) return { unit: span.suffix(undefined), factor: span.factor };
  if (!field) return { unit: "", factor: 1 };
  const { currency, per } = context.units;
  const what = isPriced(field) ? currency : field.unit === "units" && "units";
  return isPercent(field) ? { unit: "%", factor: 100 } : { unit: words(what, powerOf(field) < 0 && per), factor: 1 };
}

export function sweepTable(sweep: Sweep, context: Context): Sheet {
  const { scenario } = context;
  const sheet = sweepSheet(scenario, sweep);
  const [header = [], ...rows] = sheet.rows;
  const reported = sweep.points.flatMap(({ decisions }) => Object.keys(decisions).map(itemOf));
  const paths = new Map([
    [capitalised(sweep.total), OUTPUTS[scenario.model].totalPath],
    ["Satisfaction", "satisfaction"],
    ...decisionsOf(scenario.model, itemsOf(scenario), 0, reported).map(({ label, key }) => [label, key] as const),
  ]);
  const columns = header.map((title, at) => {
    const size = Math.max(...rows.map((row) => Number(row[at]) || 0));
    return at === 0 ? inputColumn(context, sweep.path) : resultColumn(context, paths.get(title as string) ?? "", size);
  });
  return {
    ...sheet,
    rows: [
      columns.map(({ label, unit }, at) => `${label ?? (header[at] as string)}${unit && ` (${unit})`}`),
      ...rows.map((row) =>
        row.map((cell, at) => (typeof cell === "number" ? rounded(cell * (columns[at]?.factor ?? 1), 10) : cell)),
      ),
    ],
  };
}
