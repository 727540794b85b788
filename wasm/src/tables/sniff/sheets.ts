// Which sheets of the files are read, and as what.

import { quote } from "../../messages.ts";
import type { ModelDescription } from "../../types/index.ts";
import type { Grid } from "../files/grid.ts";
import type { TableFile } from "../files/open.ts";
import { named, type Notes } from "../notes.ts";
import { mergeChoices, sideOf, TABLE_KINDS, type Choices, type Side, type TableChoices } from "../schema/choices.ts";
import { demandFormOf } from "../schema/demand-forms.ts";
import { isDemand } from "../schema/inputs.ts";
import { choicesIn, keyColumns, type Recipe } from "../schema/recipe.ts";
import { isList, isLog, listOutline, ordersOutline, salesOutline } from "./outline.ts";
import { salesScore, suitability } from "./survey.ts";

/** By `fitOf`: a sheet that may follow a recipe, and one that has all of its key columns and most of its others. */
const LEAST_FIT = 0.65;
const SAME_FIT = 1.075;
const NOUNS = { list: "items", sales: "sales", orders: "open orders" };

export interface Source {
  file: TableFile;
  /** What the user says that it holds. Without it, each sheet is sniffed. */
  side?: Side;
}

export interface PlacedSheet {
  id: string;
  source: Source;
  grid: Grid;
  side: Side;
  used: boolean;
  /** The recipe that it follows. */
  earlier?: Recipe;
  choices: TableChoices;
}

export interface Placing {
  /** Without one, the sheets are sales to fit. */
  model?: ModelDescription;
  choices: Choices;
  recipes: Recipe[];
  /** Whether a list is held from before. */
  holdsList: boolean;
  notes: Notes;
}

const headersOf = (grid: Grid, side: Side, model?: ModelDescription) =>
  (side === "orders" ? ordersOutline(grid) : side === "list" && model ? listOutline(grid, model) : salesOutline(grid))
    .headers;

/** The share of a recipe's key columns that the sheet has, and a little more for each other header that they share. */
function fitOf(grid: Grid, recipe: Recipe, model?: ModelDescription): number {
  const [headers, keys] = [headersOf(grid, sideOf(recipe.kind), model), keyColumns(recipe)];
  const shareOf = (columns: Recipe["columns"], count: number) =>
    columns.filter(({ header }) => headers.includes(header)).length / (count || 1);
  return shareOf(keys, keys.length) + 0.1 * shareOf(recipe.columns, Math.max(recipe.columns.length, headers.length));
}

/** Whether any sheet has most of the columns of one of the recipes, as next week's files do. */
export const followsRecipe = (files: TableFile[], recipes: Recipe[]): boolean =>
  files.some(({ grids }) => grids.some((grid) => recipes.some((recipe) => fitOf(grid, recipe) > LEAST_FIT)));

function guessSide(grid: Grid, { model, choices, recipes }: Placing): Side {
  const same = recipes.find((recipe) => fitOf(grid, recipe, model) > SAME_FIT);
  if (same || !model) return same ? sideOf(same.kind) : "sales";
  const { fields, hasStock } = listOutline(grid, model);
  if (ordersOutline(grid).isOrders && !hasStock && !fields.some(({ input }) => isDemand(input))) return "orders";
  return isLog(grid, model, choices.list) ? "sales" : "list";
}

/** Uses the sheet that was named or is likeliest, and any other that adds what the files still lack. */
function chooseSheets(sheets: PlacedSheet[], all: Source[], { model, choices, notes }: Placing): void {
  const { file, side: said } = (sheets[0] as PlacedSheet).source;
  const side =
    said ?? (["list", "sales", "orders"] as const).find((one) => sheets.some((sheet) => sheet.side === one)) ?? "list";
  const name = choices[side]?.sheet ?? (said ? undefined : choices.list?.sheet);
  const chosen = sheets.find(({ grid }) => grid.name === name);
  const names = sheets.map(({ grid }) => grid.name);
  if (
    name !== undefined &&
    sheets[0]?.grid.delimiter === undefined &&
    !all.some((source) => source.file.grids.some((grid) => grid.name === name))
  )
    notes.refuse("usage", `There is no sheet ${quote(name)}. The workbook shows ${named(names)}.`);
  const scoreOf = ({ grid, side: own }: PlacedSheet) =>
    sheets.length === 1
      ? 0
      : side === "list" && model
        ? suitability(grid, model) - (own === "list" ? 0 : 100)
        : side === "sales"
          ? salesScore(grid) - Number(own === "orders") * 3
          : Number(own === "orders");
  const main = chosen ?? sheets.reduce((best, sheet) => (scoreOf(sheet) > scoreOf(best) ? sheet : best));
  const isOrders = model ? main.side === "orders" : ordersOutline(main.grid).isOrders;
  if (
    said === "sales" &&
    isOrders &&
    !main.choices.kind &&
    !Object.values(choices.sales?.columns ?? {}).includes("quantity")
  )
    notes.refuse(
      "usage",
      `${quote(file.name)} holds purchase orders, which are no sales. Give it as the open orders, or say which column is the quantity sold.`,
      '--orders FILE, or --column "Header=quantity"',
    );
  Object.assign(main, { used: true, side: said ?? main.side });
  const list = model && main.side === "list" ? listOutline(main.grid, model) : undefined;
  const isLacking = (one: Side) => !all.some((source) => source.side === one);
  const adds = ({ grid, side: own }: PlacedSheet) => {
    if (/forecast|budget|plan/i.test(grid.name)) return false;
    if (main.side === "sales")
      return (
        String(salesOutline(grid).headers) === String(salesOutline(main.grid).headers) || (!said && own === "orders")
      );
    if (!model || !list || !isLacking(own))
      return own === "list" && list?.hasStock === false && model && listOutline(grid, model).hasStock;
    if (own === "sales")
      return demandFormOf(model) && !list.fields.some(({ input }) => isDemand(input)) && salesScore(main.grid) === 0;
    return own === "orders" ? demandFormOf(model) === "estimate" : !list.hasStock && listOutline(grid, model).hasStock;
  };
  for (const sheet of chosen ? [] : sheets)
    if (sheet !== main && adds(sheet)) Object.assign(sheet, { used: true, side: said === "sales" ? said : sheet.side });
  if (sheets.length === 1) return;
  const used = sheets.filter((sheet) => sheet.used).map(({ grid }) => grid.name);
  const text = `The ${used.length > 1 ? "sheets" : "sheet"} ${named(used)} ${used.length > 1 ? "were" : "was"} read${side === "list" ? "" : ` for the ${NOUNS[side]}`}. The workbook has ${named(names)}.`;
  const option = `--${side === "list" || all.length === 1 ? "" : `${side}-`}sheet NAME`;
  const question = {
    text: `Which sheet has the ${NOUNS[side]}?`,
    choice: [side, "sheet"],
    answers: names.map((one): [string, string] => [one, one]),
  };
  const isSettled = used.length === sheets.length || sheets.some((sheet) => sheet.choices.kind);
  notes.decide(
    { ...question, stated: chosen?.grid.name, guess: main.grid.name },
    isSettled ? undefined : { code: "sheet-chosen", text, option },
  );
}

