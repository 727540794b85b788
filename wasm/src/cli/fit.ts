import { InputError, message, quote, refused } from "../messages.ts";
import { valueAt } from "../paths.ts";
import { fitRequest, messagesOf, pricesVary, readHistory, type Cell } from "../tables/index.ts";
import type { Engine, FitKind, Fits } from "../types/index.ts";
import { checkColumns, choicesOf } from "./choices.ts";
import { openTable } from "./files.ts";
import { numberOption, oneOf, type Options } from "./options.ts";
import { finish, save, shown, tableText } from "./output.ts";

const MOST_NAMED = 20;

const FIT_FIGURES = {
  history: { aic: "AIC", distance: "Distance" },
  price: { rSquared: "R²", rmse: "RMSE", bestPrice: "Best price" },
  trend: { rSquared: "R²", aic: "AIC" },
};

function fitRows(name: string, kind: FitKind, data: Fits[FitKind]["data"] | undefined): Cell[][] {
  // Sales that never vary have no spread to fit.
  if (data?.fits.length === 0 && kind === "history") {
    const sold = shown(valueAt(data, "history.values.0") as Cell);
    return [[name, 1, "constant", `always ${sold}`, null, null]];
  }
  return (data?.fits ?? []).map((fit, rank) => {
    const { kind: form = "trend", ...parameters } = fit.demand as { kind?: string };
    const listed = Object.entries(parameters).map(([key, value]) => `${key} ${shown(value as Cell)}`);
    return [
      name,
      rank + 1,
      form,
      listed.join(", "),
      ...Object.keys(FIT_FIGURES[kind]).map((key) => valueAt(fit, key) as Cell),
    ];
  });
}

export async function fit(engine: Engine, file: string | undefined, options: Options): Promise<number> {
  const asked = options.kind === undefined ? undefined : oneOf("--kind", options.kind, ["history", "price", "trend"]);
  if (options.recipe ?? options["save-recipe"])
    throw new InputError("usage", "A recipe is for solve and sweep, but this is fit.");
  const choices = choicesOf(options);
  const read = readHistory(
    await openTable(file, options, "fit"),
    { ...choices, sales: { ...choices.sales, sheet: options.sheet ?? options["sales-sheet"] } },
    (asked ?? "price") === "price",
  );
  checkColumns(options, read);
  const { history } = read;
  const messages = messagesOf(read);
  if (!history) return finish(refused(messages), options);

  const priced = history.series[0]?.prices !== undefined;
  const kind = asked ?? (pricesVary(history) ? "price" : "history");
  if (kind === "price" && !priced)
    throw new InputError(
      "missing-column",
      'A price fit needs the columns price and quantity (--column "Header=price").',
    );
  if (priced && !asked) {
    const why =
      kind === "price"
        ? "Prices vary, so sales are fitted against price (or --kind history)."
        : "No item's price varies, so its history is fitted.";
    messages.push(message("info", "kind-assumed", why));
  }
  const series = history.series.filter(({ name }) => options.item === undefined || name === options.item);
  if (series.length === 0) {
    const names = history.series.slice(0, MOST_NAMED).map(({ name }) => name);
    oneOf("--item", options.item ?? "", history.series.length > MOST_NAMED ? [...names, "…"] : names);
  }
  const unitCost = numberOption("--unit-cost", options["unit-cost"]);
  const items = series.map((one) => {
    const { data, messages: said } = engine.fit(fitRequest(kind, history, one, unitCost));
    messages.push(...said.map((each) => ({ ...each, text: `${quote(one.name)}: ${each.text}` })));
    return { name: one.name, data };
  });
  const header = ["Item", "Rank", "Kind", "Parameters", ...Object.values(FIT_FIGURES[kind])];
  const table = { name: "Fits", rows: [header, ...items.flatMap(({ name, data }) => fitRows(name, kind, data))] };
  if (options.out) await save(options.out, [table]);
  const status = items.some(({ data }) => data) ? "evaluated" : "invalid";
  const outcome = {
    status,
    kind,
    items: items.map(({ name, data }) => ({ name, ...data })),
    proof: null,
    messages,
  } as const;
  return finish(outcome, options, () => [tableText(table)]);
}
