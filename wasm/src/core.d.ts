// The Emscripten module, as wasm/bindings.cpp exposes it.

/** Views into the module's memory: fill or copy them before the next call. */
export interface CoreModule {
  reserveEntries(bytes: number): Uint8Array;
  reserveText(bytes: number): Uint8Array;
  reserveTextEnds(count: number): Uint32Array;
  reserveBlocks(count: number): Float64Array;
  /** Runs one operation on the reserved document, and returns the answer, less its items, as JSON. */
  call(operation: string, progress: (share: number) => void): string;
  resultNumbers(column: number): Float64Array;
  /** For a column of lists, whose numbers say where each row's elements end. */
  resultElements(column: number): Float64Array;
  release(): void;
}

/** Each option must be listed under INCOMING_MODULE_JS_API in wasm/CMakeLists.txt, or it is ignored. */
export default function createModule(options: {
  locateFile(name: string): string;
  instantiateWasm(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void): object;
}): Promise<CoreModule>;
