// The browser's storage may be full, blocked or hold anything. None of that may stop the page.

import { notify } from "./notices.ts";
import { asWork, type Work } from "./work.ts";

const CURRENT = "lotwise.work";
const EARLIER = "lotwise.earlier";
const MOST_EARLIER = 30;
// More than this would not fit, and turning it into text would stall the page.
const MOST_ITEMS = 25_000;

let warned = false;

function warn(): void {
  if (!warned)
    notify(
      "warning",
      "This browser's storage is full or blocked, so your work will not survive a reload. Save it as a file.",
    );
  warned = true;
}

export function read(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(key) ?? "null");
  } catch {
    return null;
  }
}

export function write(key: string, value: unknown): boolean {
  try {
    localStorage.setItem(key, JSON.stringify(value));
    return true;
  } catch {
    warn();
    return false;
  }
}

function fits({ scenario }: Work): boolean {
  const small = !("items" in scenario) || scenario.items.length <= MOST_ITEMS;
  if (!small) warn();
  return small;
}

function readEarlier(): unknown[] {
  const list = read(EARLIER);
  return Array.isArray(list) ? list : [];
}

function shelve(record: unknown): boolean {
  const text = JSON.stringify(record);
  return write(
    EARLIER,
    [record, ...readEarlier().filter((other) => JSON.stringify(other) !== text)].slice(0, MOST_EARLIER),
  );
}

export function loadWork(): Work | undefined {
  const record = read(CURRENT);
  try {
    return record === null ? undefined : asWork(record);
  } catch (error) {
    // It may be a newer release's, which can still read it from there.
    shelve(record);
    notify("warning", `Your saved work could not be opened, and has been set aside. ${(error as Error).message}`);
    return undefined;
  }
}

let unshelved = false;

/** Moves work that is being replaced to the list of earlier work. If there is no room, it keeps its place instead. */
export function keepEarlier(work: Work): void {
  if (fits(work)) unshelved ||= !shelve(work);
}

export function saveWork(work: Work): void {
  if (!unshelved && fits(work) && write(CURRENT, work)) warned = false;
}

export const earlierWork = (): Work[] =>
  readEarlier().flatMap((record) => {
    try {
      return [asWork(record)];
    } catch {
      return [];
    }
  });
