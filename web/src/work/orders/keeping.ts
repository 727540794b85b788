// Saves the order list as it changes, keeps other tabs in step, and opens it again at the next visit.

import { computed, effect, signal, untracked } from "@preact/signals";
import { bookText, type Book } from "../../../../wasm/src/orders/index.ts";
import { download, fileName } from "../../ui/download.ts";
import { dismiss, notify } from "../../ui/notices.ts";
import { opening } from "../document.ts";
import { local, session } from "../storage.ts";
import { book, showBook } from "./book.ts";
import { readStored, readWhole, writeStored, type Stored } from "./store.ts";

/** The id of the order list on screen, or "" for none. A new tab starts from the last tab's. */
const SHOWN = "lotwise.orders.shown";
/** Written after each save. Other tabs get a storage event for it. */
const SAVED = "lotwise.orders.saved";
// Safari clears a site's storage after seven days without a visit, so a copy is asked for well before that.
const COPY_LASTS = 3 * 86_400_000;

const NOT_SAVED = {
  full: "This browser's storage is full, so the order list will not survive a reload. Save it as a file.",
  blocked: "This browser's storage is blocked, so the order list will not survive a reload. Save it as a file.",
};

/** By id: the revision that this tab last read or wrote, and the books that storage does not have yet. */
const revisions = new Map<string, number>();
const unsaved = new Map<string, Book>();
const copies = signal(new Map<string, Stored["copy"]>());
let lastSeen: Book | undefined;
let writing = false;

const setCopy = (id: string, copy: Stored["copy"]) => (copies.value = new Map(copies.peek()).set(id, copy));

/** There is work of the buyer's own that no recent file holds. */
export const needsCopy = computed(() => {
  if (!book.value) return false;
  const { id, items, groups, orders, list } = book.value;
  const copy = copies.value.get(id);
  if (copy) return !copy.current && Date.now() - copy.at > COPY_LASTS;
  return items.length + groups.length + orders.length + list.typed.length > 0;
});

export async function openStored(id: string): Promise<boolean> {
  const whole = await readWhole(id);
  if (!whole) return false;
  revisions.set(id, whole.stored.revision);
  setCopy(id, whole.stored.copy);
  // If storage refused this tab's last changes, they are still here.
  showBook((lastSeen = unsaved.get(id) ?? whole.book));
  return true;
}

async function catchUp(): Promise<void> {
  const id = book.peek()?.id;
  const stored = id === undefined ? undefined : await readStored(id);
  if (!stored || id !== book.peek()?.id || unsaved.has(stored.book.id)) return;
  if (stored.revision > (revisions.get(stored.book.id) ?? 0)) await openStored(stored.book.id);
}

async function save(draft: Book): Promise<boolean> {
  const { tables, ...rest } = draft;
  const { id } = draft;
  const revision = (revisions.get(id) ?? 0) + 1;
  const outcome = await writeStored({ book: rest, revision, savedAt: Date.now(), copy: copies.peek().get(id) }, tables);
  if (outcome === "behind") {
    unsaved.delete(id);
    notify("warning", "Another tab changed this order list at the same moment, so your last change here was not made.");
    await catchUp();
  } else if (outcome === "done") {
    revisions.set(id, revision);
    if (unsaved.get(id) === draft) unsaved.delete(id);
    Object.values(NOT_SAVED).forEach(dismiss);
    local.write(SAVED, `${id} ${revision}`);
    // Only pages that are served securely may ask.
    if (revision === 1) void (navigator.storage as StorageManager | undefined)?.persist().catch(() => false);
  } else notify("warning", NOT_SAVED[outcome]);
  return outcome === "done" || outcome === "behind";
}

/** Writes one at a time, and always the newest state. A refused book is tried again with the next change. */
async function saveSoon(draft: Book): Promise<void> {
  unsaved.set(draft.id, draft);
  if (writing) return;
  writing = true;
  const refused = new Set<Book>();
  const next = () => [...unsaved.values()].find((one) => !refused.has(one));
  for (let waiting = next(); waiting; waiting = next()) if (!(await save(waiting))) refused.add(waiting);
  writing = false;
}

/** Notes that a file holds the book on screen as it now is. */
export function markCopied(): void {
  const now = book.peek();
  if (!now) return;
  setCopy(now.id, { at: Date.now(), current: true });
  void saveSoon({ ...now });
}

export function saveBookFile(): void {
  const now = book.peek();
  if (now) download(fileName(now.name, `-${now.today}.json`), bookText(now), "application/json");
  markCopied();
}

function onChange(now: Book | undefined): void {
  for (const area of [session, local]) area.write(SHOWN, now?.id ?? "");
  if (!now || now === lastSeen) return;
  lastSeen = now;
  const copy = copies.peek().get(now.id);
  if (copy) setCopy(now.id, { ...copy, current: false });
  void saveSoon(now);
}

/** `resume` is false when the page was opened by a link, which must show the link's scenario. */
export async function startKeepingBooks(resume: boolean): Promise<void> {
  const id = session.read(SHOWN) ?? local.read(SHOWN);
  if (resume && id) await openStored(id);
  effect(() => {
    const now = book.value;
    untracked(() => onChange(now));
  });
  // Opening any scenario leaves the order list, which stays saved.
  let opened = opening.peek();
  effect(() => {
    if (opening.value !== opened) showBook(undefined);
    opened = opening.value;
  });
  addEventListener("storage", ({ key }) => void (key === SAVED && catchUp()));
  addEventListener("focus", () => void catchUp());
  addEventListener("beforeunload", (event) => void (unsaved.size > 0 && event.preventDefault()));
}
