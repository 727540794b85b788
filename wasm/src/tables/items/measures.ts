// Brings figures in thousands, in cases or per 100 to single units.

import { quote } from "../../messages.ts";
import { sizeAnswers, type Measure } from "../cells/measure.ts";
import { tidy } from "../cells/numbers.ts";
import { wordsOf } from "../cells/words.ts";
import type { Table } from "../table/table.ts";
import { canonical } from "../table/vocabulary.ts";
import type { Amounts } from "./amounts.ts";
import { isCount, isMoney, isPerUnit } from "./inputs.ts";

/** An item's pack size, by its place among the rows. */
type Packs = (index: number) => number | undefined;

const isBreakPrice = ({ input }: Amounts) => /^priceBreaks\.\d+\.unitCost$/.test(input.path);

function chosenFor(table: Table, { column, input }: Amounts): Measure | undefined {
  const said = table.chosen(table.choices.measures, column);
  if (said === undefined) return undefined;
  if (said === "pack") return { text: "packs", size: "pack" };
  return { text: said, ...(isPerUnit(input) ? { size: Number(said) } : { times: Number(said) }) };
}

function ask(table: Table, { column }: Amounts, taken: string | undefined, hasPacks: boolean, doubt?: string): void {
  const key = table.keyOf(column);
  const answers = sizeAnswers(taken);
  if (hasPacks) answers.unshift(["pack", "the item's pack"]);
  table.notes.ask(
    {
      text: `How many units is a figure of ${table.title(column)} for?`,
      choice: ["list", "measures", key],
      answers,
      taken,
    },
    doubt === undefined
      ? undefined
      : {
          code: "bulk-unit",
          text: doubt,
          option: `--unit "${key}=${hasPacks ? "case" : "12"}", or any number of units`,
        },
  );
}

/** What each row's figure is multiplied by, and how the column was read. */
function factorsOf(
  table: Table,
  amounts: Amounts,
  packs: Packs | undefined,
  { inherited, demand }: { inherited?: Amounts; demand?: Amounts },
): [number[], string] {
  const { column, input, units, cells, lists } = amounts;
  const chosen = chosenFor(table, amounts);
  const perUnit = isPerUnit(input);
  const readings = new Set<string>();
  let unsized: Measure | undefined;
  const factors = cells.map((cell, index) => {
    const fallback =
      inherited && (chosenFor(table, inherited) ?? inherited.cells[index]?.measure ?? inherited.units.measure);
    const measure = chosen ?? cell?.measure ?? units.measure ?? fallback;
    if (!measure || cell?.percent || !(cell || lists.has(index))) return 1;
    const { times = 1, size = 1 } = measure;
    // "12 per case" is the pack itself.
    if (input.path === "packSize" && typeof size !== "number") return 1;
    const count = !(perUnit || isCount(input)) && size !== 1 ? undefined : size === "pack" ? packs?.(index) : size;
    if (typeof count !== "number" || !(perUnit || isCount(input) || isMoney(input))) {
      unsized ??= measure;
      return 1;
    }
    if (times !== 1) readings.add(`multiplied by ${times.toLocaleString("en-US")}`);
    const lot = size === "pack" ? "the pack size" : count.toLocaleString("en-US");
    if (size !== 1) readings.add(`${perUnit ? "divided" : "multiplied"} by ${lot}`);
    return perUnit ? times / count : times * count;
  });
  if (chosen && !unsized) ask(table, amounts, chosen.size === "pack" ? "pack" : chosen.text, packs !== undefined);
  else if (unsized) {
    // Where demand counts the same thing, the whole plan can be in that.
    const agrees = amounts === demand || demand?.units.measure?.size === unsized.size;
    const stands = agrees || (packs && unsized.size === "pack") || !(isCount(input) || (perUnit && isMoney(input)));
    const outcome = stands
      ? "so such figures are read as they stand. That is right only if demand and costs count the same thing."
      : "and demand is not counted so. Say how many, or 1 to read it as it stands.";
    const doubt = `${table.title(column)} mentions ${quote(unsized.text)}, but not how many units that is, ${outcome}`;
    ask(table, amounts, stands ? "1" : undefined, false, doubt);
  }
  return [factors, [...readings].slice(0, 4).join(" or ")];
}

/** Changes the cells in place. Gives each column's factors, and the words for them. */
export function toSingleUnits(table: Table, all: Amounts[], defaultPack?: number): Map<Amounts, [number[], string]> {
  const pack = all.find(({ input }) => input.path === "packSize");
  const packs: Packs | undefined =
    pack || defaultPack ? (index) => pack?.cells[index]?.value ?? defaultPack : undefined;
  const cost = all.find(({ input }) => input.path === "unitCost");
  const demand = all.find(({ input }) => /^demand(\.mean)?$/.test(input.path));
  const scaled = new Map<Amounts, [number[], string]>();
  for (const amounts of all.toSorted((a, b) => Number(b === pack) - Number(a === pack))) {
    // A break's price is quoted as the price that it replaces is, and a spread as its mean is.
    const inherited = isBreakPrice(amounts) ? cost : amounts.input.path === "demand.sd" ? demand : undefined;
    const [factors, words] = factorsOf(table, amounts, packs, { inherited, demand });
    scaled.set(amounts, [factors, words]);
    factors.forEach((factor, index) => {
      if (factor === 1) return;
      const [cell, list] = [amounts.cells[index], amounts.lists.get(index)];
      if (cell) cell.value = tidy(cell.value * factor);
      list?.forEach((value, at) => (list[at] = tidy(value * factor)));
    });
  }
  // Beside figures by the case or per 100, a plain "Price" may be for either.
  const bulky = all.find(
    (one) => (isPerUnit(one.input) || one === demand) && /divided|pack/.test(scaled.get(one)?.[1] ?? ""),
  );
  for (const amounts of bulky ? all : []) {
    const { column, input, cells } = amounts;
    const saysUnit = canonical(wordsOf(`${table.headers[column]} ${table.units[column] ?? ""}`)).includes("unit");
    const isPlain = cells.some((cell) => cell && !cell.percent && !cell.measure) && !scaled.get(amounts)?.[1];
    if (!bulky || !isPerUnit(input) || saysUnit || !isPlain) continue;
    const doubt = `${table.title(column)} is read as for one unit, though ${table.title(bulky.column)} is not. If that is wrong, say so.`;
    ask(table, amounts, "1", packs !== undefined, doubt);
  }
  return scaled;
}
