// The Emscripten module, as wasm/bindings.cpp exposes it.

/** Views into the module's memory: fill or copy them before the next call. */
export interface CoreModule {
  reserveEntries(bytes: number): Uint8Array;
  reserveText(bytes: number): Uint8Array;
  reserveTextEnds(count: number): Uint32Array;
  /** Runs one operation on the reserved document, and returns the answer, less its item rows, as JSON. */
  call(operation: string): string;
  rowNumbers(): Float64Array;
  release(): void;
}

export default function createModule(options: { wasmBinary: ArrayBuffer | Uint8Array }): Promise<CoreModule>;
