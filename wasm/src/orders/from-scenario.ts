// A `reorder` scenario with stock on hand, as the tables of a new order list.

import { columnsOf } from "../columns.ts";
import { itemName } from "../outputs.ts";
import { numberAt, valueAt } from "../paths.ts";
import { periodOf } from "../tables/cells/calendar.ts";
import { converted, type Recipe, type Table, type TimeUnit } from "../tables/index.ts";
import type { Sales } from "../types/index.ts";
import { emptyBook, type Book } from "./book.ts";
import { dayNumber, type IsoDate } from "./dates.ts";
import { withSettings, withTypedOrders } from "./decisions.ts";
import type { Delivered } from "./renew.ts";

export interface ScenarioParts {
  scenario: object;
  /** Its items, each with the scenario's defaults filled in. */
  items: { name?: string }[];
  unit: TimeUnit;
  /** The date of the stock figures, on which the sales end too. */
  today: IsoDate;
  sales?: { values: Sales["values"]; unit: TimeUnit };
}

const recipeOf = (kind: Recipe["kind"], demandUnit: TimeUnit): Recipe => ({
  kind,
  layout: kind === "sales" ? "across" : "list",
  columns: [],
  decisions: [],
  demandUnit,
});

function salesTable(names: string[], { values, unit }: NonNullable<ScenarioParts["sales"]>, today: IsoDate): Table {
  const last = periodOf(dayNumber(today), unit);
  const series = values.map((row, at) => ({
    name: names[at] ?? "",
    labels: {},
    times: Int32Array.from(row, (_, period) => last + 1 - row.length + period),
    sold: Float64Array.from(row, (sold) => sold ?? NaN),
  }));
  const sales = { layout: "across" as const, unit, dated: true, series, closed: [] };
  return { id: "the scenario's sales", recipe: recipeOf("sales", unit), sales };
}

export function bookOfScenario(
  { scenario, items, unit, today, sales }: ScenarioParts,
  clock: IsoDate,
): [Book, Delivered] {
  const names = items.map(itemName);
  const columns = columnsOf(items.map((item, at) => ({ ...item, name: names[at], fixedOrder: undefined })));
  // A value that all the items share becomes the list's own, so that it can be changed there.
  const shared = (key: "minFillRate" | "reviewPeriod") => {
    const [value, ...others] = new Set(items.map((item) => numberAt(item, key)));
    if (value === undefined || others.length > 0) return {};
    delete columns[key];
    return { [key]: key === "reviewPeriod" ? converted(value, 1, { unit, count: 1 }, "day") : value };
  };
  const name = valueAt(scenario, "name");
  const book = withSettings(emptyBook(typeof name === "string" ? name : "", clock), {
    values: { ...shared("minFillRate"), ...shared("reviewPeriod") },
    unmetDemand: valueAt(scenario, "unmetDemand") as Book["settings"]["unmetDemand"],
    spend: numberAt(scenario, "limits.spend"),
    stockValue: numberAt(scenario, "limits.stockValue"),
    currency: valueAt(scenario, "units.currency") as string | undefined,
  });
  const stock: Table = {
    id: "the scenario's items",
    recipe: recipeOf("stock", unit),
    items: { rowNumbers: items.map((_, at) => at + 1), columns, timeUnits: {} },
  };
  const tables = sales ? [stock, salesTable(names, sales, today)] : [stock];
  const typed = items.map((item, at) => ({ code: names[at] ?? "", units: numberAt(item, "fixedOrder") }));
  const choices = { today, settings: { "units.time": unit } };
  return [withTypedOrders({ ...book, today }, typed), { tables, fresh: tables.map(({ id }) => id), choices }];
}
