// Every saved work has an entry in local storage. A large one also has a base in IndexedDB, and its entry holds only what
// has changed since. So small work opens without IndexedDB, and the last edit to any work is saved even as the page closes.

import { isObject, valueAt } from "../../../wasm/src/index.ts";
import { changed, type Change } from "./changes.ts";
import { inOtherTab, lookAtOtherTabs } from "./owners.ts";
import { large, local, parsed } from "./storage.ts";

const PREFIX = "lotwise.saved.";
const MOST_ENTRIES = 100;
// A base that no entry names after this many milliseconds is not still being written.
const ABANDONED = 600_000;

/** In characters. Work that differs from its base by more gets a new base. */
export const LONGEST_ENTRY = 20_000;

export interface Entry {
  id: string;
  savedAt: number;
  name: string;
  model: string;
  items: number;
  /** An example as it came, which is kept for a reload but is not the user's work. */
  untouched?: boolean;
  base?: string;
  change?: Change;
}

export const newKey = (): string => `${Date.now()}-${Math.random().toString(36).slice(2)}`;

export function summaryOf(work: unknown): Pick<Entry, "name" | "model" | "items"> {
  const [name, model, items] = ["name", "model", "items"].map((key) => valueAt(work, `scenario.${key}`));
  const text = (value: unknown) => (typeof value === "string" ? value.slice(0, 200) : "");
  return { name: text(name), model: text(model), items: Array.isArray(items) ? items.length : 1 };
}

export function entryOf(id: string): Entry | undefined {
  const entry = parsed(local.read(PREFIX + id));
  const whole =
    isObject(entry) &&
    entry.id === id &&
    [entry.savedAt, entry.items].every(Number.isSafeInteger) &&
    [entry.name, entry.model].every((text) => typeof text === "string");
  return whole ? (entry as unknown as Entry) : undefined;
}

/** The newest first. */
export const entries = (): Entry[] =>
  local
    .keys()
    .flatMap((key) => (key.startsWith(PREFIX) && entryOf(key.slice(PREFIX.length))) || [])
    .sort((one, other) => other.savedAt - one.savedAt);

export async function readWork({ base: key, change }: Entry): Promise<{ base: unknown; work: unknown }> {
  const base = key === undefined ? undefined : await large.read(key);
  if (key !== undefined && base === undefined) throw new Error("The browser no longer has its items.");
  return { base, work: changed(base, change) };
}

export function discard({ id, base }: Entry): void {
  local.remove(PREFIX + id);
  if (base) void large.remove(base);
}

/** What may give way to the work `id`, the oldest first. */
const spareFor = (id: string) =>
  entries()
    .filter((entry) => entry.id !== id && !inOtherTab(entry.id))
    .reverse();

export const writeEntry = (entry: Entry, text = JSON.stringify(entry)): boolean => local.write(PREFIX + entry.id, text);

/** Returns the earlier work that gave way. If even all of it would not make room, none does, and this returns nothing. */
export function forceEntry(entry: Entry): Entry[] | undefined {
  const text = JSON.stringify(entry);
  if (writeEntry(entry, text)) return [];
  const taken: Entry[] = [];
  for (const spare of spareFor(entry.id)) {
    local.remove(PREFIX + spare.id);
    taken.push(spare);
    if (!writeEntry(entry, text)) continue;
    taken.forEach(discard);
    return taken;
  }
  for (const spare of taken) writeEntry(spare);
  return undefined;
}

/**
 * A removal makes room only once it is committed, and putting it back can fail or be cut short by a closing page. So
 * before anything is removed, the items for which `spares` would not make room must fit in a trial write.
 */
async function wouldMakeRoom(spares: Entry[], work: unknown): Promise<boolean> {
  const items = valueAt(work, "scenario.items");
  const freed = spares.reduce((sum, spare) => sum + spare.items, 0);
  const key = newKey();
  const outcome = await large.write(key, { scenario: { items: Array.isArray(items) ? items.slice(freed) : [] } });
  await large.remove(key);
  return outcome === "done";
}

/** As `forceEntry`, for a base of the work `id`. */
export async function forceBase(id: string, key: string, work: unknown): Promise<Entry[] | undefined> {
  let outcome = await large.write(key, work);
  const spares = spareFor(id).filter(({ base }) => base);
  if (outcome === "full" && !(await wouldMakeRoom(spares, work))) return undefined;
  const taken = new Map<Entry, unknown>();
  for (const spare of spares) {
    if (!spare.base || outcome !== "full") break;
    taken.set(spare, await large.read(spare.base));
    await large.remove(spare.base);
    outcome = await large.write(key, work);
  }
  for (const [spare, base] of taken) {
    if (outcome === "done") discard(spare);
    else await large.write(spare.base as string, base);
  }
  return outcome === "done" ? [...taken.keys()] : undefined;
}

/** Drops untouched examples, exact copies of the work `id`, and the oldest of too many. */
export async function tidy(id: string): Promise<void> {
  await lookAtOtherTabs();
  const kept = entryOf(id);
  const text = kept && !kept.base && !kept.untouched && JSON.stringify(kept.change);
  const isCopy = ({ base, change }: Entry) => !base && JSON.stringify(change) === text;
  for (const entry of spareFor(id))
    if (entry.savedAt <= (kept?.savedAt ?? 0) && (entry.untouched || isCopy(entry))) discard(entry);
  spareFor(id).slice(0, -MOST_ENTRIES).forEach(discard);
}

/** A page that closes between writing a base and its entry leaves the base behind. */
export async function dropAbandonedBases(): Promise<void> {
  const keys = await large.keys();
  const named = new Set(entries().map(({ base }) => base));
  for (const key of keys) if (!named.has(key) && Date.now() - parseInt(key) > ABANDONED) await large.remove(key);
}
