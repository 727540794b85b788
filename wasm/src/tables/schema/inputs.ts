// A model's fields as the columns of a table.

import { formOf, formsOf, hasKinds, isNumeric, rootField } from "../../fields.ts";
import { isObject, join } from "../../paths.ts";
import type { Field, ModelDescription } from "../../types/index.ts";
import { splitGoods } from "../cells/goods.ts";
import { textOf, type Cell } from "../files/sheet.ts";

export interface Input {
  /** Within one row's object, such as `demand.mean`. */
  path: string;
  field: Field;
  /** The list that it may be, in place of one number. */
  byPeriod?: Field;
}

/** What one row stands for: an item, or the whole scenario in a model that has none. */
export function rowField(model: ModelDescription): Field {
  const own = model.fields.filter(({ key }) => !["version", "model", "notes", "units", "view"].includes(key));
  return model.fields.find(({ key }) => key === "items")?.element ?? { ...rootField(model), fields: own };
}

export function inputsOf(group: Field, within = "", prefix = ""): Input[] {
  const columns = (group.fields ?? []).flatMap((member): Input[] => {
    if (member.type === "map") return [];
    const path = join(within, member.key);
    const forms = formsOf(member);
    const choices = forms.filter(({ type }) => type === "group").map(({ key, label }) => ({ value: key, label }));
    const kind: Field = {
      ...member,
      key: "kind",
      type: "choice",
      label: `${member.label} kind`,
      choices,
      fields: undefined,
    };
    // Members of sibling groups, such as the three goals, share their labels.
    const shared = group.fields?.some(
      (other) => other !== member && member.type === "group" && other.fields?.[0]?.label === member.fields?.[0]?.label,
    );
    const byPeriod = member.type === "either" ? forms.find(({ type }) => type === "list") : undefined;
    const leaves = forms.flatMap((form) =>
      form.type === "group"
        ? inputsOf(form, path, shared ? `${member.label}: ` : "")
        : [{ path, field: { ...form, label: prefix + form.label }, byPeriod }],
    );
    return hasKinds(member) ? [{ path: `${path}.kind`, field: kind }, ...leaves] : leaves;
  });
  return columns.filter(({ path }, index) => columns.findIndex((other) => other.path === path) === index);
}

/** The column for a path. Price breaks may also have a pair of columns each: `priceBreaks.0.from` and `.unitCost`. */
export function inputAt(columns: Input[], path: string): Input | undefined {
  const [, list, key] = /^(\w+)\.\d+\.(\w+)$/.exec(path) ?? [];
  const field = columns
    .find((column) => column.path === list)
    ?.field.element?.fields?.find((member) => member.key === key);
  return field ? { path, field } : columns.find((column) => column.path === path);
}

export const hasItems = (model: ModelDescription): boolean => rowField(model).key === "item";

export const isDemand = ({ path }: Input): boolean => path === "demand" || path.startsWith("demand.");

/** Whether demand is a list, with a number for each period. */
export const isForecast = ({ path, field }: Input): boolean => path === "demand" && field.type === "list";

export const isShare = ({ field }: Input): boolean => field.unit?.startsWith("share") ?? false;

export const isMoney = ({ field }: Input): boolean => field.unit?.startsWith("{currency}") ?? false;

export const isCount = ({ field }: Input): boolean => field.unit?.startsWith("units") ?? false;

/** Whether it is for one unit, as a price is, and the cost of an order is not. */
export const isPerUnit = ({ path }: Input): boolean =>
  /^(price|salvage|space|(priceBreaks\.\d+\.)?(unit|holding|shortage|backorder|lostSale)Cost)$/.test(path);

/** Whether it counts the goods, or is the price of one of them. */
export const isOfGoods = (input: Input): boolean => isCount(input) || (isPerUnit(input) && isMoney(input));

/** Without what the goods are counted in. A pack of "6 x 750ml" holds 6. */
export const numberIn = (cell: Cell | undefined, input: Input): Cell | undefined =>
  (input.path === "packSize" && /^(\d+) ?[x×/] ?[\d.,]+ ?(k?g|[mc]?l|oz|lbs?)$/i.exec(textOf(cell))?.[1]) ||
  (isOfGoods(input) ? splitGoods(cell).rest : cell);

/** The numbers that a scenario needs beside its items, such as the cost of a delivery. */
export const sharedInputs = (model: ModelDescription): Input[] =>
  model.fields
    .filter((field) => hasItems(model) && field.required && isNumeric(field))
    .map((field) => ({ path: field.key, field }));

/** The field that may be given in its place, as a holding rate may be for a holding cost. */
export const alternativeOf = (inputs: Input[], { path, field }: Input): Input | undefined =>
  inputs.find((other) => other.field.insteadOf === path || other.path === field.insteadOf);

const POWERS = { duration: 1, rate: -1, spread: -0.5 };

// A season has no length. Where a header names a period for one of these, that period is the season.
const SEASONAL: Record<string, number> = { "demand.mean": -1, "demand.sd": -0.5, holdingCost: -1 };

/** How the value scales with time; 0 if it does not. */
export const powerOf = ({ path, field }: Input): number =>
  field.dimension ? POWERS[field.dimension] : (SEASONAL[path] ?? 0);

function filledIn(field: Field, own: unknown, fallback: unknown): unknown {
  if (!isObject(own) || !isObject(fallback)) return own ?? fallback;
  const both = { ...fallback, ...own };
  if (field.type === "map") return both;
  const members = formOf(field, both)?.fields ?? [];
  const isReplaced = ({ key, insteadOf }: Field) =>
    members.some((other) => (other.key === insteadOf || other.insteadOf === key) && other.key in own);
  const taken = members.flatMap((member) => {
    const value = isReplaced(member) ? own[member.key] : filledIn(member, own[member.key], fallback[member.key]);
    return value === undefined ? [] : [[member.key, value] as const];
  });
  return { ...(both.kind !== undefined && { kind: both.kind }), ...own, ...Object.fromEntries(taken) };
}

/** The item with the defaults that apply to it. */
export const withDefaults = (model: ModelDescription, item: unknown, defaults: unknown): unknown =>
  filledIn(rowField(model), item, defaults);

/** Fields of which an item needs any one. The first is asked for, and one of the scenario's own may stand for all. */
const ANY_OF = [
  {
    keys: ["minFillRate", "minCycleService", "backorderCost", "shortageCost"],
    shared: "minOverallFillRate",
    instead: "A service level, or a backorder or shortage cost, will do too.",
  },
  { keys: ["reviewPeriod", "orderCost"], instead: "If stock is watched all the time, give an order cost instead." },
];

export const anyOfIn = (group: Field) => ANY_OF.filter(({ keys }) => group.fields?.some(({ key }) => key === keys[0]));
