/// <reference types="vite/client" />

// Supplied by vite.config.ts.

declare module "lotwise:fields" {
  const models: import("../../wasm/src/index.ts").ModelDescription[];
  export default models;
}

interface Window {
  /** From loader.ts. */
  startWorker: () => Worker;
  runScript: (name: "page" | "formulas", type?: "module") => void;
  /** From formulas.ts, once it has run. */
  renderFormula?: (tex: string, holder: HTMLElement) => void;
}
