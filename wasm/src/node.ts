import { readFile } from "node:fs/promises";
import { createEngine } from "./engine.ts";
import type { Engine } from "./types/index.ts";

export type * from "./types/index.ts";

/** Loads the engine. Pass `wasmBinary` to supply the bytes of lotwise.wasm yourself. */
export async function loadEngine(options: { wasmBinary?: ArrayBuffer | Uint8Array } = {}): Promise<Engine> {
  return createEngine(options.wasmBinary ?? (await readFile(new URL("../../dist/core/lotwise.wasm", import.meta.url))));
}
