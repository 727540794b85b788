import { useState } from "preact/hooks";
import { withChoice, type Choices } from "../../../../wasm/src/tables/index.ts";

export type Choose = (choice: string[], value: unknown) => void;

// Any number of columns may be these. Any other role goes to one column, and so is taken from the one that had it.
const SHARED_ROLES: unknown[] = ["", "label", "quantity", "date", "place", "mark", "status", "committed", "unavailable"];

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

/** What the user has said in this preview. */
export function useChoices(): [Choices, Choose] {
  const [choices, setChoices] = useState<Choices>({ takeSuggestions: true });
  return [choices, (choice, value) => setChoices((held) => withAnswer(held, choice, value))];
}
