import { useEffect, useState } from "preact/hooks";
import { shortDate } from "../../../../wasm/src/orders/index.ts";
import { VIEWS } from "../../models/index.ts";
import { closeDialog, Dialog } from "../../ui/Dialog.tsx";
import { counted } from "../../ui/format.ts";
import { IconButton } from "../../ui/Icon.tsx";
import { book } from "../../work/orders/book.ts";
import { openStored } from "../../work/orders/keeping.ts";
import { removeStored, storedBooks } from "../../work/orders/store.ts";
import { earlierWork, openEarlier } from "../../work/persistence.ts";
import { discard, type Entry } from "../../work/shelf.ts";

const titleOf = ({ name, model }: Entry) => name || (VIEWS.find((one) => one.name === model)?.title ?? "Unnamed");

interface Saved {
  id: string;
  title: string;
  summary: string;
  savedAt: number;
  open: () => Promise<unknown>;
  remove: () => unknown;
}

/** While an order list is on screen, the scenario behind it is earlier work too. */
const savedScenarios = (): Saved[] =>
  earlierWork(book.peek() !== undefined).map((entry) => ({
    id: entry.id,
    title: titleOf(entry),
    summary: counted(entry.items, "item"),
    savedAt: entry.savedAt,
    open: () => openEarlier(entry.id),
    remove: () => discard(entry),
  }));

const savedOrderLists = async (): Promise<Saved[]> =>
  (await storedBooks())
    .filter((stored) => stored.book.id !== book.peek()?.id)
    .map(({ book: { id, name, today }, savedAt }) => ({
      id,
      title: name || "Orders",
      summary: `order list for ${shortDate(today)}`,
      savedAt,
      open: () => openStored(id),
      remove: () => removeStored(id),
    }));

export function EarlierWork() {
  const [list, setList] = useState(savedScenarios);
  const refresh = async () => setList([...(await savedOrderLists()), ...savedScenarios()]);
  useEffect(() => void refresh(), []);
  const remove = async (saved: Saved) => {
    if (!confirm(`Remove “${saved.title}” from this browser? This cannot be undone.`)) return;
    await saved.remove();
    await refresh();
  };
  return (
    <Dialog title="Your earlier work">
      {list.length === 0 && (
        <p class="help">Nothing yet. What you edit or open is saved in this browser, and listed here.</p>
      )}
      {list.map((saved) => (
        <div class="heading earlier" key={saved.id}>
          <button class="quiet" onClick={() => void saved.open().then(closeDialog)}>
            <span class="clipped">{saved.title}</span>{" "}
            <span class="unit">
              {saved.summary}, {new Date(saved.savedAt).toLocaleString([], { dateStyle: "medium", timeStyle: "short" })}
            </span>
          </button>
          <IconButton icon="close" label={`Remove ${saved.title}`} onClick={() => void remove(saved)} />
        </div>
      ))}
    </Dialog>
  );
}
