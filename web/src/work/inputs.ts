// A scenario's inputs by path: their fields, their values with the defaults filled in, and their names.

import {
  capitalised,
  fieldsAlong,
  formsOf,
  inWords,
  itemName,
  OUTPUTS,
  rootField,
  valueAt,
  withValue,
  type Field,
  type Scenario,
} from "../../../wasm/src/index.ts";
import { completedItem, type TimeUnit } from "../../../wasm/src/tables/index.ts";
import { lowered } from "../ui/format.ts";
import { isSame } from "./changes.ts";
import { itemsOf, modelNamed, timeUnits } from "./document.ts";
import { powerOf, usualUnit, wordingOf } from "./quantity.ts";
import { unitsOf } from "./units.ts";

const OF_ITEM = /^items\.(\d+)/;

export const itemOf = (path: string): number => Number(OF_ITEM.exec(path)?.[1]);
export const parentOf = (path: string): string => path.replace(/\.?[^.]*$/, "");
/** The path within its item, or within the defaults. */
export const localPath = (path: string): string => path.replace(/^(items\.\d+|defaults)\./, "");

export const defaultFor = (path: string): string => `defaults.${localPath(path)}`;

/** Whether the item's value is the one that is set for all items. A group's value comes before that one. */
export function isInherited(scenario: Scenario, path: string): boolean {
  const forAll =
    itemOf(path) >= 0 && valueAt(scenario, path) === undefined ? valueAt(scenario, defaultFor(path)) : undefined;
  return forAll !== undefined && isSame(forAll, inputAt(scenario, path));
}

const filled = new WeakMap<object, { sources: unknown[]; item: unknown }>();

/** Every input asks for this several times in each redraw, so the answer is kept while what it is made from lasts. */
export function filledItem(scenario: Scenario, index: number): unknown {
  const [own, defaults, groups] = [
    itemsOf(scenario)[index],
    valueAt(scenario, "defaults"),
    valueAt(scenario, "groups"),
  ];
  if (!own) return defaults;
  if (defaults === undefined && groups === undefined) return own;
  const [known, sources] = [filled.get(own), [scenario.model, defaults, groups]];
  if (known?.sources.every((source, at) => source === sources[at])) return known.item;
  const item = completedItem(modelNamed(scenario.model), scenario, own);
  filled.set(own, { sources, item });
  return item;
}

/** A scenario of only the item that the path leads into, with its defaults, and the path in that. */
function narrowed(scenario: Scenario, path: string): [unknown, string] {
  const index = itemOf(path);
  return Number.isNaN(index)
    ? [scenario, path]
    : [{ items: [filledItem(scenario, index)] }, path.replace(OF_ITEM, "items.0")];
}

export const inputAt = (scenario: Scenario, path: string): unknown => valueAt(...narrowed(scenario, path));

const along = (scenario: Scenario, path: string) =>
  fieldsAlong(modelNamed(scenario.model), ...narrowed(scenario, path));

export const fieldAt = (scenario: Scenario, path: string): Field | undefined => along(scenario, path)?.at(-1);

/** The field that may be given in place of this one, as a holding rate may for a holding cost. */
export function rivalOf(scenario: Scenario, path: string): Field | undefined {
  const [holder, field] = along(scenario, path)?.slice(-2) ?? [];
  return field && holder?.fields?.find(({ key, insteadOf }) => insteadOf === field.key || key === field.insteadOf);
}

/** Setting an input sets its rival aside. Clearing a fuzzy limit removes it, and clearing its tolerance makes it crisp. */
export function withTyped(scenario: Scenario, path: string, value: unknown): Scenario {
  // A lone item's value stays in the defaults if it came from there, so that no stale one is left behind.
  if (itemsOf(scenario).length === 1 && isInherited(scenario, path))
    return withTyped(scenario, defaultFor(path), value);
  const parent = parentOf(path);
  if (value === undefined && /^limits\.\w+\.\w+$/.test(path))
    return withValue(
      scenario,
      parent,
      path.endsWith(".tolerance") ? valueAt(scenario, `${parent}.capacity`) : undefined,
    );
  const rival = value === undefined ? undefined : rivalOf(scenario, path);
  return withValue(rival ? withValue(scenario, `${parent}.${rival.key}`, undefined) : scenario, path, value);
}

function withItem(scenario: Scenario, path: string, label: string): string {
  const index = itemOf(path);
  const items = itemsOf(scenario);
  // A lone item with no name needs none.
  const isPlain = Number.isNaN(index) || (items.length === 1 && !items[0]?.name);
  return isPlain ? capitalised(label) : `${itemName(items[index], index)}: ${label}`;
}

export function inputLabel(scenario: Scenario, path: string): string {
  const fields = along(scenario, path) ?? [];
  const label = lowered(fields.at(-1)?.label ?? inWords(localPath(path).replaceAll(".", " ")));
  const position = /\.(\d+)(\.|$)/.exec(localPath(path))?.[1];
  if (position) return withItem(scenario, path, `${label} ${Number(position) + 1}`);
  // Sibling groups, such as three goals, may share their members' labels.
  const [outer, group] = fields.slice(-3);
  const ambiguous = outer?.fields?.some(
    (other) => other !== group && other.type === "group" && other.fields?.[0]?.label === group?.fields?.[0]?.label,
  );
  return withItem(scenario, path, ambiguous && fields.length > 2 ? `${group?.label}: ${label}` : label);
}

export function resultLabel(scenario: Scenario, path: string): string {
  const key = localPath(path);
  const { overall, columns } = OUTPUTS[scenario.model];
  const known = [...overall, ...columns].find((output) => output.key === key);
  return withItem(scenario, path, lowered(known?.label ?? inWords(key.split(".").reverse().join(" "))));
}

const firstForm = (scenario: Scenario, path: string) =>
  formsOf(fieldAt(scenario, path) ?? rootField(modelNamed(scenario.model)))[0] as Field;

/** The time unit that an input was typed in, or else the one that people would give it in. */
export function shownUnit(scenario: Scenario, path: string): TimeUnit | undefined {
  const [field, own] = [firstForm(scenario, path), unitsOf(scenario).timeUnit];
  if (!own || !powerOf(field)) return undefined;
  return timeUnits.value[localPath(path)] ?? usualUnit(field, Number(inputAt(scenario, path)), own);
}

/** How an input is written in its box. */
export const shownWording = (scenario: Scenario, path: string) =>
  wordingOf(firstForm(scenario, path), unitsOf(scenario), shownUnit(scenario, path));

export const inputInWords = (scenario: Scenario, path: string): string =>
  shownWording(scenario, path).inWords(inputAt(scenario, path));
