import type { CoreModule } from "#core";
import { encode, TooLarge } from "./encode.ts";
import { refusal } from "./messages.ts";
import { buildRows, type RowLayout } from "./rows.ts";
import type { Refusal } from "./types/index.ts";

/** For work that walks the caller's objects, which may be too large or may throw when read. */
export function guarded<Output>(work: () => Output): Output | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof TooLarge) return refusal("too-large", "", error.message);
    return refusal("unreadable", "", `The input could not be read: ${String(error)}`);
  }
}

/** Hands the input to the core. Its encoded copy is garbage from here on, which lowers a large solve's peak memory. */
function load(core: CoreModule, input: unknown): Refusal | undefined {
  const document = guarded(() => encode(input));
  if ("status" in document) return document;
  const entries = core.reserveEntries(document.blocks.reduce((bytes, block) => bytes + block.length, 0));
  let at = 0;
  for (const block of document.blocks) {
    entries.set(block, at);
    at += block.length;
  }
  core.reserveText(document.text.length).set(document.text);
  core.reserveTextEnds(document.textEnds.length).set(document.textEnds);
  return undefined;
}

/** Runs one of the operations in core/engine.cpp. */
export function call(core: CoreModule, operation: string, input: Record<string, unknown>): unknown {
  try {
    const refused = load(core, input);
    if (refused) return refused;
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
