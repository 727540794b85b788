// Every item's working, for print. Printing cannot wait for a worker, so it is fetched whenever the plan comes to rest.

import { signal, useSignalEffect } from "@preact/signals";
import type { Answer, WorkingMethod } from "../../../../wasm/src/index.ts";
import { liveLane } from "../../engine/lanes.ts";
import { planned } from "../../models/index.ts";
import { contextOf } from "../../models/shared/context.ts";
import { workedOut } from "../../models/shared/working/for-context.ts";
import type { Context } from "../../models/view.ts";
import { counted } from "../../ui/format.ts";
import { loadFormulas } from "../../ui/Formula.tsx";
import { dragging } from "../../ui/screen.ts";
import { chosenMethod } from "./Working.tsx";
import { WrittenWorking } from "./WrittenWorking.tsx";

/** Of a longer list, only the worksheet's item has its working printed. Each item takes about half a page. */
const MOST_ITEMS = 100;
/** With more items, one working may take as long as the plan did, so it is not fetched unasked. */
const MOST_FETCHED_FOR = 2000;
const REST = 250;

/** Each item's working, for one plan by one method. An item that has none holds an empty list. */
const ready = signal<{ result?: object; method?: string; items?: Map<number, WorkingMethod[]> }>({});

const readyFor = (result: unknown, method: string, held = ready.peek()) =>
  held.result === result && held.method === method ? held.items : undefined;

const methodsIn = (answer: Answer<unknown>) =>
  (answer.data as { methods?: WorkingMethod[] } | undefined)?.methods ?? [];

function itemsOf({ count, item, scenario }: Context): number[] {
  if (count > MOST_FETCHED_FOR) return [];
  // A shared delivery has one working for all its items.
  return count > 1 && count <= MOST_ITEMS && scenario.model !== "joint" ? [...Array(count).keys()] : [item];
}

/** Each item is a task of its own, so that a new plan never waits for more than one. */
async function fetchAll(context: Context, method: string, wanted: () => boolean): Promise<void> {
  const { scenario, result } = context;
  await loadFormulas();
  for (const item of itemsOf(context)) {
    if (!wanted()) return;
    if (readyFor(result, method)?.has(item)) continue;
    const answer = await liveLane.run(`print ${item}`, async (session) =>
      (await session.holding(scenario)).curve("steps", { item, method }),
    );
    if (!answer || !wanted()) return;
    ready.value = { result, method, items: new Map(readyFor(result, method)).set(item, methodsIn(answer)) };
  }
}

export function useWorkingForPrint(): void {
  useSignalEffect(() => {
    const context = planned.value;
    if (!context || dragging.value) return;
    const method = chosenMethod(context.scenario.model);
    let wanted = true;
    const timer = setTimeout(() => void fetchAll(context, method, () => wanted), REST);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  });
}

/** The worksheet's own working comes with the plan, and so is there from the first moment. */
function methodsFor(context: Context, item: number): WorkingMethod[] | undefined {
  const method = chosenMethod(context.scenario.model);
  const onScreen = context.curves.get(["steps", item, context.other, method].join(" "));
  return onScreen ? methodsIn(onScreen) : readyFor(context.result, method, ready.value)?.get(item);
}

export function PrintedWorking({ context }: { context: Context }) {
  const items = itemsOf(context);
  const missing = items.filter((item) => !methodsFor(context, item)).length;
  return (
    <>
      {items.map((item) => {
        const method = methodsFor(context, item)?.[0];
        const worked = method && workedOut(method, contextOf(context.model, context, item, context.other));
        return (
          worked && (
            <section class="working">
              <h2>Working · {worked.title}</h2>
              <WrittenWorking worked={worked} onPaper />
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
