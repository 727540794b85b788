// Opens this tab's saved work or a link at the start, and saves as the work changes.

import { batch, effect } from "@preact/signals";
import { isUntouched, markUntouched, opening, openWork, restore, work, type Opening } from "./document.ts";
import { fromHash } from "./link.ts";
import { migrateVersion1 } from "./migrate.ts";
import { notify } from "../ui/notices.ts";
import { entries, entryOf, type Entry } from "./shelf.ts";
import { Slot, type Draft } from "./slot.ts";
import { session } from "./storage.ts";

/** In session storage: the saved work that this tab shows. */
const SHOWN = "lotwise.shown";
const PAUSE = 300;

const slots = new Map<Opening, Slot>();
const drafts = new Map<Slot, Draft>();

function slotOf(opened: Opening): Slot {
  const slot = slots.get(opened) ?? new Slot();
  slots.set(opened, slot);
  return slot;
}

/** Returns whether all the user's work is safe. */
function saveDrafts(closing = false): boolean {
  for (const [slot, draft] of drafts) {
    if (slot.save(draft, closing)) drafts.delete(slot);
    const saved = slot.isWriting || entryOf(slot.id);
    if (saved && slot === slots.get(opening.peek())) session.write(SHOWN, slot.id);
  }
  return [...drafts.values()].every(({ untouched }) => untouched);
}

function startSaving(): void {
  let last = { work: work.peek(), opening: opening.peek() };
  effect(() => {
    const [before, now] = [last, { work: work.value, opening: opening.value }];
    last = now;
    if (now.work === before.work) return;
    drafts.set(slotOf(now.opening), { work: now.work, untouched: isUntouched(now.work) });
    const timer = setTimeout(saveDrafts, now.opening === before.opening ? PAUSE : 0);
    return () => clearTimeout(timer);
  });
  // A phone may end a hidden page with no further event.
  addEventListener("visibilitychange", () => document.hidden && saveDrafts(true));
  addEventListener("pagehide", () => saveDrafts(true));
  // The browser asks before leaving only while a base is being written, or when storage has refused the work.
  addEventListener("beforeunload", (event) => void (saveDrafts(true) || event.preventDefault()));
}

function openLink(): void {
  try {
    const linked = fromHash(location.hash);
    if (!linked) return;
    openWork(linked);
    // A reload should bring back the edits, and not the link again.
    history.replaceState(null, "", location.href.replace(/#.*/, ""));
  } catch (error) {
    notify("error", `The link could not be opened, so your scenario is as it was. ${(error as Error).message}`);
  }
}

async function openSaved(id: string, show: typeof openWork, hadIt = false): Promise<void> {
  try {
    const { slot, work: saved, untouched } = await Slot.open(id, hadIt);
    if (untouched) markUntouched(saved.scenario);
    batch(() => {
      show(saved);
      // Undo may lead back to an earlier opening of the same work, which must not write over this one.
      for (const [opened, other] of slots) if (other.id === slot.id) slots.delete(opened);
      slots.set(opening.peek(), slot);
      if (slot.id !== id) slot.assumeSaved(work.peek());
    });
    session.write(SHOWN, id);
  } catch (error) {
    notify("warning", `Your saved work could not be opened, and has been set aside. ${(error as Error).message}`);
  }
}

/** All saved work, the newest first, and what this tab has open only if asked for. Other tabs' work is among it. */
export function earlierWork(withOpen = false): Entry[] {
  saveDrafts();
  const shown = withOpen ? undefined : slots.get(opening.peek())?.id;
  return entries().filter(({ id, untouched }) => id !== shown && !untouched);
}

export const openEarlier = (id: string): Promise<void> => openSaved(id, openWork);

export async function startPersistence(): Promise<void> {
  const migrated = await migrateVersion1();
  const own = entryOf(session.read(SHOWN) ?? "");
  const entry = migrated ?? own ?? entries()[0];
  if (entry) await openSaved(entry.id, restore, entry === own);
  startSaving();
  openLink();
  addEventListener("hashchange", openLink);
}
