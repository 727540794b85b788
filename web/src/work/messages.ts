// The engine speaks of a field as a file holds it. The page speaks of it as its box shows it.

import { formsOf, isNumeric, type Message, type Scenario } from "../../../wasm/src/index.ts";
import { fieldAt, shownWording } from "./inputs.ts";
import { isPercent } from "./quantity.ts";

const KEY_IN_BRACKETS = / \([\w.]+\)(?= is missing)/;
// The last such clause is the engine's. An earlier one could only be part of an item's name.
const RANGE_CLAUSE = / is -?\d[\d.,e+-]*, but it must be (?:above|below|at least|at most) [^"]*$/;
const NUMBER = /-?\d[\d,]*(?:\.\d+)?(?:e[+-]?\d+)?/g;

export function reworded(message: Message, scenario: Scenario): Message {
  const text = message.text.replace(KEY_IN_BRACKETS, "");
  const declared = fieldAt(scenario, message.path);
  const field = declared && formsOf(declared)[0];
  if (!field || !isNumeric(field)) return { ...message, text };
  const wording = shownWording(scenario, message.path);
  if (wording.factor === 1 && !isPercent(field)) return { ...message, text };
  const asShown = (number: string) => wording.inWords(Number(number.replaceAll(",", "")));
  return { ...message, text: text.replace(RANGE_CLAUSE, (clause) => clause.replace(NUMBER, asShown)) };
}
