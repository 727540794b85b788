// Writes the reference of inputs and results, from the engine's own tables, to the file named on the command line.

import { writeFileSync } from "node:fs";
import { format } from "prettier";
import { formsOf, hasKinds } from "../src/fields.ts";
import { loadEngine } from "../src/node.ts";
import { join } from "../src/paths.ts";
import type { Field } from "../src/types/index.ts";

function valuesOf(field: Field): string {
  const { type, minimum, exclusiveMinimum, maximum, exclusiveMaximum, choices, element } = field;
  if (element?.type === "number") return `list, each a ${valuesOf(element)}`;
  const bounds = Object.entries({ "≥": minimum, ">": exclusiveMinimum, "≤": maximum, "<": exclusiveMaximum });
  const range = bounds.flatMap(([sign, bound]) => (bound === undefined ? [] : [`${sign} ${bound}`]));
  return (
    choices?.map(({ value }) => `\`${value}\``).join(", ") ?? [type === "group" ? "object" : type, ...range].join(" ")
  );
}

function rowsOf(field: Field, path: string, needed: string): string[] {
  const leftOut = field.required ? needed : field.default === undefined ? (field.absent ?? "") : `\`${field.default}\``;
  return formsOf(field).flatMap((form) => {
    const kind = hasKinds(field) && form.type === "group" ? ` with \`kind: "${form.key}"\`` : "";
    const unit = form.unit?.replace("{currency}", "money").replace(/[{}]/g, "") ?? "";
    const row = `| \`${path}\` | ${valuesOf(form)}${kind}${form.nullable ? " or `null`" : ""} | ${unit} | ${leftOut} | ${form.label}. ${form.help} |`;
    const members = form.element?.fields ?? form.fields ?? [];
    const within = form.element ? `${path}[]` : path;
    return [row, ...members.flatMap((member) => rowsOf(member, join(within, member.key), needed))];
  });
}

function leafPaths({ element, fields = element?.fields }: Field, path: string): string[] {
  return (
    fields?.flatMap((member) => leafPaths(member, join(element ? `${path}[]` : path, member.key))) ?? [`\`${path}\``]
  );
}

const table = (fields: Field[], leftOut = "If left out") =>
  [
    `| Field | Values | Unit | ${leftOut} | Meaning |`,
    "| - | - | - | - | - |",
    ...fields.flatMap((field) => rowsOf(field, field.key, leftOut === "Absent" ? "never" : "required")),
  ].join("\n");

const models = (await loadEngine()).describe();
const isCommon = ({ key }: Field) => ["version", "model", "name", "notes", "units", "view"].includes(key);
const page = [
  "# Fields",
  "`npm run docs` writes this page from the engine's tables. A field with several rows takes any one of those forms.",
  "## Every scenario",
  table(models[0]?.fields.filter(isCommon) ?? []),
  ...models.flatMap(({ name, title, fields, result, plan, curves }) => [
    `## \`${name}\`: ${title.toLowerCase()}`,
    table(
      fields
        .filter((field) => !isCommon(field))
        .map((field) => (field.key === "defaults" ? { ...field, fields: [] } : field)),
    ),
    `### Its result`,
    table(result, "Absent"),
    `\`evaluate\` reads these of a plan: ${plan.flatMap((field) => leafPaths(field, field.key)).join(", ")}.`,
    `### Its charts`,
    ["| Name | Shows |", "| - | - |", ...curves.map(({ key, help }) => `| \`${key}\` | ${help} |`)].join("\n"),
  ]),
];
writeFileSync(process.argv[2] ?? "", await format(page.join("\n\n"), { parser: "markdown", proseWrap: "never" }));
