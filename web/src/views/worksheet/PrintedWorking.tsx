// Every item's working, for print. Printing cannot wait for a worker, so it is fetched whenever the plan comes to rest.

import { signal, useSignalEffect } from "@preact/signals";
import type { WorkingMethod } from "../../../../wasm/src/index.ts";
import { liveLane } from "../../engine/lanes.ts";
import { planned } from "../../models/index.ts";
import { contextOf } from "../../models/shared/context.ts";
import { workedOut } from "../../models/shared/working/for-context.ts";
import type { Context } from "../../models/view.ts";
import { counted } from "../../ui/format.ts";
import { loadFormulas } from "../../ui/Formula.tsx";
import { dragging } from "../../ui/screen.ts";
import { methodAmong } from "./Working.tsx";
import { WrittenWorking } from "./WrittenWorking.tsx";

/** Of a longer list, only the worksheet's item has its working printed. Each item takes about half a page. */
const MOST_ITEMS = 100;
/** With more items, one working may take as long as the plan did, so it is not fetched unasked. */
const MOST_FETCHED_FOR = 2000;
const REST = 250;

const ready = signal<{ scenario: unknown; items: Map<number, WorkingMethod[]> }>({ scenario: null, items: new Map() });

function itemsOf({ count, item, scenario }: Context): number[] {
  if (count > MOST_FETCHED_FOR) return [];
  // A shared delivery has one working for all its items.
  return count > 1 && count <= MOST_ITEMS && scenario.model !== "joint" ? [...Array(count).keys()] : [item];
}

/** Each item is a task of its own, so that a new plan never waits for more than one. */
async function fetchAll(context: Context, wanted: () => boolean): Promise<void> {
  const { scenario } = context;
  await loadFormulas();
  for (const item of itemsOf(context)) {
    if (!wanted()) return;
    if (ready.peek().scenario !== scenario) ready.value = { scenario, items: new Map() };
    if (ready.peek().items.has(item)) continue;
    const answer = await liveLane.run(`print ${item}`, async (session) =>
      (await session.holding(scenario)).curve("steps", { item }),
    );
    if (!answer || ready.peek().scenario !== scenario) return;
    const { methods = [] } = (answer.data ?? {}) as { methods?: WorkingMethod[] };
    ready.value = { scenario, items: new Map(ready.peek().items).set(item, methods) };
  }
}

export function useWorkingForPrint(): void {
  useSignalEffect(() => {
    const context = planned.value;
    if (!context || dragging.value) return;
    let wanted = true;
    const timer = setTimeout(() => void fetchAll(context, () => wanted), REST);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  });
}

/** The worksheet's own working comes with the plan, and so is there from the first moment. */
function methodsFor(context: Context, item: number): WorkingMethod[] | undefined {
  const onScreen = item === context.item && context.curves.get(`steps ${item} ${context.other}`)?.data;
  if (onScreen) return (onScreen as { methods: WorkingMethod[] }).methods;
  return ready.value.scenario === context.scenario ? ready.value.items.get(item) : undefined;
}

export function PrintedWorking({ context }: { context: Context }) {
  const items = itemsOf(context);
  const missing = items.filter((item) => !methodsFor(context, item)).length;
  return (
    <>
      {items.map((item) => {
        const method = methodAmong(methodsFor(context, item) ?? []);
        const worked = method && workedOut(method, contextOf(context.model, context, item, context.other));
        return (
          worked && (
            <section class="working">
              <h2>Working · {worked.title}</h2>
              <WrittenWorking worked={worked} />
            </section>
          )
        );
      })}
      {missing > 0 && <p>The working of {counted(missing, "item")} was not ready yet. Print again in a moment.</p>}
      {context.count > MOST_ITEMS && (
        <p>Every item's working is printed for up to {MOST_ITEMS} items. For any other, open the item and copy it.</p>
      )}
    </>
  );
}
