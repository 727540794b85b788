// The grid's columns: the user's, which can be edited, and the plan's.

import { isValidElement, type ComponentChildren } from "preact";
import {
  cellAt,
  isNumeric,
  isObject,
  itemName,
  OUTPUTS,
  valueAt,
  withValue,
  type Output,
  type Scenario,
} from "../../../../wasm/src/index.ts";
import { inputsOf, isListCell, labelNames, listText, rowField, type Input } from "../../../../wasm/src/tables/index.ts";
import { columnsIn, FEW_ITEMS } from "../../models/shared/context.ts";
import { isExample } from "../../models/shared/inputs/examples.ts";
import { parseList } from "../../models/shared/inputs/PlainInput.tsx";
import type { Context } from "../../models/view.ts";
import { colourOf } from "../../ui/colours.ts";
import { asText, rough } from "../../ui/format.ts";
import { widthOf, type GridColumn } from "../../ui/grid/columns.ts";
import { Swatch } from "../../ui/Icon.tsx";
import { itemsOf, modelNamed } from "../../work/document.ts";
import { filledItem } from "../../work/inputs.ts";
import { isPriced, powerOf, usualUnit, wordingOf } from "../../work/quantity.ts";
import { faults } from "../../work/solution.ts";
import { unitsOf } from "../../work/units.ts";

// Which columns there are, and how wide, is judged from about this many items, spread over the list.
const SAMPLED = 300;
// Writing a cell costs more than reading its value, so only this many are written to find a width.
const MEASURED = 20;

export interface ItemColumn extends GridColumn {
  /** The item with this text typed in the column. */
  typed?: (item: unknown, text: string) => unknown;
}

const sampleOf = (count: number) =>
  Array.from({ length: Math.min(count, SAMPLED) }, (_, at) => Math.floor(at * Math.max(1, count / SAMPLED)));
const widthFor = (texts: string[]) => Math.min(16, 2.2 + 0.52 * Math.max(5, ...texts.map(({ length }) => length)));
const headerWidth = (label: string) =>
  Math.max(5, 2.35 + 0.225 * label.length, ...label.split(" ").map(({ length }) => 1.9 + 0.52 * length));

function inputColumn(scenario: Scenario, { path, field, byPeriod }: Input, sample: number[]): ItemColumn {
  const [items, units] = [itemsOf(scenario), unitsOf(scenario)];
  const own = (row: number) => valueAt(items[row], path);
  const value = (row: number) =>
    own(row) ?? ("defaults" in scenario ? valueAt(filledItem(scenario, row), path) : undefined);
  const typical = Math.min(...sample.map((row) => Number(own(row)) || Infinity));
  const unit = units.timeUnit && usualUnit(field, typical < Infinity ? typical : 0, units.timeUnit);
  const wording = wordingOf(field, units, unit);
  const text = (row: number) => {
    const given = value(row);
    return Array.isArray(given) ? listText(given, field) : isObject(given) ? "" : wording.print(given);
  };
  const isList = (typed: string) => field.type === "list" || (byPeriod && isListCell(typed));
  const read = (typed: string) =>
    isList(typed) ? parseList(typed, field) : isNumeric(field) ? (wording.read(typed)?.value ?? typed) : typed;
  const suffix = wording.suffix(undefined);
  const label = field.label + (suffix && (powerOf(field) < 0 ? ` ${suffix}` : `, ${suffix}`));
  const written = (row: number) => {
    const given = value(row);
    return isPriced(field) && typeof given === "number" && units.sign ? units.cents(wording.shown(given)) : text(row);
  };
  const show = (row: number) => {
    const shown = written(row);
    if (isExample(`items.${row}.${path}`)) return <span class="example">{shown}</span>;
    return own(row) === undefined ? <span class="inherited">{shown}</span> : shown;
  };
  return {
    key: path,
    label,
    side: "yours",
    words: field.type === "choice",
    width: Math.max(headerWidth(label), widthFor(sample.slice(0, 40).map(written))),
    value,
    show,
    text,
    fault: (row) => faults.value.get(`items.${row}.${path}`),
    typed: (item, typed) => withValue(item, path, typed.trim() ? read(typed.trim()) : undefined),
  };
}

function labelColumn(items: unknown[], name: string, sample: number[]): ItemColumn {
  const labelsOf = (item: unknown) => (valueAt(item, "labels") ?? {}) as Record<string, unknown>;
  const text = (row: number) => (Object.hasOwn(labelsOf(items[row]), name) ? asText(labelsOf(items[row])[name]) : "");
  const figures = sample.every((row) => /^[\p{Sc}\d\s.,%-]*$/u.test(text(row)));
  return {
    key: `labels.${name}`,
    label: name,
    side: "yours",
    words: !figures,
    width: Math.max(headerWidth(name), widthFor(sample.map(text))),
    value: figures ? (row) => parseFloat(text(row).replace(/[^\d.-]/g, "")) : text,
    show: text,
    text,
    typed: (item, typed) => withValue(item, "labels", { ...labelsOf(item), [name]: typed }),
  };
}

