// A number of the scenario: typed with its unit, or dragged.

import { batch } from "@preact/signals";
import { useMemo, useRef, useState } from "preact/hooks";
import { formsOf, withValue, type Field } from "../../../../../wasm/src/index.ts";
import type { TimeUnit } from "../../../../../wasm/src/tables/index.ts";
import { InlineSelect, NumberBox } from "../../../ui/controls.tsx";
import { lowered, rounded, roundStep } from "../../../ui/format.ts";
import { Slider } from "../../../ui/Slider.tsx";
import { Typed, type Finished } from "../../../ui/Typed.tsx";
import { examples, opening, replaceScenario, scenario, setExamples, setView, view } from "../../../work/document.ts";
import { fieldAt, inputAt, localPath, parentOf, rivalOf, withTyped } from "../../../work/inputs.ts";
import { isPercent, isPriced, powerOf, usualUnit, wordingOf } from "../../../work/quantity.ts";
import { giveIn } from "../../../work/time-unit.ts";
import { unitsOf } from "../../../work/units.ts";
import type { SliderRange } from "../../../work/work.ts";
import { isExample } from "./examples.ts";
import { typeShareOfUse } from "./limit-share.ts";
import { rangeAround, setRange } from "./ranges.ts";
import { faultProps, Row, type Naming } from "./Row.tsx";

const OFFERED: TimeUnit[] = ["day", "week", "month", "year"];

interface Props extends Naming {
  path: string;
  /** For a field that is worked out when left empty: that value, and a range that suits it. */
  derived?: SliderRange & { value: number };
  /** For a limit that is not set: what the plan takes of it, where its slider ends. */
  ample?: number;
}

const set = (path: string, value: unknown) => replaceScenario(withTyped(scenario.value, path, value), path);

/** An example unit cost was there only for the holding rate, and must not swell the cost once the rate has gone. */
function dropExampleUnitCost(ratePath: string): void {
  const path = `${parentOf(ratePath)}.unitCost`;
  if (localPath(ratePath) !== "holdingRate" || !isExample(path)) return;
  replaceScenario(withValue(scenario.value, path, undefined), ratePath);
}

/** The range holds still while the value moves in it, and is fitted again for a value that is typed far off. */
function useRange(path: string, field: Field, value: number, factor: number) {
  const held = useRef<SliderRange>(undefined);
  useMemo(() => (held.current = undefined), [path, factor, opening.value]);
  if (!held.current || value < held.current.min || value > held.current.max)
    held.current = rangeAround(value, field, factor);
  return { usual: held.current, refit: () => (held.current = undefined) };
}

