// A model's fields as the columns of a table, and the headers that name them.

import { formsOf, hasKinds, rootField } from "../fields.ts";
import { join } from "../paths.ts";
import type { Field, ModelDescription } from "../types/index.ts";
import { simplify } from "./table.ts";

export interface Column {
  /** Within one row's object, such as `demand.mean`. */
  path: string;
  field: Field;
}

/** What one row stands for: an item, or the whole scenario in a model that has none. */
export function rowField(model: ModelDescription): Field {
  const own = model.fields.filter(({ key }) => !["version", "model", "notes", "units"].includes(key));
  return model.fields.find(({ key }) => key === "items")?.element ?? { ...rootField(model), fields: own };
}

export function columnsOf(group: Field, within = "", prefix = ""): Column[] {
  const columns = (group.fields ?? []).flatMap((member): Column[] => {
    const path = join(within, member.key);
    const forms = formsOf(member);
    const choices = forms.filter(({ type }) => type === "group").map(({ key, label }) => ({ value: key, label }));
    const kind: Field = {
      ...member,
      key: "kind",
      type: "choice",
      label: `${member.label} kind`,
      choices,
      fields: undefined,
    };
    // Members of sibling groups, such as the three goals, share their labels.
    const shared = group.fields?.some(
      (other) => other !== member && member.type === "group" && other.fields?.[0]?.label === member.fields?.[0]?.label,
    );
    const leaves = forms.flatMap((form) =>
      form.type === "group"
        ? columnsOf(form, path, shared ? `${member.label}: ` : "")
        : [{ path, field: { ...form, label: prefix + form.label } }],
    );
    return hasKinds(member) ? [{ path: `${path}.kind`, field: kind }, ...leaves] : leaves;
  });
  return columns.filter(({ path }, index) => columns.findIndex((other) => other.path === path) === index);
}

const NUMBERED_BREAK = /^(?:price)?(?:breaks?|tier)(\d+)(from|qty|quantity|unitcost|cost|price)$/;

/** The column for a path. Price breaks may also have a pair of columns each: `priceBreaks.0.from` and `.unitCost`. */
export function columnAt(columns: Column[], path: string): Column | undefined {
  const [, list, key] = /^(\w+)\.\d+\.(\w+)$/.exec(path) ?? [];
  const field = columns
    .find((column) => column.path === list)
    ?.field.element?.fields?.find((member) => member.key === key);
  return field ? { path, field } : columns.find((column) => column.path === path);
}

/** Finds each header's path. Paths are matched before labels and labels before synonyms, and no path twice. */
export function headerMatcher(columns: Column[]): (headers: string[]) => (string | undefined)[] {
  const byName = (namesOf: (column: Column) => string[]) =>
    new Map(
      columns.toReversed().flatMap((column) => namesOf(column).map((name) => [simplify(name), column.path] as const)),
    );
  const ranks = [
    byName(({ path }) => [path]),
    byName(({ field }) => [field.label]),
    byName(({ field }) => field.synonyms ?? []),
  ];
  const numberedBreak = (name: string) => {
    const [, number, part = ""] = NUMBERED_BREAK.exec(name) ?? [];
    return (
      number && columnAt(columns, `priceBreaks.${Number(number)}.${/^[fq]/.test(part) ? "from" : "unitCost"}`)?.path
    );
  };
  return (headers) => {
    const names = headers.map(simplify);
    const paths = new Array<string | undefined>(headers.length).fill(undefined);
    for (const find of [...ranks.map((rank) => (name: string) => rank.get(name)), numberedBreak]) {
      names.forEach((name, column) => {
        const path = find(name);
        if (path && !paths.includes(path)) paths[column] ??= path;
      });
    }
    return paths;
  };
}
