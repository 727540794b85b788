// The statement of a problem: every input that is set, in the unit that it was given in.

import {
  capitalised,
  formOf,
  hasKinds,
  isNumeric,
  join,
  valueAt,
  type Field,
  type Scenario,
} from "../../../../wasm/src/index.ts";
import { rowField } from "../../../../wasm/src/tables/index.ts";
import { FEW_ITEMS } from "../../models/shared/context.ts";
import type { Context } from "../../models/view.ts";
import { lowered, precise } from "../../ui/format.ts";
import { Rows } from "../../ui/Table.tsx";
import { modelNamed } from "../../work/document.ts";
import { inputAt, inputInWords, inputLabel } from "../../work/inputs.ts";
import { unitsOf } from "../../work/units.ts";

type Fact = [label: string, text: string];

const NOT_FACTS = [
  "version",
  "model",
  "name",
  "notes",
  "units",
  "view",
  "items",
  "defaults",
  "groups",
  "labels",
  "periodNames",
];

function factsAt(scenario: Scenario, field: Field, path: string): Fact[] {
  const value = inputAt(scenario, path);
  const form = value === undefined ? undefined : formOf(field, value);
  if (!form) return [];
  const within = (member: Field, key: string | number) => factsAt(scenario, member, join(path, key));
  const label = path.startsWith("items.")
    ? capitalised(inputLabel(scenario, path).replace(/^.*: /s, ""))
    : inputLabel(scenario, path);
  // A trend in demand is for each week squared or cubed, which its box leaves to its help.
  const power = /[²³]$/.exec(form.unit ?? "")?.[0];
  if (isNumeric(form))
    return [[label, inputInWords(scenario, path) + (power ? ` ${unitsOf(scenario).per}${power}` : "")]];
  if (form.type === "boolean") return value ? [[form.label, "yes"]] : [];
  if (form.type === "choice") return [[label, form.choices?.find((choice) => choice.value === value)?.label ?? ""]];
  if (Array.isArray(value)) {
    const { element } = form;
    if (!element || isNumeric(element)) return [[form.label, value.map(precise).join(" · ")]];
    const wording = (at: number, key: string) => inputInWords(scenario, `${path}.${at}.${key}`);
    const written = value.map((_, at) =>
      field.key === "priceBreaks"
        ? `${wording(at, "unitCost")} from ${wording(at, "from")}`
        : (element.fields ?? []).map((member) => `${lowered(member.label)} ${wording(at, member.key)}`).join(", "),
    );
    return [[form.label, written.join("; ")]];
  }
  const members = (form.fields ?? []).flatMap((member) => within(member, member.key));
  return hasKinds(field) ? [[`Kind of ${lowered(field.label)}`, lowered(form.label)], ...members] : members;
}

const factsOf = (scenario: Scenario, fields: Field[], holder: string) =>
  fields
    .filter(({ key }) => !NOT_FACTS.includes(key))
    .flatMap((field) => factsAt(scenario, field, join(holder, field.key)));

export function Given({ context: { scenario, count, item, name } }: { context: Context }) {
  const model = modelNamed(scenario.model);
  const shown = count > FEW_ITEMS ? [item] : [...Array(count).keys()];
  const items = shown.map((index) => new Map(factsOf(scenario, rowField(model).fields ?? [], `items.${index}`)));
  const labels = [...new Set(items.flatMap((facts) => [...facts.keys()]))];
  const shared = factsOf(scenario, model.fields, "");
  const rows = labels.map((label) => [label, ...items.map((facts) => facts.get(label) ?? "–")]);
  const notes = valueAt(scenario, "notes");
  return (
    <div class="stack tight statement">
      {typeof notes === "string" && notes && <p>{notes}</p>}
      {shown.length > 1 ? (
        <>
          <Rows label="Given for each item" rows={[["Given", ...shown.map((index) => name(index))], ...rows]} />
          {shared.length > 0 && <p>{shared.map(([label, text]) => `${label}: ${text}.`).join(" ")}</p>}
        </>
      ) : (
        <Rows label="Given" rows={[["Given", count > 1 ? name() : "Value"], ...rows, ...shared]} />
      )}
    </div>
  );
}
