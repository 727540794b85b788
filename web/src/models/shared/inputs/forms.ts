import { exampleOf, isNumeric, isObject, type Field } from "../../../../../wasm/src/index.ts";

// The member that a plain number stands for, in order of preference.
const MAIN_MEMBERS = ["capacity", "base", "mode", "mean", "scale"];

/** The value in another form, keeping whatever the two forms share. */
export function switchForm(field: Field, value: unknown, form: Field): unknown {
  const held = isObject(value) ? value : {};
  const example = exampleOf(field, form);
  const plain = isObject(value)
    ? [...MAIN_MEMBERS, "low", "min"].map((key) => held[key]).find((one) => one !== undefined)
    : value;
  if (isNumeric(form) || !isObject(example)) return plain ?? example;
  const kept = Object.entries(example).map(([key, member]): [string, unknown] => [
    key,
    key === "kind" ? member : (held[key] ?? member),
  ]);
  const next = Object.fromEntries(kept);
  if (typeof plain !== "number") return next;

  const around = (share: number) => Number((plain * share).toPrecision(3));
  const guesses = {
    tolerance: around(0.2),
    low: around(0.9),
    min: around(0.5),
    high: around(1.1),
    max: around(1.5),
    sd: around(0.3),
    values: [plain],
  };
  for (const [key, guess] of Object.entries(guesses)) if (key in next && !(key in held)) next[key] = guess;
  const main = MAIN_MEMBERS.find((key) => key in next);
  return main && (!isObject(value) || main === "mean" || main === "mode") ? { ...next, [main]: plain } : next;
}