export function NumberInput({ path, label, forms, derived, ample }: Props) {
  const now = scenario.value;
  const field = formsOf(fieldAt(now, path) as Field)[0] as Field;
  const units = unitsOf(now);
  const given = inputAt(now, path);
  const value =
    typeof given === "number"
      ? given
      : (derived?.value ?? (typeof field.default === "number" ? field.default : undefined));
  const [own, power, key] = [units.timeUnit, powerOf(field), localPath(path)];
  const spoken = useMemo(() => own && usualUnit(field, value ?? 0, own), [path, own, opening.value]);
  const unit = own && power ? (view.value.timeUnits[key] ?? spoken) : undefined;
  const wording = wordingOf(field, units, unit);
  const { factor } = wording;
  const { usual, refit } = useRange(path, field, value ?? (ample ? ample / 1.6 : 0), factor);
  const range = view.value.sliders[path] ?? derived ?? usual;
  const [min, max] = [range.min * factor, range.max * factor].map((end) => rounded(end)) as [number, number];

  const [fraction, setFraction] = useState<number>();
  const rival = rivalOf(now, path);
  const rivalPath = `${parentOf(path)}.${rival?.key}`;
  const type = (text: string, finished: Finished, inUnit = unit) => {
    if (typeShareOfUse(path, text)) return;
    const read = (as: Field, inTime = inUnit) => wordingOf(as, unitsOf(scenario.peek()), inTime).read(text);
    const typing = read(field) ?? (rival && read(rival));
    if (!typing) return Boolean(finished) && set(path, text.trim() ? text : undefined);
    // "20%" in a holding cost is a holding rate, which is for a year, and "$2" in a holding rate is a cost.
    const other = rival && ((typing.percent && isPercent(rival)) || (typing.priced && isPriced(rival)));
    const [target, as] = other ? [rivalPath, rival] : [path, field];
    const typedIn = other && typing.percent && typing.unit && !typing.named ? "year" : typing.unit;
    refit();
    setFraction(typing.fraction ? typing.value : undefined);
    batch(() => {
      if (typedIn && (typedIn !== unit || typedIn !== own || typing.named || other)) giveIn(target, typedIn);
      // The scenario's own time unit may just have changed.
      set(target, read(as, typedIn)?.value);
      if (other) dropExampleUnitCost(path);
    });
  };
  /** Between a cost and a rate the number on show stays, so that 6% a year becomes $6 a year. */
  const useRival = (next: Field) =>
    batch(() => {
      const nextUnit = unit && isPercent(next) ? "year" : unit;
      const stays = value !== undefined && isPercent(field) !== isPercent(next);
      const kept = stays
        ? wordingOf(next, units, nextUnit).read(`${wording.shown(value)}${isPercent(next) ? "%" : ""}`)?.value
        : undefined;
      const supplied = kept === undefined || isExample(path);
      const start = kept ?? next.example ?? (isPercent(next) ? 0.25 : 1.5);
      replaceScenario(withValue(withValue(now, path, undefined), rivalPath, start), path);
      dropExampleUnitCost(path);
      if (supplied) setExamples([...examples.value, rivalPath]);
      if (nextUnit) setView({ timeUnits: { ...view.value.timeUnits, [localPath(rivalPath)]: nextUnit } });
    });
  const kinds = rival ? (
    <>
      <button onClick={() => useRival(rival)}>Give a {lowered(rival.label)} instead</button>
      {forms}
    </>
  ) : (
    forms
  );

  const name = label ?? field.label;
  const text = wording.print(given ?? (derived ? undefined : field.default));
  const suffix = value === undefined || typeof given === "string" ? "" : wording.suffix(value);
  const placeholder = derived
    ? wording.print(derived.value)
    : (field.absent?.length ?? 99) < 16
      ? field.absent
      : "not set";
  const slider = (
    <Slider
      label={name}
      spoken={`${text || placeholder} ${suffix}`.trim()}
      min={min}
      max={max}
      step={field.type === "integer" ? 1 : roundStep((max - min) / 150 || 1)}
      value={value !== undefined ? value * factor : ample === undefined ? min : max}
      onChange={(next) => set(path, rounded(next / factor, 15))}
    />
  );
  const options = (
    <>
      {!field.required && given !== undefined && !rival && (
        <button onClick={() => set(path, undefined)}>Clear it</button>
      )}
      <div class="row">
        <NumberBox
          label="Slider from"
          value={rounded(min, 6)}
          onChange={(next) => setRange(path, { min: next / factor, max: range.max })}
        />
        <NumberBox
          label="to"
          value={rounded(max, 6)}
          onChange={(next) => setRange(path, { min: range.min, max: next / factor })}
        />
      </div>
    </>
  );
  const note =
    fraction !== undefined && fraction === given
      ? `Read as ${text}. For ${rounded(wording.shown(fraction) / 100)}%, type the % sign.`
      : undefined;
  return (
    <Row path={path} field={field} label={label} forms={kinds} options={options} slider={slider} note={note}>
      <span class="value">
        <Typed
          snug
          aria-label={name}
          text={text}
          placeholder={placeholder}
          onType={type}
          {...faultProps(path, field)}
        />
        {unit && suffix ? (
          <InlineSelect
            label={`${name}: time unit`}
            value={unit}
            choices={[...new Set([...OFFERED, unit])].map((choice) => [choice, wording.timeWords(choice)])}
            onChange={(next) => type(wording.print(value), "left", next)}
          >
            {suffix}
          </InlineSelect>
        ) : (
          suffix !== "" && <span>{suffix}</span>
        )}
      </span>
    </Row>
  );
}
