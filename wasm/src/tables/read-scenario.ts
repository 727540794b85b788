// From files and the user's choices to a scenario: sniff, apply, check and join. The command and the page both come here.

import { quote } from "../messages.ts";
import type { Engine, Message, ModelDescription } from "../types/index.ts";
import { applyRecipe } from "./apply/apply.ts";
import { timeUnitOf } from "./cells/time.ts";
import { accountOf, type Reading, type TableRead } from "./check/account.ts";
import { figuresOf, misfitsOf } from "./check/likeness.ts";
import { present } from "./collections.ts";
import type { Grid } from "./files/grid.ts";
import type { TableFile } from "./files/open.ts";
import { historyOf, type History } from "./join/history.ts";
import { joinTables, todayOf, unitOfSetDemand, unjoined, type Joined } from "./join/join.ts";
import { combineSales } from "./join/merge-sales.ts";
import { renewTables } from "./join/renew.ts";
import { mergeTwins } from "./join/twins.ts";
import { Notes } from "./notes.ts";
import type { Choices } from "./schema/choices.ts";
import { isDemand, isForecast, type Input } from "./schema/inputs.ts";
import type { Recipe } from "./schema/recipe.ts";
import { listInputs } from "./schema/roles.ts";
import type { Table } from "./schema/table.ts";
import type { Draft, Subject } from "./sniff/draft.ts";
import { sniffFacts, sniffList, type ListContext } from "./sniff/list.ts";
import { sniffOrders } from "./sniff/orders.ts";
import { listOutline, salesOutline } from "./sniff/outline.ts";
import { sniffSales } from "./sniff/sales.ts";
import { placeSheets, type PlacedSheet, type Source } from "./sniff/sheets.ts";

/** What is kept from earlier files. The recipes of the tables are used too. */
export interface Earlier {
  recipes?: Recipe[];
  tables?: Table[];
}

export interface ScenarioRead extends Joined, Reading {
  /** The earlier tables, renewed by these files. */
  typed: Table[];
  /** Why the files are not like those that the earlier recipes were made from. */
  misfits: string[];
}

interface SheetRead {
  /** Absent when there is an error. */
  table?: Table;
  recipe?: Recipe;
  read: TableRead;
  notes: Notes;
}

function unread({ id, source, grid, side, earlier }: PlacedSheet): TableRead {
  const account = { columns: [], rowCount: 0, rows: [], summary: "Not used", keysFound: [] };
  return {
    id,
    file: source.file.name,
    sheet: grid.name,
    kind: "unused",
    side,
    renews: earlier !== undefined,
    ...account,
  };
}

function readSheet(sheet: PlacedSheet, sniff: (subject: Subject) => Draft, model?: ModelDescription): SheetRead {
  const { id, grid, side, choices } = sheet;
  const notes = new Notes();
  const draft = sniff({ id, grid, choices, notes });
  const hasStock = draft.having("onHand", "available").length > 0;
  const whole = draft.finish(
    side === "list" ? (choices.kind === "stock" || (hasStock && choices.kind !== "items") ? "stock" : "items") : side,
  );
  const [contents, applied] = notes.failed ? [{}, draft] : applyRecipe(grid, whole, notes, model);
  const inputs: Input[] = model ? listInputs(model) : [];
  const recipe = { ...whole, rows: undefined, totals: figuresOf(contents) };
  const read = { ...unread(sheet), kind: recipe.kind, ...accountOf(draft, applied, inputs) };
  return { table: notes.failed ? undefined : { id, recipe, ...contents }, recipe, read, notes };
}

const lastSales = new WeakMap<Grid, SheetRead & { key: string }>();

/** A long log is read again only when a choice that bears on it has changed, and not for each cost that is typed. */
function readSales(sheet: PlacedSheet, context: ListContext, withFacts: boolean): SheetRead {
  const { model, choices } = context;
  const facts = withFacts && [
    model.name,
    context.stated,
    ...["price", "unitCost"].map((key) => `defaults.${key}` in (choices.settings ?? {})),
  ];
  const key = JSON.stringify([
    sheet.id,
    sheet.choices,
    Boolean(sheet.earlier),
    choices.period,
    choices.missingAsZero,
    facts,
  ]);
  const sniff = (subject: Subject) => {
    const draft = sniffSales(subject, choices);
    if (withFacts) sniffFacts(draft, context);
    return draft;
  };
  const last = lastSales.get(sheet.grid);
  const read = last?.key === key ? last : { ...readSheet(sheet, sniff, model), key };
  lastSales.set(sheet.grid, read);
  return read;
}

