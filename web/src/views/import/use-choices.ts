import { useState } from "preact/hooks";
import { isObject } from "../../../../wasm/src/index.ts";
import { withChoice, type Choices, type Reading, type TableRead } from "../../../../wasm/src/tables/index.ts";

export type Choose = (choice: string[], value: unknown) => void;

// Any number of columns may be these. Any other role goes to one column, and so is taken from the one that had it.
const SHARED_ROLES: unknown[] = [
  "",
  "label",
  "quantity",
  "date",
  "place",
  "mark",
  "status",
  "committed",
  "unavailable",
];

function withAnswer(held: Choices, choice: string[], value: unknown): Choices {
  const [, id = "", kind, key = ""] = choice;
  // A table of another kind has other roles.
  if (kind === "kind") return withChoice(held, ["tables", id], { kind: value });
  if (kind !== "columns") return withChoice(held, choice, value);
  const stated = held.tables?.[id]?.columns ?? {};
  // Naming one column as the quantity would leave out all the others, so a column that was left out is just put back.
  if (value === "quantity" && stated[key] === "") return withChoice(held, choice, undefined);
  const others = Object.entries(stated).filter(([, role]) => SHARED_ROLES.includes(value) || role !== value);
  return withChoice(withChoice(held, ["tables", id, kind], Object.fromEntries(others)), choice, value);
}

export const answerTo = (choice: string[], choices: Choices): string | undefined =>
  choice.reduce<unknown>(
    (held, key) => (isObject(held) && Object.hasOwn(held, key) ? held[key] : undefined),
    choices,
  ) as string | undefined;

/** Shows each answer at once, while the files are still being read with it. */
export function withAnswers(reading: Reading, choices: Choices): Reading {
  const answered = (table: TableRead): TableRead => ({
    ...table,
    kind: choices.tables?.[table.id]?.kind ?? table.kind,
    columns: table.columns.map((column) => {
      const role = answerTo(["tables", table.id, "columns", column.key], choices) ?? column.role;
      return role === column.role ? column : { ...column, role, reading: "Reading…", basis: "stated" };
    }),
  });
  const questions = reading.questions.map((question) => ({
    ...question,
    taken: answerTo(question.choice, choices) ?? question.taken,
  }));
  return { ...reading, tables: reading.tables.map(answered), questions };
}

/** What the user has said in this preview. */
export function useChoices(): [Choices, Choose] {
  const [choices, setChoices] = useState<Choices>({ takeSuggestions: true });
  return [choices, (choice, value) => setChoices((held) => withAnswer(held, choice, value))];
}
