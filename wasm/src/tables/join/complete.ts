// What the columns leave open: the kind of demand, and the fields that no column gives.

import { cellAt } from "../../columns.ts";
import { exampleOf, formsOf, hasKinds, isNumeric } from "../../fields.ts";
import { isObject, valueAt } from "../../paths.ts";
import type { Columns, Field, ModelDescription } from "../../types/index.ts";
import { counted, type Notes } from "../notes.ts";
import { demandFormOf } from "../schema/demand-forms.ts";
import {
  alternativeOf,
  anyOfIn,
  hasItems,
  inputsOf,
  isShare,
  rowField,
  sharedInputs,
  type Input,
} from "../schema/inputs.ts";
import type { Items } from "./items.ts";

/** A field that some items lack, to be given once for all of them. */
export interface Wanted {
  /** Its path among the settings. */
  path: string;
  field: Field;
  /** The indexes of the items that lack it. */
  lacking: number[];
  /** A sentence on what else would do. */
  instead?: string;
  /** It belongs to the scenario, so no column can give it. */
  shared?: boolean;
}

/** A value to show, as people would type it. */
export const exampleText = (field: Field): string =>
  isShare({ path: "", field }) ? `${100 * (field.example ?? 0.25)}%` : String(field.example ?? 1);

class Given {
  constructor(
    private readonly columns: Columns,
    readonly count: number,
    private readonly defaults: unknown,
  ) {}

  own(path: string, index: number): boolean {
    return cellAt(this.columns[path], index) !== undefined;
  }

  has(path: string, index: number): boolean {
    return this.own(path, index) || valueAt(this.defaults, path) !== undefined;
  }

  usual(path: string): unknown {
    return valueAt(this.defaults, path);
  }

  /** The paths of the columns that are the field or lie within it. */
  within(key: string): string[] {
    return Object.keys(this.columns).filter((path) => path === key || path.startsWith(`${key}.`));
  }

  defaultsWithin(key: string): string[] {
    const group = valueAt(this.defaults, key);
    return isObject(group) ? Object.keys(group).map((member) => `${key}.${member}`) : [];
  }

  /** The items that have no part of any of the fields. */
  lacking(keys: string[]): number[] {
    if (keys.some((key) => valueAt(this.defaults, key) !== undefined)) return [];
    const paths = keys.flatMap((key) => this.within(key));
    return [...Array(this.count).keys()].filter((index) => !paths.some((path) => this.own(path, index)));
  }
}

/** Names each item's kind where its columns leave no doubt. A mean and a standard deviation are normal, by custom. */
function nameKinds(group: Field, columns: Columns, given: Given, prefix: string, notes: Notes): void {
  for (const member of (group.fields ?? []).filter(hasKinds)) {
    const [kindPath, noun] = [`${member.key}.kind`, member.label.toLowerCase()];
    const paths = given.within(member.key).filter((path) => path !== kindPath && path !== member.key);
    const forms = formsOf(member).filter(({ type }) => type === "group");
    const outcomes = new Map<string, Field[]>();
    const shared = given.defaultsWithin(member.key);
    const usual = forms.find(({ key }) => key === given.usual(kindPath));
    if (given.usual(kindPath) !== undefined && !usual) continue;
    const kinds = Array.from({ length: (paths.length || shared.length) && given.count }, (_, index) => {
      if (given.own(kindPath, index)) return cellAt(columns[kindPath], index);
      const filled = paths.filter((path) => given.own(path, index));
      // The kind that is set for all items holds wherever it has a place for the item's own figures.
      if (usual?.fields && filled.every((path) => usual.fields?.some(({ key }) => path === `${member.key}.${key}`)))
        return null;
      const own = filled.length || given.own(member.key, index) ? filled : shared;
      const fits = ({ fields = [] }: Field) =>
        fields.every(({ key, required }) => !required || given.has(`${member.key}.${key}`, index)) &&
        own.every((path) => fields.some(({ key }) => path === `${member.key}.${key}`));
      let fitting = own.length ? (outcomes.get(String(own)) ?? forms.filter(fits)) : [];
      // One figure for the items that have none is the mean of a count.
      const count = own === shared ? fitting.filter(({ key }) => key === "poisson") : [];
      if (count.length > 0 && fitting[0]?.key !== "normal") fitting = count;
      outcomes.set(String(own), fitting);
      return fitting.length === 1 || fitting[0]?.key === "normal" ? fitting[0]?.key : null;
    });
    if (kinds.some(Boolean)) columns[kindPath] = kinds;
    if ([...outcomes.values()].some(([only, other]) => only?.key === "poisson" && !other)) {
      const text = `Where ${noun} has a mean but no standard deviation, it is taken as Poisson. Most goods vary more than that, so give the standard deviation or the sales.`;
      notes.add("warning", "kind-assumed", text);
    }
    for (const fitting of [...outcomes.values()].filter(({ length }) => length > 1)) {
      if (fitting[0]?.key === "normal")
        notes.add("info", "kind-assumed", `Where no kind of ${noun} is given, it is taken as normal.`);
      else {
        notes.decide(
          {
            text: `What kind is ${noun}?`,
            choice: ["settings", prefix + kindPath],
            answers: fitting.map(({ key, label }) => [key, label]),
            stated: undefined,
            guess: undefined,
          },
          {
            code: "missing-column",
            text: `The columns of ${noun} fit several kinds: ${fitting.map(({ key }) => key).join(", ")}. Say which, or give its spread too.`,
            option: `--set ${prefix}${kindPath}=${fitting.at(-1)?.key}`,
          },
        );
      }
    }
  }
}

