// Each model has a file in `models`, under its name, whose default export has these members. `itemwise` supplies
// `breaches` and `rivals` for a model that is a sum over items.
//
// draw(engine, random, count)                 A scenario's own fields, with `count` items
// breaches(scenario, result, allowance)       Texts for the limits and rules that a plan breaks, by the model's equations
// rivals(engine, random, scenario, result)    Plans that may beat the result, found through `evaluate` alone
//
// and, where they apply:
//
// mayBeNull(path, parent, answer, scenario)   Whether the result may hold `null` there
// mayRefuse(scenario, code)                   Whether that refusal is right for a drawn scenario
// mayBeEmpty(scenario)                        Whether doing nothing is allowed
// mayStayOpen(scenario, result)               Whether docs/proof.md allows a wide gap, even with few items
// breaksTiesByTotal(scenario)                 Whether the total decides between equally satisfying plans
// comparable(result, rival)                   False if the proof does not speak of that rival
// audit(engine, scenario, result)             Texts for further faults of a result
// judge(scenario, result, rival)              Texts for further faults that a rival shows

import { readdirSync } from "node:fs";

const folder = new URL("models/", import.meta.url);

export const CHALLENGERS = await Promise.all(
  readdirSync(folder).map(async (file) => ({
    name: file.replace(".mjs", ""),
    ...(await import(new URL(file, folder))).default,
  })),
);
