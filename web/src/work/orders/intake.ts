// The ways into an order list: files that were read, the sample, and a saved file.

import {
  bookFrom,
  bookOfScenario,
  clockDate,
  emptyBook,
  isBook,
  newId,
  SAMPLE_NAME,
  type Book,
  type Delivered,
  type SampleWeek,
  type ScenarioParts,
} from "../../../../wasm/src/orders/index.ts";
import type { Choices, ScenarioRead } from "../../../../wasm/src/tables/index.ts";
import { notify } from "../../ui/notices.ts";
import { book, change, showBook } from "./book.ts";
import { markCopied } from "./keeping.ts";
import { listLane } from "./list.ts";

/** The tables of the order list on screen, which new files renew, and how they were read. */
export function heldFiles(): Pick<Book, "tables" | "choices" | "sample"> | undefined {
  return book.value;
}

async function renew(before: Book, delivered: Delivered, warnings: string[] = []): Promise<void> {
  const reply = await listLane.run(newId(), (session) => session.ask("renew", before, delivered, clockDate()));
  if (!reply?.answer)
    return notify("error", `These files give no order list, so nothing was changed. ${reply?.fault ?? ""}`);
  const news = [...reply.answer.news, ...warnings.map((text) => ({ level: "warning" as const, text }))];
  const after = { ...reply.answer, news };
  const now = book.peek();
  if (now?.id !== before.id) showBook(after);
  // The buyer may have changed something while the files were joined.
  else if (now !== before) await renew(now, delivered, warnings);
  else change(() => after);
}

/** Renews the order list on screen. If there is none, or with `fresh`, it starts one. */
export function acceptReading(
  { typed, tables }: Pick<ScenarioRead, "typed" | "tables">,
  choices: Choices,
  { fresh, warnings }: { fresh?: boolean; warnings?: string[] } = {},
): Promise<void> {
  const before = (!fresh && book.peek()) || emptyBook("", clockDate());
  return renew(before, { tables: typed, fresh: tables.map(({ id }) => id), choices }, warnings);
}

export async function openSample(week: SampleWeek = "thisWeek"): Promise<void> {
  const before = (week === "nextWeek" && book.peek()) || emptyBook(SAMPLE_NAME, clockDate());
  const reply = await listLane.run(newId(), (session) => session.ask("readSample", before, week));
  if (reply?.answer) await renew(before, reply.answer);
}

export const openAsBook = (parts: ScenarioParts): Promise<void> => renew(...bookOfScenario(parts, clockDate()));

/** False if the file is no order list. It opens beside any that this browser has, and never in place of one. */
export function openBookFile(json: unknown): boolean {
  if (!isBook(json)) return false;
  showBook({ ...bookFrom(json), id: newId(), tablesId: newId() });
  markCopied();
  return true;
}
