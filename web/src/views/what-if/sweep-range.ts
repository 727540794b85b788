// The range of a sweep that the user has not set: around the input's value, and where there are plans.

import type { Answer, Scenario, Sweep } from "../../../../wasm/src/index.ts";
import { rangeAround } from "../../models/shared/inputs/ranges.ts";
import { rounded, roundStep } from "../../ui/format.ts";
import { fieldAt, inputAt, shownWording } from "../../work/inputs.ts";
import type { SweepSetting } from "../../work/work.ts";

const STEPS = 19;
// Where the usual range has no plans, the input's value is multiplied by each of these, from 1/128 to 128.
const FAR = Array.from({ length: 29 }, (_, at) => 2 ** (at / 2 - 7));

export type Swept = Answer<Sweep> & { setting: SweepSetting };
type Run = (setting: SweepSetting) => Promise<Answer<Sweep>>;

export function settingFor(scenario: Scenario, path: string): SweepSetting {
  const { factor } = shownWording(scenario, path);
  const [value, field] = [Number(inputAt(scenario, path) ?? 0), fieldAt(scenario, path)];
  const between = (from: number, to: number) => ({ path, from, to: rounded(to), steps: STEPS, automatic: true });
  // A service target matters just below 100%, which itself cannot be met.
  if ((field?.maximum ?? field?.exclusiveMaximum) === 1 && value >= 0.8 && value < 1)
    return between(rounded(Math.max(0.5, 1 - 10 * (1 - value))), 1 - (1 - value) / 4);
  const { min, max } = rangeAround(value, field, factor);
  return between(rounded((min < 0 ? min : Math.max(min, max / 10)) * factor, 2) / factor, max);
}

const valuesWithPlans = ({ data }: Answer<Sweep>): number[] =>
  data?.points.filter(({ status }) => status === "optimal" || status === "feasible").map(({ value }) => value) ?? [];

async function fitted(run: Run, scenario: Scenario, setting: SweepSetting): Promise<Swept> {
  const first = { setting, ...(await run(setting)) };
  let values = valuesWithPlans(first);
  if (!setting.automatic || !first.data || values.length === first.data.points.length) return first;
  if (values.length < 2) {
    const size = Number(inputAt(scenario, setting.path)) || setting.to;
    values = valuesWithPlans(await run({ ...setting, values: FAR.map((times) => times * size) }));
    values = values.filter((value) => value <= Math.max(setting.to, 4 * Math.min(...values)));
  }
  if (values.length < 2) return first;
  // The ends are rounded inward, in the unit on show.
  const { factor } = shownWording(scenario, setting.path);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const step = roundStep(((most - least) * factor) / 10) / factor;
  const [from, to] = [Math.ceil(rounded(least / step)) * step, Math.floor(rounded(most / step)) * step];
  const moved = { ...setting, from: rounded(from), to: rounded(to) };
  return { setting: moved, ...(await run(moved)) };
}

/** The first of the sweeps that has plans, or else the first. */
export async function sweepWithPlans(
  run: Run,
  scenario: Scenario,
  settings: SweepSetting[],
): Promise<Swept | undefined> {
  let first: Swept | undefined;
  for (const setting of settings) {
    const swept = await fitted(run, scenario, setting);
    if (!swept.data || valuesWithPlans(swept).length > 0) return swept;
    first ??= swept;
  }
  return first;
}
