// Values that the user types for a scenario, such as "25%/year" for `defaults.holdingRate`.

import { fieldsAlong, formsOf, isNumeric, withInput } from "../../fields.ts";
import { quote } from "../../messages.ts";
import { valueAt } from "../../paths.ts";
import type { ModelDescription } from "../../types/index.ts";
import { conversionText } from "../apply/amounts.ts";
import { hundredth, tidy } from "../cells/numbers.ts";
import { isQuantity, readQuantity } from "../cells/quantity.ts";
import { timeUnitOf, type TimeUnit } from "../cells/time.ts";
import { Notes } from "../notes.ts";
import type { Choices } from "../schema/choices.ts";
import { alternativeOf, inputAt, inputsOf, isShare, powerOf, rowField, type Input } from "../schema/inputs.ts";
import { assumedSpan } from "../sniff/time-units.ts";
import { Clock } from "./clock.ts";

const OF_ITEM = /^(defaults\.|items\.\d+\.)?(.*)$/s;

export interface Context {
  model?: ModelDescription;
  clock: Clock;
  choices: Choices;
  notes: Notes;
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** The path and the value that a setting comes to. A cost in percent is set as the rate. */
function resolve(scenario: unknown, path: string, text: string, context: Context): [string, unknown] {
  const { model, clock, choices, notes } = context;
  const [, prefix = "", own = ""] = OF_ITEM.exec(path) ?? [];
  const inputs = model ? inputsOf(rowField(model)) : [];
  // One number for a demand that has several parts is its mean.
  if (prefix && !inputAt(inputs, own) && inputAt(inputs, `${own}.mean`) && isQuantity(text))
    return resolve(scenario, `${path}.mean`, text, context);
  const found = prefix ? inputAt(inputs, own)?.field : model && fieldsAlong(model, scenario, path)?.at(-1);
  const field = found && formsOf(found)[0];
  const json = parsed(text);
  if (path === "units.time") return [path, timeUnitOf(text) ?? (typeof json === "string" ? json : text)];
  if (field?.type === "text" || own.startsWith("labels.")) return [path, typeof json === "string" ? json : text];
  if (!field || !isNumeric(field) || typeof json === "object") return [path, json];

  const read = readQuantity(typeof json === "number" || typeof json === "string" ? json : text, {
    pointByDefault: true,
    fractions: true,
  });
  let input: Input = { path: own, field };
  const rate = alternativeOf(inputs, input);
  if (typeof read !== "string" && read.percent && rate && isShare(rate)) input = rate;
  const title = `the ${input.field.label.toLowerCase()}`;
  if (
    typeof read === "string" ||
    (read.span && powerOf(input) === 0) ||
    (read.percent && !isShare(input) && /^[{u]/.test(field.unit ?? ""))
  ) {
    const example = isShare(input) ? "25%" : powerOf(input) > 0 ? "2 weeks" : "1234.5";
    notes.add("error", "wrong-type", `${quote(text)} cannot be ${title}, which must be a number, such as ${example}.`, {
      path,
    });
    return [path, text];
  }
  let { value } = read;
  if (read.percent && field.unit === "×") value = tidy(1 + value);
  if (prefix === "defaults." && isShare(input) && !read.percent && value > 1) {
    notes.add("info", "percent", `For ${title}, ${value} is read as ${value}%.`);
    value = hundredth(value);
  }
  const option = (unit: TimeUnit) =>
    powerOf(input) > 0 ? `--set "${path}=${text} ${unit}s"` : `--set "${path}=${text}/${unit}"`;
  const subject = {
    input,
    title,
    typical: value,
    stated: choices.list?.periods?.[path],
    choice: ["list", "periods", path],
    option,
  };
  const units = { demand: clock.demand, stated: clock.unit, takeSuggestions: choices.takeSuggestions };
  // A plain number for one item, or for the scenario itself, is in the scenario's own unit.
  const span = read.span ?? (prefix === "defaults." || read.percent ? assumedSpan(subject, units, notes) : undefined);
  const converted = clock.convert(value, input, title, span);
  if (converted !== value)
    notes.add(
      "info",
      "converted",
      `${quote(text)} for ${title} is ${conversionText(input, span ? [span] : [], clock.unit)}: ${Number(converted.toPrecision(6))}.`,
    );
  return [prefix ? prefix + input.path : path, converted];
}

/** Applies those of the choices' settings whose paths pass `wanted`. */
export function applySettings<Held>(
  scenario: Held,
  context: Context,
  wanted: (path: string) => boolean = () => true,
): Held {
  const settings = Object.entries(context.choices.settings ?? {}).filter(([path]) => wanted(path));
  return settings.reduce((changed, [path, text]) => {
    const item = /^items\.\d+(?=\.)/.exec(path)?.[0];
    if (item && !valueAt(changed, item)) {
      context.notes.add("error", "usage", `There is no such item as ${item}. They count from 0.`);
      return changed;
    }
    return text === "" && !item && /^(units\.time|defaults\.)/.test(path)
      ? changed
      : withInput(changed, ...resolve(changed, path, text, context));
  }, scenario);
}

/** For a scenario that has its time unit already, which a setting only renames. */
export function withSettings(scenario: unknown, model: ModelDescription | undefined, settings: Record<string, string>) {
  const [notes, choices] = [new Notes(), { settings }];
  const clock = new Clock(timeUnitOf(settings["units.time"] ?? String(valueAt(scenario, "units.time"))), undefined);
  const changed = applySettings(scenario, { model, clock, choices, notes });
  clock.settle(notes);
  return { scenario: notes.failed ? undefined : changed, notes: notes.all };
}
