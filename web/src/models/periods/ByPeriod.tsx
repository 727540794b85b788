// Inputs that have a number for each period.

import { formsOf, withValue, type Field, type Scenario } from "../../../../wasm/src/index.ts";
import { InlineSelect, parseTyped } from "../../ui/controls.tsx";
import { asText, rounded } from "../../ui/format.ts";
import { Typed, type Finished } from "../../ui/Typed.tsx";
import { edit, replaceScenario, scenario } from "../../work/document.ts";
import { inputAt, parentOf } from "../../work/inputs.ts";
import { faults } from "../../work/solution.ts";
import { setTimeUnit } from "../../work/time-unit.ts";
import { perUnit, unitsOf } from "../../work/units.ts";
import { isExample, keepExamples } from "../shared/inputs/examples.ts";
import { NumberInput } from "../shared/inputs/NumberInput.tsx";
import { PlainInput } from "../shared/inputs/PlainInput.tsx";
import { Row } from "../shared/inputs/Row.tsx";
import { parseSeries } from "../shared/inputs/series.ts";
import { nameIn, shortName } from "./names.ts";

interface Props {
  path: string;
  field: Field;
}

const MOST_BOXES = 60;
const LENGTHS = ["day", "week", "month", "quarter", "year"];
const COSTS = ["orderCost", "holdingCost", "unitCost", "backorderCost"];

const listAt = (now: Scenario, path: string): unknown[] | undefined => {
  const value = inputAt(now, path);
  return Array.isArray(value) ? value : undefined;
};

const fitted = (values: unknown[], length: number) => Array.from({ length }, (_, at) => values[at] ?? values.at(-1));

/** The item's lists of costs grow and shrink with its demand, and its receipts never outlast it. */
function setDemand(path: string, demand: unknown[]): void {
  const resized = COSTS.map((key) => `${parentOf(path)}.${key}`).reduce((now, cost) => {
    const values = listAt(now, cost);
    return values && values.length !== demand.length ? withValue(now, cost, fitted(values, demand.length)) : now;
  }, scenario.value);
  const receipts = `${parentOf(path)}.receipts`;
  const due = listAt(resized, receipts) ?? [];
  const trimmed = due.length > demand.length ? withValue(resized, receipts, due.slice(0, demand.length)) : resized;
  replaceScenario(withValue(trimmed, path, demand), path);
}

/** Several numbers typed or pasted in one box run on into the next. */
function Boxes({ path, field, values, set }: Props & { values: unknown[]; set: (values: unknown[]) => void }) {
  const type = (at: number) => (text: string, finished: Finished) => {
    const typed = parseSeries(text, field, values) ?? [parseTyped(text) ?? 0];
    if (!finished && (typed.length > 1 || typeof typed[0] !== "number")) return false;
    const next = values.toSpliced(at, typed.length, ...typed);
    // A whole list of demands, typed over the example's, sets the number of periods too.
    const replaced = next.every((_, period) => period < typed.length || isExample(`${path}.${period}`));
    set(field.key === "demand" && at === 0 && typed.length > 1 && replaced ? typed : next);
    keepExamples(typed.map((_, next) => `${path}.${at + next}`));
  };
  return (
    <div class="by-period">
      {values.map((value, at) => (
        <label key={at}>
          <span class="clipped">{shortName(scenario.value, at)}</span>
          <Typed
            aria-label={`${field.label}, ${nameIn(scenario.value, at)}`}
            aria-invalid={faults.value.has(`${path}.${at}`)}
            class={isExample(`${path}.${at}`) ? "example" : ""}
            data-path={`${path}.${at}`}
            text={asText(value)}
            onType={type(at)}
          />
        </label>
      ))}
    </div>
  );
}

export function Demand({ path, field }: Props) {
  const values = listAt(scenario.value, path);
  if (!values || values.length > MOST_BOXES) return <PlainInput path={path} field={field} />;
  const { time } = unitsOf(scenario.value);
  const boxes = <Boxes path={path} field={field} values={values} set={(next) => setDemand(path, next)} />;
  return (
    <Row path={path} field={{ ...field, help: `${field.help} Paste a row of numbers into any box.` }} slider={boxes}>
      <span class="links by-length">
        <span class="value">
          <InlineSelect
            label="Length of a period"
            value={time}
            choices={[...new Set([...LENGTHS, time])].map((length) => [length, perUnit(length)])}
            onChange={setTimeUnit}
          />
        </span>
        <button
          class="link"
          aria-label={`Remove the last ${time}`}
          disabled={values.length < 2}
          onClick={() => setDemand(path, values.slice(0, -1))}
        >
          − {time}
        </button>
        <button
          class="link"
          aria-label={`Add one ${time}`}
          onClick={() => setDemand(path, [...values, values.at(-1) ?? 0])}
        >
          + {time}
        </button>
      </span>
    </Row>
  );
}

export function Cost({ path, field }: Props) {
  const now = scenario.value;
  const [values, list] = [listAt(now, path), formsOf(field)[1] ?? field];
  const periods = listAt(now, `${parentOf(path)}.demand`)?.length ?? 1;
  const mean = (all: unknown[]) =>
    rounded(all.reduce<number>((sum, one) => sum + (Number(one) || 0), 0) / all.length, 4);
  const forms = (
    <>
      <button aria-pressed={!values} onClick={() => values && edit(path, mean(values))}>
        One number
      </button>
      <button
        aria-pressed={Boolean(values)}
        onClick={() => edit(path, fitted(values ?? [inputAt(now, path) ?? 0], periods))}
      >
        One for each period
      </button>
    </>
  );
  if (!values) return <NumberInput path={path} forms={forms} />;
  if (values.length > MOST_BOXES) return <PlainInput path={path} field={list} forms={forms} />;
  const { currency, per } = unitsOf(now);
  return (
    <Row
      path={path}
      field={list}
      forms={forms}
      slider={<Boxes path={path} field={list} values={values} set={(next) => edit(path, next)} />}
    >
      <span class="value">{list.dimension ? `${currency} ${per}` : currency}</span>
    </Row>
  );
}

export function Receipts({ path, field }: Props) {
  const periods = listAt(scenario.value, `${parentOf(path)}.demand`)?.length ?? 1;
  const due = listAt(scenario.value, path) ?? [];
  if (periods > MOST_BOXES) return <PlainInput path={path} field={field} />;
  const values = Array.from({ length: Math.max(periods, due.length) }, (_, at) => due[at] ?? 0);
  // Zeros past the last period say nothing, and would be refused.
  const set = (next: unknown[]) => edit(path, next.slice(0, Math.max(periods, next.findLastIndex(Boolean) + 1)));
  return (
    <Row path={path} field={field} slider={<Boxes path={path} field={field} values={values} set={set} />}>
      <span class="value">units</span>
    </Row>
  );
}

export function Names({ path, field }: Props) {
  const type = (text: string) => edit(path, text.trim() ? text.split(/[,;\t]/).map((name) => name.trim()) : undefined);
  return (
    <Row path={path} field={field}>
      <span class="value wide">
        <Typed
          aria-label={field.label}
          text={listAt(scenario.value, path)?.join(", ") ?? ""}
          placeholder="Jan, Feb, Mar"
          onType={type}
        />
      </span>
    </Row>
  );
}
