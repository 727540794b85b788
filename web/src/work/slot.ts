// Where one piece of work is saved. No two tabs write to the same slot.

import { changeBetween } from "./changes.ts";
import { dismiss, notify } from "../ui/notices.ts";
import { claim, lookAtOtherTabs } from "./owners.ts";
import * as shelf from "./shelf.ts";
import { large } from "./storage.ts";
import { asWork, type Work } from "./work.ts";

const NOT_SAVED =
  "This browser's storage is full or blocked, so your work will not survive a reload. Save it as a file.";

export interface Draft {
  work: Work;
  untouched: boolean;
}

interface Base {
  key: string;
  work: unknown;
}

let refused = false;

/** Takes what had to give way, or nothing if the write failed. */
function report(removed: shelf.Entry[] | undefined): boolean {
  if (removed && refused) dismiss(NOT_SAVED);
  if (!removed && !refused) notify("warning", NOT_SAVED);
  refused = !removed;
  const names = removed?.filter(({ untouched }) => !untouched).map(({ name }) => `“${name || "Unnamed"}”`) ?? [];
  if (names.length > 0)
    notify("warning", `This browser's storage is full, so your oldest earlier work made room: ${names.join(", ")}.`);
  return !refused;
}

export class Slot {
  private base?: Base;
  /** What storage holds, and what it should hold once the base that is on its way has arrived. */
  private stored?: Work;
  private waiting?: Draft;
  private tidied = false;

  constructor(readonly id = shelf.newKey()) {
    void claim(id);
  }

  /** Work that another tab has open is copied to a new slot, once it is changed here. Throws if it cannot be read. */
  static async open(id: string, hadIt = false): Promise<Draft & { slot: Slot }> {
    const owned = await claim(id, hadIt);
    const entry = shelf.entryOf(id);
    if (!entry) throw new Error("The browser no longer has it.");
    const { base, work } = await shelf.readWork(entry);
    const slot = new Slot(owned ? id : undefined);
    if (owned && entry.base) slot.base = { key: entry.base, work: base };
    return { slot, work: asWork(work), untouched: entry.untouched === true };
  }

  get isWriting(): boolean {
    return this.waiting !== undefined;
  }

  assumeSaved(work: Work): void {
    this.stored = work;
  }

  /** Returns false if the work is not safe yet. A page that is `closing` cannot wait for a base. */
  save(draft: Draft, closing = false): boolean {
    if (this.waiting) this.waiting = draft;
    if (draft.work === this.stored) return true;
    if (this.waiting && !closing) return false;
    // Another tab, or the user, may have cleared it.
    if (shelf.entryOf(this.id)?.base !== this.base?.key) this.base = undefined;
    const entry = this.entryFor(draft, this.base);
    const tooMany = !this.base && entry.items > shelf.LONGEST_ENTRY;
    const text = tooMany ? "" : JSON.stringify(entry);
    if (!tooMany && text.length <= shelf.LONGEST_ENTRY && shelf.writeEntry(entry, text)) return this.settle(draft, []);
    if (closing && !tooMany && shelf.forceEntry(entry)) return this.settle(draft, []);
    // Trying again may move earlier work aside, and a closing page could not put it back.
    if (!this.waiting && !(closing && refused)) void this.saveAsBase(draft);
    return false;
  }

  private entryFor({ work, untouched }: Draft, base?: Base): shelf.Entry {
    const change = changeBetween(base?.work, work);
    return { id: this.id, savedAt: Date.now(), ...shelf.summaryOf(work), untouched, base: base?.key, change };
  }

  private settle({ work }: Draft, removed: shelf.Entry[] | undefined): boolean {
    if (!report(removed)) return false;
    this.stored = work;
    if (!this.tidied) void shelf.tidy(this.id);
    return (this.tidied = true);
  }

  private async saveAsBase(draft: Draft): Promise<void> {
    this.waiting = draft;
    await lookAtOtherTabs();
    const fresh = { key: shelf.newKey(), work: draft.work };
    const forBase = await shelf.forceBase(this.id, fresh.key, fresh.work);
    // Without IndexedDB, the entry holds it all.
    const base = forBase ? fresh : this.base;
    const forEntry = shelf.forceEntry(this.entryFor(draft, base));
    const unused = forEntry ? this.base : fresh;
    if (forEntry) this.base = base;
    if (forBase && unused) void large.remove(unused.key);
    if (forBase) void shelf.dropAbandonedBases();
    this.settle(draft, forEntry && [...(forBase ?? []), ...forEntry]);
    const latest = this.waiting;
    this.waiting = undefined;
    if (latest.work !== draft.work) this.save(latest);
  }
}
