// The control for one value of the scenario, wherever it is shown.

import { computed } from "@preact/signals";
import { useMemo } from "preact/hooks";
import { formOf, isNumeric } from "../../../wasm/src/fields.ts";
import { valueAt } from "../../../wasm/src/paths.ts";
import { elementOf, listText, splitList } from "../../../wasm/src/tables/index.ts";
import type { Field } from "../../../wasm/src/types/index.ts";
import { edit, scenario } from "../work/document.ts";
import { faults } from "../work/solution.ts";
import { asText, parseTyped, Typed, type TypedProps } from "../ui/controls.tsx";
import { switchForm } from "./forms.ts";

/** Why the value at `path` is refused; for a list, also anything within it. */
export function faultAt(path: string, field: Field): string | undefined {
  const all = faults.value;
  return all.get(path) ?? (field.type === "list" ? [...all].find(([at]) => at.startsWith(`${path}.`))?.[1] : undefined);
}

/** Redraws the caller only when this one value changes, which keeps a table still during a drag. */
export const useValueAt = (path: string): unknown =>
  useMemo(() => computed(() => valueAt(scenario.value, path)), [path]).value;

const parseText = (text: string) => text || undefined;

/** Text that is not a whole list yet stays text, so that none of it is lost. */
function parseList(text: string, field: Field): unknown {
  const elements = splitList(text, field).map((parts) => parts.map(parseTyped));
  const whole = elements.every(
    (parts) => parts.length === (field.element?.fields?.length ?? 1) && parts.every((part) => typeof part === "number"),
  );
  return text.trim() === "" ? undefined : whole ? elements.map((parts) => elementOf(parts, field)) : text;
}

type Naming = Pick<TypedProps, "id" | "aria-label" | "aria-describedby">;

interface Props extends Naming {
  field: Field;
  path: string;
  /** Shown while the box is empty, in place of the field's default. */
  standIn?: string;
}

export function ValueInput({ field, path, standIn, ...naming }: Props) {
  const value = useValueAt(path);
  const fallback = useValueAt(path.replace(/^items\.\d+\.|^/, "defaults."));
  const fault = faultAt(path, field);
  const shared = { ...naming, title: fault, "aria-invalid": fault !== undefined, "data-path": path };
  const onChange = (next: unknown) => edit(path, next);
  if (field.type === "boolean") {
    return (
      <input
        type="checkbox"
        {...shared}
        checked={value === true}
        onChange={(event) => onChange(event.currentTarget.checked || undefined)}
      />
    );
  }
  if (field.type === "choice") {
    return (
      <select
        {...shared}
        value={asText(value ?? fallback ?? field.default)}
        onChange={(event) => onChange(event.currentTarget.value)}
      >
        {field.choices?.map((choice) => (
          <option value={choice.value}>{choice.label}</option>
        ))}
      </select>
    );
  }
  const placeholder = standIn ?? asText(fallback ?? field.default ?? (field.absent ? "–" : ""));
  if (field.type === "list") {
    const print = (list: unknown) => (Array.isArray(list) ? listText(list, field) : asText(list));
    const hint = field.element?.fields ? "quantity: price | …" : placeholder;
    return (
      <Typed
        {...shared}
        class="list"
        {...{ value, onChange, print }}
        placeholder={hint}
        parse={(text) => parseList(text, field)}
      />
    );
  }
  const numeric = isNumeric(field);
  return (
    <Typed
      {...shared}
      class={numeric ? "number" : "text"}
      {...{ value, onChange, placeholder }}
      parse={numeric ? undefined : parseText}
    />
  );
}

/** Chooses among the forms of an `either` or a `variant`. */
export function FormSelect({ field, path, forms, ...naming }: { field: Field; path: string; forms: Field[] } & Naming) {
  const value = useValueAt(path);
  const choose = (form: Field | undefined) => form && edit(path, switchForm(field, value, form));
  return (
    <select
      {...naming}
      value={forms.indexOf(formOf(field, value) as Field)}
      onChange={(event) => choose(forms[Number(event.currentTarget.value)])}
    >
      {forms.map((form, index) => (
        <option value={index}>{isNumeric(form) ? "One number" : form.label}</option>
      ))}
    </select>
  );
}
