// The inputs that are not one number: a choice, a switch, words or a list.

import type { Field } from "../../../../../wasm/src/index.ts";
import { elementOf, listText, splitList, timeUnitOf } from "../../../../../wasm/src/tables/index.ts";
import { InlineSelect, parseNumber, parseTyped } from "../../../ui/controls.tsx";
import { asText } from "../../../ui/format.ts";
import { Typed, type Finished } from "../../../ui/Typed.tsx";
import { edit, scenario } from "../../../work/document.ts";
import { inputAt } from "../../../work/inputs.ts";
import { setTimeUnit } from "../../../work/time-unit.ts";
import { faultProps, Row, type Naming } from "./Row.tsx";
import { splitSeries } from "./series.ts";

/** Text that is not a whole list stays text, so that none of it is lost. */
export function parseList(text: string, field: Field): unknown {
  // Pure numbers, such as the weights of a history, may be percents.
  const parse = field.element?.unit || field.element?.fields ? parseTyped : parseNumber;
  const texts = field.element?.fields ? splitList(text, field) : splitSeries(text, field).map((one) => [one]);
  const elements = texts.map((parts) => parts.map(parse));
  const whole = elements.every(
    (parts) => parts.length === (field.element?.fields?.length ?? 1) && parts.every((part) => typeof part === "number"),
  );
  return text.trim() === "" ? undefined : whole ? elements.map((parts) => elementOf(parts, field)) : text;
}

function Control({ path, field }: { path: string; field: Field }) {
  const value = inputAt(scenario.value, path);
  if (field.type === "boolean") {
    return (
      <input
        type="checkbox"
        aria-label={field.label}
        checked={value === true}
        onChange={(event) => edit(path, event.currentTarget.checked || undefined)}
      />
    );
  }
  if (field.type === "choice") {
    const choices = (field.choices ?? []).map((choice) => [choice.value, choice.label] as const);
    return (
      <span class="value choice">
        <InlineSelect
          label={field.label}
          value={asText(value ?? field.default)}
          choices={choices}
          onChange={(next) => edit(path, next)}
        />
      </span>
    );
  }
  const type = (text: string, finished: Finished) => {
    // Half a word is no unit to convert from.
    if (path === "units.time") return (finished === "left" || Boolean(timeUnitOf(text))) && setTimeUnit(text);
    const next = field.type === "list" ? parseList(text, field) : text || undefined;
    return (Boolean(finished) || field.type !== "list" || Array.isArray(next)) && edit(path, next);
  };
  return (
    <span class="value wide">
      <Typed
        aria-label={field.label}
        text={Array.isArray(value) ? listText(value, field) : asText(value)}
        placeholder={field.absent ?? "none"}
        onType={type}
        {...faultProps(path, field)}
      />
    </span>
  );
}

export const PlainInput = (props: { path: string; field: Field } & Naming) => (
  <Row {...props}>
    <Control path={props.path} field={props.field} />
  </Row>
);
