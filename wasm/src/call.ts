import type { CoreModule } from "#core";
import { encode, TooLarge } from "./encode.ts";
import { refusal } from "./messages.ts";
import { buildRows, type RowLayout } from "./rows.ts";

/** Runs one of the operations in core/engine.cpp. */
export function call(core: CoreModule, operation: string, input: Record<string, unknown>): unknown {
  let document;
  try {
    document = encode(input);
  } catch (error) {
    if (error instanceof TooLarge) return refusal("too-large", "", error.message);
    return refusal("unreadable", "", `The input could not be read: ${String(error)}`);
  }
  try {
    core.reserveEntries(document.entries.length).set(document.entries);
    core.reserveText(document.text.length).set(document.text);
    core.reserveTextEnds(document.textEnds.length).set(document.textEnds);
    const answer = JSON.parse(core.call(operation)) as { items?: unknown };
    if (answer.items) {
      const { items } = input.scenario as { items: { name?: string }[] };
      answer.items = buildRows(answer.items as RowLayout, core.rowNumbers(), items);
    }
    return answer;
  } finally {
    core.release();
  }
}
