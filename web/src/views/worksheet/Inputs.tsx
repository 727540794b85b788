import { Fragment } from "preact";
import { useState } from "preact/hooks";
import { formsOf, isNumeric, valueAt } from "../../../../wasm/src/index.ts";
import { rowField } from "../../../../wasm/src/tables/index.ts";
import { modelView, planned } from "../../models/index.ts";
import { FieldInputs, Members } from "../../models/shared/inputs/Fields.tsx";
import { NumberInput } from "../../models/shared/inputs/NumberInput.tsx";
import { isShown } from "../../models/shared/inputs/shown.ts";
import { narrow } from "../../ui/screen.ts";
import { projector } from "../../work/display.ts";
import { edit, itemsOf, model, origin, reset, scenario, setView, view } from "../../work/document.ts";
import { fieldAt, inputAt, inputLabel, parentOf } from "../../work/inputs.ts";
import { faults } from "../../work/solution.ts";
import { Given } from "../practice/Given.tsx";
import { addItem, Items } from "./Items.tsx";
import { AddLimit, limitFields, LimitUse } from "./Limits.tsx";

const WORDING = ["name", "notes", "units"];
const APART = ["version", "model", "view", "items", "defaults", "groups", "limits", ...WORDING];

function Actions() {
  const context = planned.value;
  const actions = context?.model.inputs.actions?.(context) ?? [];
  return actions.map(({ label, run }) => (
    <button key={label} class="link" onClick={run}>
      {label}
    </button>
  ));
}

const PlannedGiven = () => (planned.value ? <Given context={planned.value} /> : null);

/** The student may read the inputs that they may not change. They are drawn only while open, to keep a drag quick. */
function WholeProblem() {
  const [open, setOpen] = useState(false);
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>The whole problem</summary>
      {open && <PlannedGiven />}
    </details>
  );
}

/** A teacher's link shows only the sliders that were chosen for the class. */
function ClassInputs({ item }: { item: number }) {
  const now = scenario.value;
  const paths = Object.keys(view.value.sliders).filter((path) => {
    const field = fieldAt(now, path);
    return (
      field &&
      formsOf(field).some(isNumeric) &&
      inputAt(now, parentOf(path)) !== undefined &&
      typeof inputAt(now, path) !== "object"
    );
  });
  return (
    <section class="inputs expanded" aria-label="Inputs">
      <Items chosen={item} fixed />
      <div class="own">
        {paths.map((path) => (
          <Fragment key={path}>
            <NumberInput path={path} label={inputLabel(now, path)} />
            {/^limits\.\w+(\.capacity)?$/.test(path) && <LimitUse name={path.split(".")[1] ?? ""} />}
          </Fragment>
        ))}
        <div class="links">
          <button class="link" disabled={now === origin.value} onClick={reset}>
            Reset
          </button>
          {!view.value.locked && (
            <button class="link" onClick={() => setView({ slidersOnly: false })}>
              Show all inputs
            </button>
          )}
        </div>
        <WholeProblem />
      </div>
    </section>
  );
}

export function Inputs() {
  const [more, setMore] = useState(false);
  const now = scenario.value;
  const count = itemsOf(now).length;
  const item = view.value.item < count ? view.value.item : 0;
  if (view.value.slidersOnly) return <ClassInputs item={item} />;

  const { main, shared = [], elsewhere = [], targets, editors } = modelView.value.inputs;
  const hasItems = "items" in now;
  const faulty = (key: string) => [...faults.value.keys()].some((path) => path.startsWith(key));
  const tucked = (key: string) => !more && !faulty(key) && (key === "wholeUnits" || elsewhere.includes(key));
  const settings = model.value.fields.filter(({ key }) => !APART.includes(key) && !tucked(key));
  const limits = limitFields().filter(({ key }) =>
    isShown(`limits.${key}`, valueAt(now, `limits.${key}`) !== undefined),
  );
  const isSet = (key: string) => valueAt(now, key) !== undefined;
  const sharing =
    hasItems && (limits.length > 0 || more || settings.some(({ key }) => isSet(key) || shared.includes(key)));
  // A limit on space needs each item's space, and without one that only takes room.
  const spatial = limits.some(({ key }) => key === "space");
  const fields = (rowField(model.value).fields ?? []).filter(
    ({ key }) => more || (key !== "name" && key !== "labels" && (key !== "space" || spatial || faulty("items"))),
  );
  // Among the items, "+ Item" may take a row of its own.
  const tight = narrow.value || projector.value;
  const adders = (
    <>
      <AddLimit except={(path) => isShown(path, false)} />
      <Actions />
    </>
  );
  return (
    <section class={more ? "inputs expanded" : "inputs"} aria-label="Inputs">
      <Items chosen={item} fixed={tight} />
      <div class="own" key={item}>
        {!hasItems && <Members fields={settings} path="" wanted={main} all={more} editors={editors} />}
        {count > 0 && (
          <Members
            fields={fields}
            path={`items.${item}`}
            wanted={spatial ? [...main, "space"] : main}
            targets={targets}
            all={more}
            editors={editors}
          />
        )}
      </div>
      <div class="links">
        <button class="link" aria-expanded={more} onClick={() => setMore(!more)}>
          {more ? "Fewer inputs" : "More inputs"}
        </button>
        {hasItems && (count < 2 || tight) && (
          <button class="link" onClick={addItem}>
            + Item
          </button>
        )}
        {more && count > 1 && (
          <button class="link" onClick={() => edit(`items.${item}`, undefined)}>
            Remove this item
          </button>
        )}
        {!sharing && adders}
      </div>
      {sharing && (
        <div class="shared">
          <h2>{count > 1 ? "Shared by all items" : "Limits and settings"}</h2>
          {limits.map((field) => (
            <Fragment key={field.key}>
              <FieldInputs field={field} path={`limits.${field.key}`} />
              <LimitUse name={field.key} />
            </Fragment>
          ))}
          <Members fields={settings} path="" wanted={shared} all={more} editors={editors} />
          <div class="links">{adders}</div>
        </div>
      )}
      {more && (
        <div class="shared">
          <h2>This scenario</h2>
          <Members fields={model.value.fields.filter(({ key }) => WORDING.includes(key))} path="" all />
        </div>
      )}
    </section>
  );
}
