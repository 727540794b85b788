// Tables 3 to 5 of Kar, Roy and Maiti. The paper's goal of 165 cannot be reached by its own equations, so 25 stands in.

import type { NewsvendorScenario } from "../../wasm/src/types/index.ts";
import { PUBLISHED, withTitle, type Published } from "./published.ts";

export const TOLERANCE_SCENARIO: NewsvendorScenario = {
  ...(withTitle(PUBLISHED.find(({ id }) => id === "kar-fuzzy") as Published) as NewsvendorScenario),
  name: "Kar, Roy & Maiti's tolerance tables, with a goal of 25",
  goal: { profit: 25, tolerance: 30 },
};

export const TOLERANCE_TABLES = [
  { label: "Table 3: goal tolerance", path: "goal.tolerance", values: [15, 20, 30, 50, 70, 100, 120, 150, 165, 170] },
  { label: "Table 4: space tolerance", path: "limits.space.tolerance", values: [1, 4, 8, 10, 12, 30, 50] },
  { label: "Table 5: budget tolerance", path: "limits.budget.tolerance", values: [10, 30, 50, 70, 100, 1000] },
];
