import type { CoreModule } from "#core";
import { isBlank, isPerItem, isTypedArray, LABEL_PREFIX } from "./columns.ts";
import { Block, encode, TooLarge } from "./encode.ts";
import { refusal } from "./messages.ts";
import { isObject, valueAt } from "./paths.ts";
import { resultColumns, resultRows, type Layout, type WithItems } from "./result-items.ts";
import type { Progress, Refusal } from "./types/index.ts";

/** For work that walks the caller's objects, which may be too large or may throw when read. */
export function guarded<Output>(work: () => Output): Output | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof TooLarge) return refusal("too-large", "", error.message);
    return refusal("unreadable", "", `The input could not be read: ${String(error)}`);
  }
}

const isTypedNumbers = (cells: unknown): cells is Float64Array => isTypedArray(cells) && typeof cells[0] !== "bigint";

function isNumberList(cell: unknown): cell is ArrayLike<number> {
  if (!Array.isArray(cell)) return isTypedNumbers(cell);
  for (const element of cell) if (typeof element !== "number") return false;
  return true;
}

/** Outlooks hold most of a long list's numbers, so each of them is copied in whole too. */
function packed(path: string, cells: unknown): unknown {
  if (isTypedNumbers(cells)) return new Block(cells);
  if (path !== "outlook" || !Array.isArray(cells)) return cells;
  return cells.map((cell: unknown) => (isNumberList(cell) ? new Block(cell) : cell));
}

/** A scenario or a plan, with its columns as the core takes them. Sound labels are of use to it only for groups. */
function withBlocks(whole: unknown): unknown {
  if (!isObject(whole) || !isObject(whole.items)) return whole;
  const columns = Object.entries(whole.items);
  const count = (
    columns.find(([path, cells]) => !path.startsWith(LABEL_PREFIX) && isPerItem(cells))?.[1] as unknown[] | undefined
  )?.length;
  const groups: unknown[] = Array.isArray(whole.groups) ? whole.groups : [];
  const grouping = new Set(groups.map((group) => valueAt(group, "label")));
  const isSpareLabel = ([path, cells]: [string, unknown]) =>
    path.startsWith(LABEL_PREFIX) &&
    !grouping.has(path.slice(LABEL_PREFIX.length)) &&
    Array.isArray(cells) &&
    cells.length === count &&
    cells.every((cell) => typeof cell === "string" || isBlank(cell));
  const kept = columns.filter((column) => !isSpareLabel(column));
  return { ...whole, items: Object.fromEntries(kept.map(([path, cells]) => [path, packed(path, cells)])) };
}

/** Hands the input to the core. Its encoded copy is garbage from here on, which lowers a large solve's peak memory. */
function load(core: CoreModule, input: Record<string, unknown>): Refusal | undefined {
  const document = guarded(() =>
    encode({ ...input, scenario: withBlocks(input.scenario), plan: withBlocks(input.plan) }),
  );
  if ("status" in document) return document;
  const entries = core.reserveEntries(document.pages.reduce((bytes, page) => bytes + page.length, 0));
  let at = 0;
  for (const page of document.pages) {
    entries.set(page, at);
    at += page.length;
  }
  core.reserveText(document.text.length).set(document.text);
  core.reserveTextEnds(document.textEnds.length).set(document.textEnds);
  const numbers = core.reserveBlocks(document.blocks.reduce((count, block) => count + 1 + block.length, 0));
  at = 0;
  for (const block of document.blocks) {
    numbers[at++] = block.length;
    numbers.set(block, at);
    at += block.length;
  }
  return undefined;
}

/** The modules that are in the middle of a call, which a progress callback could otherwise enter again. */
const busy = new WeakSet<CoreModule>();

/** Runs one of the operations in core/engine.cpp. With `columns` in the input, items go both ways as columns. */
export function call(
  core: CoreModule,
  operation: string,
  input: Record<string, unknown>,
  progress?: Progress,
): unknown {
  if (busy.has(core)) return refusal("busy", "", "The engine cannot be called from its own progress callback.");
  busy.add(core);
  // An exception must not unwind through the core, so it waits until the core has returned.
  const thrown: unknown[] = [];
  const report = (share: number) => {
    try {
      if (thrown.length === 0) progress?.(share);
    } catch (error) {
      thrown.push(error);
    }
  };
  try {
    const refused = load(core, input);
    if (refused) return refused;
    const answer = JSON.parse(core.call(operation, report)) as { items?: unknown };
    if (thrown.length > 0) throw thrown[0];
    const itemsOf = input.columns ? resultColumns : resultRows;
    if (answer.items) answer.items = itemsOf(core, answer.items as Layout, input.scenario as WithItems);
    return answer;
  } finally {
    core.release();
    busy.delete(core);
  }
}
