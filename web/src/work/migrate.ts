// Version 1 kept one current work and a list of earlier work under two keys of local storage.

import { notify } from "../ui/notices.ts";
import { discard, LONGEST_ENTRY, newKey, summaryOf, writeEntry, type Entry } from "./shelf.ts";
import { large, local, parsed } from "./storage.ts";

const CURRENT = "lotwise.work";
const EARLIER = "lotwise.earlier";

/** The record is stored as it is, so one that this release cannot open is not lost. */
async function entryFor(record: unknown, savedAt: number, crowded: boolean): Promise<Entry> {
  const entry = { id: newKey(), savedAt, ...summaryOf(record) };
  const moves = crowded || JSON.stringify(record).length > LONGEST_ENTRY;
  const base = newKey();
  return moves && (await large.write(base, record)) === "done"
    ? { ...entry, base }
    : { ...entry, change: { is: record } };
}

/** Swaps a key for an entry for each of its records, or leaves it as it was. */
async function move(key: string, newest: number, recordsIn: (value: unknown) => unknown): Promise<Entry[]> {
  const text = local.read(key);
  const value = parsed(text);
  const records = value === null ? undefined : recordsIn(value);
  if (text === null || !Array.isArray(records)) return [];
  // An entry is a little longer than its record, so in a full store even the short ones must go to IndexedDB.
  for (const crowded of [false, true]) {
    const made = await Promise.all(records.map((record, age) => entryFor(record, newest - age, crowded)));
    // Another tab may have been quicker.
    const ours = local.read(key) === text;
    if (ours) local.remove(key);
    if (ours && made.every((entry) => writeEntry(entry))) return made;
    made.forEach(discard);
    if (!ours) return [];
    local.write(key, text);
  }
  notify(
    "warning",
    "Work from an earlier Lotwise is still stored, but cannot be listed until the browser has more room.",
  );
  return [];
}

/** Returns what was version 1's current work, if there was any to move. */
export async function migrateVersion1(): Promise<Entry | undefined> {
  const now = Date.now();
  await move(EARLIER, now - 1, (list) => list);
  const [current] = await move(CURRENT, now, (record) => [record]);
  return current;
}