/** `added` are inputs that get a column although no item has them yet. */
export function ownColumns(scenario: Scenario, added: string[] = []): ItemColumn[] {
  const items = itemsOf(scenario);
  const sample = sampleOf(items.length);
  const nameOf = (row: number) => itemName(items[row], row);
  const name: ItemColumn = {
    key: "name",
    label: "Item",
    side: "yours",
    words: true,
    width: 1 + widthFor(sample.map(nameOf)),
    value: nameOf,
    show: (row) => (
      <>
        {items.length <= FEW_ITEMS && <Swatch colour={colourOf(row)} />} {nameOf(row)}
      </>
    ),
  };
  const isGiven = (path: string) =>
    sample.some((row) => valueAt(items[row], path) !== undefined && !isObject(valueAt(items[row], path)));
  const inputs = inputsOf(rowField(modelNamed(scenario.model))).filter(
    ({ path }) => path !== "name" && (added.includes(path) || isGiven(path)),
  );
  return [
    name,
    ...labelNames(sample.map((row) => items[row])).map((label) => labelColumn(items, label, sample)),
    ...inputs.map((input) => inputColumn(scenario, input, sample)),
  ];
}

function planColumn(context: Context, { key, label, kind }: Output): GridColumn {
  const { units, result, inputs, scenario } = context;
  const { total, decisions } = OUTPUTS[result.model];
  const value = (row: number) => cellAt(columnsIn(result)[key], row);
  const field = modelNamed(scenario.model)
    .result.find((one) => one.key === "items")
    ?.element?.fields?.find((one) => one.key === key);
  const inPacks = Boolean(valueAt(inputs(0), "packSize"));
  const whole = field?.unit === "units" && (inPacks || valueAt(scenario, "wholeUnits"));
  const decision = decisions.some((one) => one.key === key);
  const show = (row: number) => {
    const cell = value(row);
    const text =
      typeof cell === "number" && field?.unit === "{time}"
        ? units.duration(cell)
        : units.output(whole && typeof cell === "number" ? Math.round(cell) : cell, kind);
    const pack = decision && key === "quantity" && Number(valueAt(inputs(row), "packSize"));
    return decision ? (
      <>
        <b>{text}</b>{" "}
        {Number(pack) > 1 && Boolean(cell) && (
          <span class="unit packs">{`${rough(Number(cell) / Number(pack))} × ${pack}`}</span>
        )}
      </>
    ) : (
      text
    );
  };
  const timed = key === total && field?.unit?.endsWith("/{time}");
  const packed = key === "quantity" && inPacks;
  return {
    key: `plan.${key}`,
    label: timed ? `${label} ${units.per}` : label,
    side: "plan",
    width: packed ? 8.5 : key === total ? 8 : kind === "money" || field?.unit === "{time}" ? 7 : headerWidth(label),
    value,
    show,
    sum: key === total ? units.cents : undefined,
  };
}

function textIn(shown: ComponentChildren): string {
  if (Array.isArray(shown)) return shown.map(textIn).join("");
  if (isValidElement(shown)) return textIn(shown.props.children);
  return typeof shown === "string" || typeof shown === "number" ? String(shown) : "";
}

/** No figure is cut: a column has room for its largest, for those of a few other rows, and for its total. */
function widened(column: GridColumn, sample: number[], count: number): GridColumn {
  if (column.words || count === 0) return column;
  const size = (row: number) => Math.abs(Number(column.value(row)) || 0);
  const largest = sample.reduce((best, row) => (size(row) > size(best) ? row : best));
  const total = (sample.reduce((sum, row) => sum + size(row), 0) * count) / sample.length;
  const texts = [largest, ...sample.slice(0, MEASURED)].map((row) => textIn(column.show(row)));
  const length = Math.max(column.sum?.(total).length ?? 0, ...texts.map((text) => text.length));
  return { ...column, width: Math.max(widthOf(column), 1.6 + 0.6 * length) };
}

/** Without a plan, there are only the user's. */
export function allColumns(own: ItemColumn[], context: Context | undefined): ItemColumn[] {
  if (!context) return own;
  const sample = sampleOf(context.count);
  const { columns, total } = OUTPUTS[context.result.model];
  // A column of nothing but zeros, such as the backlog where none is allowed, says nothing. Nor does an input's echo.
  const telling = ({ key }: Output) => {
    const cells = sample.map((row) => cellAt(columnsIn(context.result)[key], row));
    const input = own.find((column) => column.key === key);
    return (
      key === total || (cells.some(Boolean) && !(input && sample.every((row, at) => input.value(row) === cells[at])))
    );
  };
  const shown = columns.filter(telling).toSorted((a, b) => Number(a.key === total) - Number(b.key === total));
  const usual = [...own, ...shown.map((output) => planColumn(context, output))];
  return (context.model.table?.columns?.(usual, context) ?? usual).map((one) => widened(one, sample, context.count));
}
