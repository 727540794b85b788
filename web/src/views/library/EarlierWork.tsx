import { useState } from "preact/hooks";
import { VIEWS } from "../../models/index.ts";
import { closeDialog, Dialog } from "../../ui/Dialog.tsx";
import { counted } from "../../ui/format.ts";
import { IconButton } from "../../ui/Icon.tsx";
import { earlierWork, openEarlier } from "../../work/persistence.ts";
import { discard, type Entry } from "../../work/shelf.ts";

const titleOf = ({ name, model }: Entry) => name || (VIEWS.find((one) => one.name === model)?.title ?? "Unnamed");
const timeOf = ({ savedAt }: Entry) =>
  new Date(savedAt).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });

export function EarlierWork() {
  const [list, setList] = useState(earlierWork);
  const remove = (entry: Entry) => {
    if (!confirm(`Remove “${titleOf(entry)}” from this browser? This cannot be undone.`)) return;
    discard(entry);
    setList(earlierWork());
  };
  return (
    <Dialog title="Your earlier work">
      {list.length === 0 && (
        <p class="help">Nothing yet. What you edit or open is saved in this browser, and listed here.</p>
      )}
      {list.map((entry) => (
        <div class="heading earlier" key={entry.id}>
          <button class="quiet" onClick={() => void openEarlier(entry.id).then(closeDialog)}>
            <span class="clipped">{titleOf(entry)}</span>{" "}
            <span class="unit">
              {counted(entry.items, "item")}, {timeOf(entry)}
            </span>
          </button>
          <IconButton icon="close" label={`Remove ${titleOf(entry)}`} onClick={() => remove(entry)} />
        </div>
      ))}
    </Dialog>
  );
}