/** Beside a list, a sheet that has only periods across, or one date and quantity for each item, holds sales. */
function findFurtherSales(
  sheets: PlacedSheet[],
  isSettled: (sheet: PlacedSheet) => boolean,
  { model, holdsList, notes }: Placing,
): void {
  const lists = sheets.filter(({ used, side }) => used && side === "list");
  const maybe = lists
    .filter((sheet) => !isSettled(sheet))
    .filter(
      ({ grid, source, choices }) =>
        model && !source.side && !choices.kind && !isList(grid, model) && /across|once/.test(salesOutline(grid).layout),
    );
  for (const sheet of holdsList || maybe.length < lists.length ? maybe : []) {
    sheet.side = "sales";
    if (salesOutline(sheet.grid).layout !== "once") continue;
    const question = {
      text: `What is ${quote(sheet.id)}?`,
      choice: ["tables", sheet.id, "kind"],
      answers: Object.entries(TABLE_KINDS),
      table: sheet.id,
    };
    const text = `${quote(sheet.id)} names each item once, with a date and a quantity. It is read as sales. If it is a count of the stock, say so.`;
    notes.decide(
      { ...question, stated: undefined, guess: "sales" },
      { code: "kind-assumed", text, option: "--stock FILE" },
    );
  }
}

export function placeSheets(sources: Source[], placing: Placing): PlacedSheet[] {
  const { model, choices, recipes, notes } = placing;
  const ids = new Set<string>();
  const sheets = sources.flatMap((source) => {
    const { name, grids, notes: said } = source.file;
    for (const { level, code, text, option } of said) notes.add(level, code, text, { option });
    const own = grids.map((grid): PlacedSheet => {
      const plain = grids.length > 1 ? `${name}, ${grid.name}` : name;
      let id = plain;
      for (let copy = 2; ids.has(id); copy++) id = `${plain} (${copy})`;
      ids.add(id);
      const isKnown = grids.length === 1 && (source.side !== "sales" || !ordersOutline(grid).isOrders);
      return {
        id,
        source,
        grid,
        side: (isKnown && source.side) || guessSide(grid, placing),
        used: false,
        choices: choices.tables?.[id] ?? {},
      };
    });
    chooseSheets(own, sources, placing);
    return own;
  });
  for (const sheet of sheets) {
    const { kind } = sheet.choices;
    if (kind) Object.assign(sheet, { used: kind !== "unused", side: kind === "unused" ? sheet.side : sideOf(kind) });
  }
  const followsList = ({ grid }: PlacedSheet) =>
    recipes.some((recipe) => sideOf(recipe.kind) === "list" && fitOf(grid, recipe, model) > SAME_FIT);
  findFurtherSales(sheets, followsList, placing);
  for (const sheet of sheets.filter(({ used }) => used)) {
    // There may be several kinds of list, so one follows only a recipe that has most of its columns.
    const fits = recipes
      .filter(({ kind }) => sideOf(kind) === sheet.side)
      .map((recipe) => ({ recipe, fit: fitOf(sheet.grid, recipe, model) }));
    sheet.earlier = fits
      .filter(({ fit }) => sheet.side !== "list" || fit > LEAST_FIT)
      .sort((a, b) => b.fit - a.fit)[0]?.recipe;
    sheet.choices = mergeChoices(sheet.earlier && choicesIn(sheet.earlier), choices[sheet.side], sheet.choices);
  }
  return sheets;
}
