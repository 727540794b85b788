// Codes and suppliers that differ only in case, spaces or joiner. They are one only if the user says so.

import { twinsAmong } from "../cells/names.ts";
import { groupedBy } from "../collections.ts";
import { listed, named, type Notes } from "../notes.ts";
import type { Choices } from "../schema/choices.ts";
import { OF_STOCK } from "../schema/field-words.ts";
import type { Table } from "../schema/table.ts";
import { added } from "./merge-sales.ts";

const ANSWERS: [string, string][] = [
  ["apart", "No: keep them apart"],
  ["merge", "Yes: merge them"],
];

/** For each spelling that is merged, the one that comes first. */
function spellings(
  kind: "codes" | "suppliers",
  texts: (string | null)[],
  choices: Choices,
  notes: Notes,
): Map<string | null, string> {
  const twins = twinsAmong(texts.filter((text) => text !== null));
  if (twins.length === 0) return new Map();
  const taken = notes.decide(
    {
      text: `Are ${kind} such as ${named(twins[0] ?? [])} the same?`,
      choice: ["merge", kind],
      answers: ANSWERS,
      stated: choices.merge?.[kind],
      guess: "apart",
    },
    {
      code: "case-twins",
      text: `These ${kind} differ only in upper and lower case, spaces or joiner, and are kept apart: ${listed(twins.map((set) => named(set).replaceAll('", "', '" and "')))}.`,
      option: `--merge ${kind}`,
    },
  );
  return new Map(taken === "merge" ? twins.flatMap((set) => set.map((text) => [text, set[0] ?? text] as const)) : []);
}

export function mergeTwins(tables: Table[], choices: Choices, notes: Notes): Table[] {
  const textsOf = ({ items }: Table, path: string) => (items?.columns[path] ?? []) as (string | null)[];
  const supplierPaths = ({ recipe }: Table) =>
    recipe.columns.flatMap(({ role, label }) => (role === "supplier" && label ? `labels.${label}` : []));
  const others = tables.flatMap(({ sales, orders }) =>
    [...(sales?.series ?? []), ...(orders ?? [])].map(({ name }) => name),
  );
  const codes = spellings("codes", [...tables.flatMap((table) => textsOf(table, "name")), ...others], choices, notes);
  const suppliers = spellings(
    "suppliers",
    tables.flatMap((table) => supplierPaths(table).flatMap((path) => textsOf(table, path))),
    choices,
    notes,
  );
  if (codes.size + suppliers.size === 0) return tables;
  const renamed = <Named extends { name: string }>(own: Named): Named => ({
    ...own,
    name: codes.get(own.name) ?? own.name,
  });
  return tables.map((table) => {
    const { items, sales, orders, recipe } = table;
    const columns = { ...items?.columns };
    if (columns.name) columns.name = textsOf(table, "name").map((name) => codes.get(name) ?? name);
    for (const path of supplierPaths(table))
      columns[path] = textsOf(table, path).map((text) => suppliers.get(text) ?? text);
    const series = [...groupedBy(sales?.series.map(renamed) ?? [], ({ name }) => name).values()].map((parts) =>
      added(parts),
    );
    return {
      ...table,
      recipe: { repeats: { as: "sum", summed: recipe.kind === "sales" ? [] : OF_STOCK }, ...recipe },
      items: items && { ...items, columns },
      sales: sales && { ...sales, series },
      orders: orders?.map(renamed),
    };
  });
}
