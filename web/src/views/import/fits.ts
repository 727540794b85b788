// Showing a fit, and putting it into a scenario.

import MODELS from "lotwise:fields";
import {
  exampleOf,
  numberPaths,
  valueAt,
  type FitKind,
  type Fits,
  type ModelName,
  type Scenario,
} from "../../../../wasm/src/index.ts";
import { hasItems, inputsOf, rowField } from "../../../../wasm/src/tables/index.ts";
import { viewOf } from "../../models/index.ts";
import { BLUE, ORANGE } from "../../ui/colours.ts";
import { dot, histogram, line, tableOf, type Drawing, type Marks } from "../../ui/figure/drawing.ts";
import { itemsOf, modelNamed } from "../../work/document.ts";
import { amount, counted } from "../../ui/format.ts";

export type FitData = Fits[FitKind]["data"];

export interface Candidate {
  demand: object;
  label: string;
  parameters: string;
  /** Under the headings of `QUALITY`. */
  quality: string[];
}

export const QUALITY = {
  history: ["AIC above the best", "Largest gap"],
  price: ["R²", "Best price"],
  trend: ["R²", "AIC above the best"],
};

export function candidatesIn(data: FitData): Candidate[] {
  const fits = data.fits.map((fit): Candidate => {
    const { kind, ...parameters } = fit.demand as { kind?: string };
    const aic = "aic" in fit ? amount(fit.aic - Number(valueAt(data, "fits.0.aic"))) : "";
    return {
      demand: fit.demand,
      label: kind ?? ["steady", "linear", "quadratic"][Number(valueAt(fit, "degree"))] ?? "",
      parameters: Object.entries(parameters)
        .map(([key, value]) => `${key} ${amount(value as number)}`)
        .join(", "),
      quality:
        "distance" in fit
          ? [aic, amount(fit.distance)]
          : [amount(fit.rSquared), "bestPrice" in fit ? amount(fit.bestPrice) : aic],
    };
  });
  return "history" in data
    ? [
        ...fits,
        {
          demand: data.history,
          label: "the history itself",
          parameters: counted(data.count, "record"),
          quality: ["–", "0"],
        },
      ]
    : fits;
}

export function fitDrawing(name: string, request: Fits[FitKind]["request"], data: FitData, rank: number): Drawing {
  const label = candidatesIn(data)[rank]?.label;
  const drawing = (caption: string, across: string, up: string, marks: Marks, table: Drawing["table"]): Drawing => ({
    title: `${name}: ${label}`,
    caption,
    x: { label: across },
    y: { label: up, zero: true },
    marks,
    table,
  });
  const sold = "sales" in request ? request.sales : "quantities" in request ? request.quantities : request.values;
  const dots = (x: (number | null)[]) =>
    x.map(
      (across, at) => across !== null && typeof sold[at] === "number" && dot(across, sold[at], BLUE, { look: "small" }),
    );
  if ("history" in data) {
    const { from, to, share } = data.histogram;
    const [middles, fitted] = [from.map((low, bar) => (low + (to[bar] ?? low)) / 2), data.fits[rank]?.share ?? []];
    const caption = `${counted(data.count, "record")} and ${counted(data.gaps, "gap")}, with a mean of ${amount(data.mean)}.`;
    return drawing(
      caption,
      "Sales",
      "Share of records",
      [histogram(data.histogram), line(middles, fitted, ORANGE, { label: "fitted" })],
      tableOf({ From: from, To: to, Recorded: share, Fitted: fitted }),
    );
  }
  if ("prices" in data) {
    const { price = [], quantity = [] } = data.fits[rank]?.curve ?? {};
    const caption = `${counted(data.count, "record")}, at prices from ${amount(data.prices.min)} to ${amount(data.prices.max)}.`;
    return drawing(
      caption,
      "Price",
      "Quantity",
      [dots("prices" in request ? request.prices : []), line(price, quantity, ORANGE, { label: "fitted" })],
      tableOf({ Price: price, Fitted: quantity }),
    );
  }
  const [periods, fitted] = [sold.map((_, index) => index + 1), data.fits[rank]?.sales ?? []];
  return drawing(
    "One period is one time unit.",
    "Period",
    "Sales",
    [dots(periods), line(periods, fitted, ORANGE, { label: "fitted" })],
    tableOf({ Period: periods, Recorded: sold, Fitted: fitted }),
  );
}

/** The first model whose table of fields has a place for each part of the demand. */
export function modelFor(demand: object): ModelName | undefined {
  const { kind, ...parts } = demand as { kind?: string };
  return MODELS.find((model) => {
    const fields = new Map(inputsOf(rowField(model)).map(({ path, field }) => [path, field]));
    const kinds = fields.get("demand.kind")?.choices?.map(({ value }): string | undefined => value) ?? [undefined];
    return kinds.includes(kind) && Object.keys(parts).every((key) => fields.has(`demand.${key}`));
  })?.name;
}

export const itemCalled = (scenario: Scenario, name: string): number =>
  itemsOf(scenario).findIndex(
    (item) => typeof item.name === "string" && item.name.toLowerCase() === name.toLowerCase(),
  );

export interface Fitted {
  name: string;
  demand: object;
  /** The item to put it in; by default the one of that name, or else a new one. */
  into?: number;
}

/** The demands in `scenario`, or else in a new one; and the paths of the example values that had to be added. */
export function withDemands(
  model: ModelName,
  scenario: Scenario | undefined,
  fitted: Fitted[],
  horizon?: number,
): [Scenario, string[]] {
  if (!hasItems(modelNamed(model))) {
    const base = scenario ?? { ...viewOf(model).example, name: fitted[0]?.name, units: undefined };
    const next = { ...base, demand: fitted[0]?.demand, horizon } as Scenario;
    const borrowed = numberPaths(modelNamed(model), next, 0).filter((path) => !/^(demand\.|horizon$)/.test(path));
    return [next, scenario ? [] : borrowed];
  }
  const before = scenario ? itemsOf(scenario) : [];
  const items: object[] = [...before];
  for (const { name, demand, into = scenario ? itemCalled(scenario, name) : -1 } of fitted) {
    if (items[into]) items[into] = { ...items[into], demand };
    else items.push({ name, demand });
  }
  // Every item that is already there has these fields, or their alternatives, so the defaults reach only the new ones.
  const own = (valueAt(scenario, "defaults") ?? {}) as Record<string, unknown>;
  const fields = rowField(modelNamed(model)).fields ?? [];
  const needed = fields.filter(({ key, required }) => {
    const rival = fields.find(({ insteadOf }) => insteadOf === key);
    return (
      items.length > before.length &&
      key !== "demand" &&
      (required || rival) &&
      !(key in own) &&
      !(rival && rival.key in own)
    );
  });
  const defaults = { ...own, ...Object.fromEntries(needed.map((field) => [field.key, exampleOf(field)])) };
  const next = {
    version: 1,
    model,
    name: "From the sales history",
    ...scenario,
    ...(needed.length > 0 && { defaults }),
    items,
  };
  return [next as Scenario, needed.map(({ key }) => `defaults.${key}`)];
}
