// Writes each model's TypeScript types from its table.

import { formsOf, hasKinds } from "../src/fields.ts";
import type { Field, ModelDescription } from "../src/types/index.ts";

const COMMON = ["LimitUse", "Outcome", "Residuals", "Status"];
const PLAIN: Partial<Record<Field["type"], string>> = {
  number: "number",
  integer: "number",
  boolean: "boolean",
  text: "string",
  object: "object",
};

class Declarations {
  readonly named = new Map<string, string>();

  members(fields: Field[], first: string[] = []): string {
    const lines = fields.map((field) => {
      const note = [field.help, field.absent && `Absent: ${field.absent}.`].filter(Boolean).join(" ");
      return `${note && `/** ${note} */\n`}${field.key}${field.required ? "" : "?"}: ${this.typeOf(field)};`;
    });
    return `{\n${[...first, ...lines].join("\n")}\n}`;
  }

  declare(name: string, shape: string, parent?: string): void {
    const text = shape.startsWith("{")
      ? `export interface ${name} ${parent ? `extends ${parent} ` : ""}${shape}`
      : `export type ${name} = ${shape};`;
    const bare = (declared: string) => declared.replace(/\/\*\*.*?\*\/\n/g, "");
    if (bare(this.named.get(name) ?? text) !== bare(text)) throw new Error(`Two different types are named ${name}.`);
    if (!this.named.has(name)) this.named.set(name, text);
  }

  private typeOf(field: Field): string {
    const { typeName, nullable } = field;
    if (typeName && !COMMON.includes(typeName)) this.declare(typeName, this.shapeOf(field));
    return (typeName ?? this.shapeOf(field)) + (nullable ? " | null" : "");
  }

  private shapeOf(field: Field): string {
    const { type, element, choices, minimum, maximum } = field;
    if (type === "either" || type === "variant") {
      const shapes = formsOf(field).map((form) =>
        hasKinds(field) && form.fields ? this.members(form.fields, [`kind: "${form.key}";`]) : this.shapeOf(form),
      );
      return `| ${shapes.join(" | ")}`;
    }
    if (element) return type === "map" ? `Record<string, ${this.typeOf(element)}>` : `(${this.typeOf(element)})[]`;
    if (choices) return choices.map(({ value }) => `"${value}"`).join(" | ");
    if (minimum !== undefined && minimum === maximum) return String(minimum);
    return PLAIN[type] ?? this.members(field.fields ?? []);
  }
}

export function modelTypes(models: ModelDescription[]): string {
  const types = new Declarations();
  const index = models.map(({ name, fields, result, plan, curves }) => {
    const prefix = name.charAt(0).toUpperCase() + name.slice(1);
    const model = [`model: "${name}";`];
    const inputs = fields.filter(({ key }) => key !== "model");
    types.declare(`${prefix}Scenario`, types.members(inputs, model));
    types.declare(`${prefix}Result`, types.members(result, model), "Outcome");
    types.declare(`${prefix}Plan`, types.members(plan));
    types.declare(`${prefix}Curves`, types.members(curves));
    return `${name}: { scenario: ${prefix}Scenario; result: ${prefix}Result; plan: ${prefix}Plan; curves: ${prefix}Curves };`;
  });
  types.declare("Models", `{\n${index.join("\n")}\n}`);
  return [`import type { ${COMMON.join(", ")} } from "../types/result.ts";`, ...types.named.values()].join("\n\n");
}
