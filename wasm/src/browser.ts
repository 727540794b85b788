import { createEngine } from "./engine.ts";
import type { Engine } from "./types/index.ts";

export type * from "./types/index.ts";

/** Loads the engine. Pass `wasmBinary` where lotwise.wasm cannot be fetched from beside this module. */
export async function loadEngine(options: { wasmBinary?: ArrayBuffer | Uint8Array } = {}): Promise<Engine> {
  if (options.wasmBinary) return createEngine(options.wasmBinary);
  const response = await fetch(new URL("../../dist/core/lotwise.wasm", import.meta.url));
  if (!response.ok) throw new Error(`Could not fetch ${response.url}: HTTP ${response.status}`);
  return createEngine(await response.arrayBuffer());
}
