// Writes wasm/src/generated from the models' C++ tables. It calls the core directly, since the engine imports its output.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Answer, Field, ModelDescription } from "../src/types/index.ts";
import { modelTypes } from "./model-types.ts";
import { root } from "./shell.ts";

export const GENERATED = "wasm/src/generated";

function kindOf({ type, unit = "" }: Field) {
  if (type !== "number") return type === "list" ? "list" : "text";
  return unit === "share" ? "share" : unit.startsWith("{currency}") ? "money" : "amount";
}

function outputsOf({ total, rules, result }: ModelDescription) {
  const output = (field: Field) => ({ key: field.key, label: field.label, kind: kindOf(field) });
  const table = result.find(({ type, role }) => type === "list" && role);
  const members = table?.element?.fields ?? [];
  return {
    total: total.split(".")[0],
    totalPath: total,
    rules,
    rows: table?.key,
    rowLabel: table?.element?.label,
    decisions: members.filter(({ role }) => role === "decision").map(output),
    overall: result.filter(({ role }) => role === "decision").map(output),
    columns: members.filter(({ role }) => role).map(output),
    comparisons: result
      .filter(({ type, role }) => type === "group" && role)
      .map(({ key, label, fields = [] }) => ({ key, label, members: fields.map(output) })),
  };
}

export async function generate(wasm: string): Promise<ModelDescription[]> {
  const [{ call }, { loadCore }] = await Promise.all([import("../src/call.ts"), import("../src/load.ts")]);
  const models = (call(await loadCore(readFileSync(wasm)), "describe", {}) as Answer<ModelDescription[]>).data ?? [];
  const outputs = Object.fromEntries(models.map((model) => [model.name, outputsOf(model)]));
  const files = {
    "types.ts": modelTypes(models),
    "outputs.ts": `import type { ModelOutputs } from "../outputs.ts";
      import type { ModelName } from "../types/index.ts";

      export const OUTPUTS: Record<ModelName, ModelOutputs> = ${JSON.stringify(outputs)};`,
  };
  const { format } = await import("prettier");
  mkdirSync(join(root, GENERATED), { recursive: true });
  for (const [name, text] of Object.entries(files)) {
    const source = `// The build writes this file from the tables in core/models.\n\n${text}`;
    writeFileSync(join(root, GENERATED, name), await format(source, { parser: "typescript", printWidth: 120 }));
  }
  return models;
}
