// `lotwise solve` with --table orders, and with --replay.

import { rowsOf } from "../columns.ts";
import { completedItem } from "../exports/completed.ts";
import { InputError, refused } from "../messages.ts";
import { valueAt } from "../paths.ts";
import {
  labelsIn,
  orderListSheet,
  ordersOf,
  orderTotalsSheet,
  replaySheet,
  replayTotalsSheet,
  supplierLabel,
  type Sheet,
} from "../tables/index.ts";
import type { Engine, Message, ModelDescription, Planned } from "../types/index.ts";
import { loadScenario } from "./input.ts";
import { numberOption, oneOf, type Options } from "./options.ts";
import { finish, save, shown, tableText, tableTextWith } from "./output.ts";

const withDecimals = (most: number) =>
  new Intl.NumberFormat("en-US", { minimumFractionDigits: 2, maximumFractionDigits: most });
const [MONEY, PRICE] = [withDecimals(2), withDecimals(6)];

/** Values have two decimals, and unit costs at least two. */
export const orderText = (sheet: Sheet): string =>
  tableTextWith(sheet, (cell, header) => {
    const format = header === "Value" ? MONEY : header === "Unit cost" ? PRICE : undefined;
    return format && typeof cell === "number" ? format.format(cell) : shown(cell);
  });

/** Whether customers wait can halve an order, so a buyer who has not said is told what was assumed. */
export function waitingWarnings(engine: Engine, planned: Planned, scenario: unknown): Message[] {
  if (planned.model !== "reorder" || valueAt(scenario, "unmetDemand") !== undefined) return [];
  const waiting = planned.today.suggestedSpend;
  if (waiting === 0) return [];
  const lost = engine.evaluate({ ...(scenario as object), unmetDemand: "lost" }, planned);
  if (lost.model !== "reorder" || lost.today.suggestedSpend > waiting - 0.01) return [];
  const text = `Customers who find no stock are taken to wait, so the order buys for them too. It comes to ${MONEY.format(waiting)}${planned.limits.spend ? " before the cap" : ""}. If they go elsewhere, ${MONEY.format(lost.today.suggestedSpend)} is enough. Say which with --set unmetDemand=lost or --set unmetDemand=waits.`;
  return [{ level: "warning", code: "waiting-assumed", path: "unmetDemand", text }];
}

/** The list, and its totals by group. Items with no stock figure are reported in the result's messages. */
export function orderSheets(planned: Planned, model: ModelDescription, scenario: unknown, options: Options): Sheet[] {
  if (planned.model !== "reorder")
    throw new InputError("usage", `An order list comes from the reorder model, but this is ${planned.model}.`);
  const uncounted = planned.items.filter(({ orderNow }) => orderNow === null).length;
  const remedy = 'Give it in a column, such as "On hand", or with --set defaults.onHand=0.';
  if (uncounted === planned.items.length)
    throw new InputError("missing", `An order list needs each item's stock on hand. ${remedy}`);
  if (uncounted > 0) {
    const text = `${uncounted} of the items have no stock on hand given, and are not on the order list. ${remedy}`;
    planned.messages.push({ level: "warning", code: "stock-unknown", path: "items", text });
  }
  const orders = ordersOf(
    planned.items,
    planned.items.map((_, at) => completedItem(model, scenario, valueAt(scenario, `items.${at}`))),
  );
  const asked = options["group-by"];
  const label =
    asked === undefined ? supplierLabel(orders) : asked ? oneOf("--group-by", asked, labelsIn(orders)) : undefined;
  return [orderListSheet(orders, label), orderTotalsSheet(orders, label)];
}

/** The result is the plan as it would have been before the held-back periods, with the `replay` of them. */
export async function replay(engine: Engine, file: string | undefined, options: Options): Promise<number> {
  const periods = numberOption("--replay", options.replay) ?? NaN;
  const every = numberOption("--every", options.every);
  if (options.table !== undefined)
    throw new InputError(
      "usage",
      "--replay plans from the earlier sales only, and writes its own table. Leave out --replay or --table.",
    );
  const { loaded, explain } = await loadScenario(engine, file, options);
  if (!loaded) return finish(refused(explain([])), options);
  if (!loaded.sales) throw new InputError("usage", "--replay needs a sales history, and --model reorder.");
  const { data, ...outcome } = engine.replay(loaded.scenario(), loaded.sales, periods, { every });
  if (!data) return finish({ ...outcome, messages: explain(outcome.messages) }, options);

  const { earlier, items, ...totals } = data;
  const text = `This plan is made without the last ${periods} periods. For today's plan, leave out --replay.`;
  const result = {
    ...earlier.result,
    items: rowsOf(earlier.result.items, 0, Infinity, null),
    replay: { ...totals, settings: earlier.estimate.settings, items: rowsOf(items) },
    messages: explain([
      { level: "info", code: "held-back", path: "", text },
      ...earlier.result.messages,
      ...outcome.messages,
    ]),
  };
  const sheets = [replaySheet(data), replayTotalsSheet(data)];
  if (options.out) await save(options.out, sheets);
  return finish(result, options, () => sheets.map(tableText));
}
