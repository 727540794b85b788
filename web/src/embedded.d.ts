/// <reference types="vite/client" />

// Supplied by vite.config.ts.

declare module "lotwise:fields" {
  const models: import("../../wasm/src/index.ts").ModelDescription[];
  export default models;
}

type WorkerScript = "live-worker" | "job-worker";
type HeldScript = WorkerScript | "engine" | "page" | "formulas";

interface Window {
  /** From loader.ts. */
  startWorker: (name: WorkerScript) => Promise<Worker>;
  runScript: (name: HeldScript, type?: string) => Promise<void>;
  /** From formulas.ts, once it has run. */
  renderFormula?: (tex: string, holder: HTMLElement) => void;
}
