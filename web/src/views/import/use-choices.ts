import { useState } from "preact/hooks";
import { withChoice, type Choices } from "../../../../wasm/src/tables/index.ts";
import { valueAt } from "../../../../wasm/src/index.ts";
import type { Choose } from "./Preview.tsx";

// Any number of columns may be these. Any other role goes to one column, and so is taken from the one that had it.
const SHARED_ROLES: unknown[] = ["", "label", "quantity", "date"];

export function useChoices(first?: Choices): [Choices, Choose] {
  const [choices, setChoices] = useState<Choices>({ takeSuggestions: true, ...first });
  const choose: Choose = (choice, value) =>
    setChoices((held) => {
      const [side = "", kind, key = ""] = choice;
      const before = (valueAt(held, `${side}.columns`) as Record<string, string> | undefined)?.[key];
      // Naming one column as the quantity would leave out all the others, so a column that was left out is just put back.
      if (kind === "columns" && value === "quantity" && before === "") return withChoice(held, choice, undefined);
      if (kind !== "columns" || SHARED_ROLES.includes(value)) return withChoice(held, choice, value);
      const others = Object.entries(valueAt(held, `${side}.columns`) ?? {}).filter(([, role]) => role !== value);
      return withChoice(withChoice(held, [side, kind], Object.fromEntries(others)), choice, value);
    });
  return [choices, choose];
}