/** Sales come first, and then the lists that give demand, since their period is the one that other figures are read in. */
function readSheets(
  sheets: PlacedSheet[],
  held: Table[],
  model: ModelDescription,
  choices: Choices,
  progress?: (share: number) => void,
) {
  const givesDemand = ({ grid }: PlacedSheet) =>
    listOutline(grid, model).fields.some(({ input }) => isDemand(input)) ||
    salesOutline(grid).layout === "periods-across";
  const rankOf = (sheet: PlacedSheet) =>
    sheet.side === "sales" ? 0 : sheet.side === "list" && (sheets.length === 1 || givesDemand(sheet)) ? 1 : 2;
  const hasList =
    sheets.some(({ side }) => side === "list") || held.some(({ items, recipe }) => items && recipe.kind !== "sales");
  const hasSales =
    sheets.some(({ side }) => side === "sales") || held.some(({ sales, recipe }) => sales && recipe.kind === "sales");
  const reads = new Map<PlacedSheet, SheetRead>();
  for (const sheet of sheets.toSorted((a, b) => rankOf(a) - rankOf(b))) {
    const tables = [...present([...reads.values()].map(({ table }) => table)), ...held];
    const sales = tables.find((table) => table.sales)?.sales;
    const demand = sales
      ? (choices.period ?? sales.unit)
      : (tables.map(({ recipe }) => recipe.demandUnit).find(Boolean) ?? unitOfSetDemand(choices.settings));
    const [stated, today] = [timeUnitOf(choices.settings?.["units.time"] ?? ""), todayOf(choices, sales)];
    const context = { model, choices, hasSales, today, demand, stated, takeSuggestions: choices.takeSuggestions };
    const sniff = (subject: Subject) =>
      sheet.side === "list" ? sniffList(subject, context) : sniffOrders(subject, today);
    reads.set(sheet, sheet.side === "sales" ? readSales(sheet, context, !hasList) : readSheet(sheet, sniff, model));
    progress?.(reads.size / sheets.length);
  }
  return reads;
}

export function readScenario(
  sources: Source[],
  model: ModelDescription,
  said: Choices = {},
  earlier: Earlier = {},
  progress?: (share: number) => void,
): ScenarioRead {
  const [notes, held] = [new Notes(), earlier.tables ?? []];
  // A forecast needs every period, so one with no figure wants nothing.
  const choices = listInputs(model).some(isForecast) ? { ...said, missingAsZero: true } : said;
  const recipes = [...held.map(({ recipe }) => recipe).reverse(), ...(earlier.recipes ?? [])];
  const sheets = placeSheets(sources, {
    model,
    choices,
    recipes,
    holdsList: held.some(({ recipe }) => recipe.kind !== "sales" && recipe.kind !== "orders"),
    notes,
  });
  const used = notes.failed ? [] : sheets.filter((sheet) => sheet.used);
  const reads = readSheets(used, held, model, choices, progress);
  const [fresh, misfits]: [[Table, Recipe | undefined][], string[]] = [[], []];
  for (const sheet of used) {
    const { table, recipe, notes: own } = reads.get(sheet) as SheetRead;
    notes.adopt(own, used.length > 1 ? `In ${quote(sheet.id)}: ` : "");
    if (table) fresh.push([table, sheet.earlier]);
    const isNew = [{ text: `${quote(sheet.id)} is not like any earlier file.`, serious: false }];
    for (const { text, serious } of sheet.earlier && recipe
      ? misfitsOf(sheet.id, recipe, sheet.earlier)
      : recipes.length
        ? isNew
        : []) {
      misfits.push(text);
      notes.add(serious ? "warning" : "info", "misfit", text);
    }
  }
  const tables = sheets.map((sheet) => reads.get(sheet)?.read ?? unread(sheet));
  const typed = notes.failed ? held : renewTables(held, fresh, choices, notes);
  return {
    ...(notes.failed ? unjoined(notes, todayOf(choices, undefined)) : joinTables(typed, model, choices, notes)),
    tables,
    typed,
    misfits,
  };
}

/** Completes a reading whose model estimates its demand from the sales. Any other is returned as it is. */
export function withEstimate<Read extends Joined>(read: Read, engine: Pick<Engine, "estimate">): Read {
  if (!read.scenario || !read.sales) return read;
  const { data, messages } = engine.estimate(read.scenario, read.sales);
  const text = `Each item's demand is estimated from ${read.sales.values[0]?.length ?? 0} ${read.salesUnit ?? "period"}s of sales.`;
  const said = data ? [{ level: "info", code: "demand-from-sales", path: "", text } as const] : [];
  return { ...read, scenario: data && { ...data.scenario }, notes: [...read.notes, ...said, ...messages] };
}

/** Adds the file's row to the engine's errors about items. */
export const withRows = (messages: Message[], { rowNumbers }: Pick<Joined, "rowNumbers">): Message[] =>
  messages.map((said) => {
    const row = rowNumbers[Number(/^items\.(\d+)/.exec(said.path)?.[1])];
    return row && said.level === "error" ? { ...said, text: `Row ${row}. ${said.text}` } : said;
  });

export interface HistoryRead extends Reading {
  /** Absent when there is an error. */
  history?: History;
}

/** For fitting. With `prices`, each line's price is kept too. */
export function readHistory(file: TableFile, choices: Choices = {}, prices = false): HistoryRead {
  const notes = new Notes();
  const sheets = placeSheets([{ file, side: "sales" }], { choices, recipes: [], holdsList: false, notes }).filter(
    ({ used }) => used && !notes.failed,
  );
  const reads = sheets.map((sheet) => readSheet(sheet, (subject) => sniffSales(subject, choices, prices)));
  for (const { read, notes: own } of reads) notes.adopt(own, reads.length > 1 ? `In ${quote(read.id)}: ` : "");
  const tables = notes.failed ? [] : mergeTwins(present(reads.map(({ table }) => table)), choices, notes);
  const records = combineSales(present(tables.map(({ sales }) => sales)), choices, notes);
  const absent = choices.missingAsZero
    ? "zero"
    : records?.layout === "lines" && choices.period
      ? "zero-once-sold"
      : "gap";
  const history = records && historyOf(records, choices.period, absent, notes);
  return { history, tables: reads.map(({ read }) => read), notes: notes.all, questions: notes.questions };
}
