import MODELS from "lotwise:fields";
import { useState } from "preact/hooks";
import { closeDialog } from "../ui/Dialog.tsx";
import { counted } from "../ui/format.ts";
import { earlierWork, openEarlier } from "../work/persistence.ts";
import { discard, type Entry } from "../work/shelf.ts";

const titleOf = ({ name, model }: Entry) => name || (MODELS.find((one) => one.name === model)?.title ?? "Unnamed");
const timeOf = ({ savedAt }: Entry) =>
  new Date(savedAt).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });

export function EarlierWork() {
  const [list, setList] = useState(earlierWork);
  const remove = (entry: Entry) => {
    if (!confirm(`Remove “${titleOf(entry)}” from this browser? This cannot be undone.`)) return;
    discard(entry);
    setList(earlierWork());
  };
  if (list.length === 0) return null;
  return (
    <section class="stack" aria-label="Your earlier work">
      <h3>Your earlier work</h3>
      {list.map((entry) => (
        <div class="row" key={entry.id}>
          <button onClick={() => void openEarlier(entry.id).then(closeDialog)}>
            {titleOf(entry)}{" "}
            <span class="unit">
              {counted(entry.items, "item")}, {timeOf(entry)}
            </span>
          </button>
          <button class="small" aria-label={`Remove ${titleOf(entry)}`} onClick={() => remove(entry)}>
            Remove
          </button>
        </div>
      ))}
    </section>
  );
}
