// The values that all items share, and the limits.

import { useMemo } from "preact/hooks";
import {
  formsOf,
  isNumeric,
  isObject,
  valueAt,
  withValue,
  type Field,
  type Scenario,
} from "../../../../wasm/src/index.ts";
import { inputsOf, rowField, type Input } from "../../../../wasm/src/tables/index.ts";
import { useTask } from "../../engine/use-task.ts";
import { modelView, planned } from "../../models/index.ts";
import { NumberInput } from "../../models/shared/inputs/NumberInput.tsx";
import { isShown } from "../../models/shared/inputs/shown.ts";
import { Targets } from "../../models/shared/inputs/Targets.tsx";
import { limitWording } from "../../models/shared/limits.ts";
import { lowered } from "../../ui/format.ts";
import { Menu } from "../../ui/Menu.tsx";
import { itemsOf, model, replaceScenario, scenario } from "../../work/document.ts";
import { fieldAt, rivalOf, withTyped } from "../../work/inputs.ts";
import { isPercent } from "../../work/quantity.ts";
import { AddLimit, limitFields, LimitUse } from "../worksheet/Limits.tsx";

/** An input's path within an item, and that of the field which may stand in its place. */
const withRival = (path: string) =>
  [path, rivalOf(scenario.peek(), `defaults.${path}`)?.key].filter((one) => one !== undefined);

const hasOwn = (item: unknown, paths: string[]) => paths.some((path) => valueAt(item, path) !== undefined);

/** The items give up their own values, and the first one's becomes everyone's. */
function shareInput({ path, field }: Input): void {
  const [now, paths] = [scenario.value, withRival(path)];
  const first = [
    valueAt(now, `defaults.${path}`),
    ...itemsOf(now)
      .slice(0, 1)
      .map((item) => valueAt(item, path)),
  ].find((value) => typeof value === "number");
  const items = itemsOf(now).map((item) =>
    hasOwn(item, paths) ? paths.reduce((rest, one) => withValue(rest, one, undefined), item) : item,
  );
  const value = first ?? field.example ?? field.default ?? (isPercent(field) ? 0.25 : 1);
  replaceScenario(withTyped({ ...now, items } as Scenario, `defaults.${path}`, value));
}

function Default({ input }: { input: Input }) {
  const items = itemsOf(scenario.value);
  const apart = useMemo(() => {
    const paths = withRival(input.path);
    return items.filter((item) => hasOwn(item, paths)).length;
  }, [items, input.path]);
  const { targets } = modelView.value.inputs;
  const path = `defaults.${input.path}`;
  return (
    <div>
      <NumberInput path={path} forms={targets?.includes(input.path) && <Targets path={path} keys={targets} />} />
      {apart > 0 && (
        <p class="help">
          {apart} {apart === 1 ? "has its" : "have their"} own.{" "}
          <button class="link" onClick={() => shareInput(input)}>
            Use for all
          </button>
        </p>
      )}
    </div>
  );
}

function Limit({ field }: { field: Field }) {
  const path = `limits.${field.key}`;
  const given = valueAt(scenario.value, path);
  const unsetIn = given === undefined ? planned.value?.scenario : undefined;
  const { value: ample } = useTask(unsetIn && (async (session) => (await session.holding(unsetIn)).useOf(field.key)), [
    unsetIn,
  ]);
  return (
    <div>
      <NumberInput path={isObject(given) ? `${path}.capacity` : path} ample={ample ?? 0} />
      <LimitUse name={field.key} bar={false} />
      {unsetIn && planned.value && (
        <p class="help">
          The plan takes {ample === undefined ? "…" : limitWording(planned.value, field.key).measure(ample)}.
        </p>
      )}
    </div>
  );
}

export function ForAll() {
  const now = scenario.value;
  const { forAll = [], shared = [], targets = [] } = modelView.value.inputs;
  const inputs = useMemo(() => inputsOf(rowField(model.value)).filter(({ field }) => isNumeric(field)), [model.value]);
  const isSet = (path: string) => valueAt(now, path) !== undefined && !isObject(valueAt(now, path));
  const offered = (path: string) => {
    const paths = targets.includes(path) ? targets : withRival(path);
    return (
      forAll.includes(`defaults.${path}`) &&
      !hasOwn(valueAt(now, "defaults"), paths) &&
      !hasOwn(itemsOf(now)[0], withRival(path))
    );
  };
  const replaced = (path: string) =>
    !isSet(`defaults.${path}`) && withRival(path).some((one) => isSet(`defaults.${one}`));
  const defaults = inputs.filter(
    ({ path }) => isShown(`defaults.${path}`, isSet(`defaults.${path}`) || offered(path)) && !replaced(path),
  );
  const limits = limitFields().filter(
    ({ key }) =>
      isShown(`limits.${key}`, valueAt(now, `limits.${key}`) !== undefined) || forAll.includes(`limits.${key}`),
  );
  const settings = [...new Set([...forAll, ...shared])].filter(
    (path) => !path.includes(".") && formsOf(fieldAt(now, path) as Field).every(isNumeric),
  );
  return (
    <section class="for-all" aria-label="For all items">
      <div class="stack tight">
        <h2>For all items</h2>
        <div class="links">
          <Menu label="+ Value" name="Set a value for all items" class="link">
            <p class="help">One value replaces every item's own.</p>
            {inputs
              .filter((input) => !defaults.includes(input) && !input.path.includes("."))
              .map((input) => (
                <button onClick={() => shareInput(input)}>One {lowered(input.field.label)}</button>
              ))}
          </Menu>
          <AddLimit except={(path) => limits.some(({ key }) => path === `limits.${key}`)} />
        </div>
      </div>
      <div class="sliders">
        {defaults.map((input) => (
          <Default key={withRival(input.path).sort().join()} input={input} />
        ))}
        {settings.map((path) => (
          <NumberInput key={path} path={path} />
        ))}
        {limits.map((field) => (
          <Limit key={field.key} field={field} />
        ))}
      </div>
    </section>
  );
}
