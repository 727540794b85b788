import createModule, { type CoreModule } from "#core";

/**
 * Starts the core from the bytes of lotwise.wasm. Emscripten's own ways of finding them differ between its versions,
 * and none works in a worker made from text.
 */
export const loadCore = (wasmBinary: ArrayBuffer | Uint8Array): Promise<CoreModule> =>
  new Promise((resolve, reject) => {
    createModule({
      // Without this, some versions resolve the name against `import.meta.url` even though they fetch nothing.
      locateFile: (name) => name,
      instantiateWasm(imports, receive) {
        WebAssembly.instantiate(wasmBinary as BufferSource, imports)
          .then(({ instance }) => receive(instance))
          .catch(reject);
        return {};
      },
    }).then(resolve, reject);
  });