/** The numbers that the scenario needs beside its items, and lacks. */
const wantedBeside = (model: ModelDescription, scenario: Record<string, unknown>, count: number): Wanted[] =>
  sharedInputs(model)
    .filter(({ path }) => scenario[path] === undefined)
    .map((input) => ({ ...input, lacking: [...Array(count).keys()], shared: true }));

/** The fields without which there is no plan. Of two alternatives, it is the one that people know by heart. */
function wantedIn(group: Field, given: Given, prefix: string): Wanted[] {
  const inputs = inputsOf(group);
  const wanted = new Map<string, Wanted>();
  const want = ({ path, field }: Input, lacking: number[]) =>
    lacking.length && wanted.set(path, { path: prefix + path, field, lacking });
  const unitCost = inputs.find(({ path }) => path === "unitCost");
  const uncosted = new Set(given.lacking(["unitCost"]));
  for (const field of group.fields ?? []) {
    const input = {
      path: field.key,
      field: isNumeric(formsOf(field)[0] ?? field) ? (formsOf(field)[0] ?? field) : field,
    };
    const other = alternativeOf(inputs, input);
    if (field.required && !other) want(input, given.lacking([field.key]));
    if (!other || !(isShare(other) || other.field.unit === "×")) continue;
    // `other` is measured against the unit cost.
    const lacking = given.lacking([field.key, other.path]);
    want(isShare(other) && lacking.every((index) => !uncosted.has(index)) ? other : input, lacking);
    const relying = [...uncosted].filter((index) => given.has(other.path, index) && !given.own(field.key, index));
    if (unitCost && !wanted.has(unitCost.path)) want(unitCost, relying);
  }
  return [...wanted.values()];
}

const wantedOfSeveral = (group: Field, given: Given, scenario: Record<string, unknown>): Wanted[] =>
  anyOfIn(group).flatMap(({ keys, shared, instead }) => {
    const lacking = shared && scenario[shared] !== undefined ? [] : given.lacking(keys);
    const field = group.fields?.find(({ key }) => key === keys[0]);
    return field && lacking.length ? [{ path: `defaults.${field.key}`, field, lacking, instead }] : [];
  });

function reportWanted(
  { path, field, lacking, shared, instead }: Wanted,
  count: number,
  rowNumbers: number[],
  takesSales: boolean,
  notes: Notes,
): void {
  const [label, key] = [field.label.toLowerCase(), path.replace(/^defaults\./, "")];
  const isPlain = formsOf(field).some(
    (form) => isNumeric(form) || form.fields?.some((member) => member.key === "mean"),
  );
  const unit = isShare({ path, field }) && field.dimension ? "/year" : field.dimension === "duration" ? "week" : "";
  const example = isPlain ? exampleText(field) + unit : `'${JSON.stringify(exampleOf(field))}'`;
  const first = rowNumbers[lacking[0] ?? 0];
  if (shared)
    return notes.add("error", "missing", `The ${label} is not given.`, {
      option: `--set ${path}=${example}`,
      asks: ["settings", path],
    });
  const text =
    lacking.length === count
      ? `No column gives the ${label}. Give one value for all items, or say which column it is.`
      : `The ${label} is blank for ${counted(lacking.length, "item")}${first ? `, first in row ${first}` : ""}. Fill it in, or give one value for those items.`;
  const option =
    key === "demand" && takesSales && lacking.length === count
      ? '--column "Header=demand", or --sales FILE'
      : `--set ${path}=${example}${lacking.length === count ? `, or --column "Header=${key}"` : ""}`;
  notes.add("error", "missing-column", instead ? `${text} ${instead}` : text, { option, asks: ["settings", path] });
}

/** Names the kinds of demand, and gives the fields that are still wanted. With `isEstimated`, demand comes later. */
export function completeItems(
  items: Items,
  model: ModelDescription,
  scenario: Record<string, unknown>,
  isEstimated: boolean,
  notes: Notes,
): Wanted[] {
  const [group, count] = [rowField(model), items.rowNumbers.length];
  const [prefix, defaults] = hasItems(model) ? ["defaults.", scenario.defaults] : ["", scenario];
  const given = new Given(items.columns, count, defaults);
  if (!isEstimated) nameKinds(group, items.columns, given, prefix, notes);
  // An item that is reviewed, and has only a target of its own, has no use for a holding cost.
  const isPriced = (key: string) => given.lacking([key]).length < count;
  const needsHolding =
    !group.fields?.some(({ orNeither }) => orNeither) ||
    (isPriced("orderCost") && given.lacking(["reviewPeriod"]).length > 0) ||
    ["backorderCost", "shortageCost"].some(isPriced) ||
    ["minOverallFillRate", "limits.space", "limits.stockValue"].some((path) => valueAt(scenario, path) !== undefined);
  // The engine names the items that a group's values leave without one.
  const groups: unknown[] = Array.isArray(scenario.groups) ? scenario.groups : [];
  const isElsewhere = ({ field: { key } }: Wanted) =>
    (isEstimated && key === "demand") ||
    (!needsHolding && /^(holding|unitCost)/.test(key)) ||
    groups.some((one) => valueAt(one, `defaults.${key}`) !== undefined);
  const wanted = [
    ...wantedIn(group, given, prefix),
    ...wantedOfSeveral(group, given, scenario),
    ...wantedBeside(model, scenario, count),
  ].filter((one) => !isElsewhere(one));
  const text = "No lead time is given, so deliveries are taken to arrive at once. If a column has it, say which.";
  if (anyOfIn(group).length > 0 && given.lacking(["leadTime"]).length === count)
    notes.warn("no-lead-time", text, '--column "Header=leadTime", or --set "defaults.leadTime=2 weeks"');
  for (const one of wanted) reportWanted(one, count, items.rowNumbers, demandFormOf(model) !== undefined, notes);
  return wanted;
}
