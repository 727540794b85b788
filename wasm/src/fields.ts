// Walking a model's table of fields beside a scenario.

import { isObject, join, valueAt, withValue } from "./paths.ts";
import type { Field, ModelDescription } from "./types/index.ts";

export const isNumeric = (field: Field): boolean => field.type === "number" || field.type === "integer";

export const rootField = (model: ModelDescription): Field => ({
  key: "",
  type: "group",
  label: model.title,
  help: "",
  required: true,
  fields: model.fields,
});

/** The alternatives of an `either` or a `variant`; any other field is its own only form. */
export const formsOf = (field: Field): Field[] =>
  field.type === "either"
    ? (field.fields ?? []).flatMap(formsOf)
    : field.type === "variant"
      ? (field.fields ?? [])
      : [field];

/** Whether the field's object forms are told apart by `kind`. */
export const hasKinds = (field: Field): boolean =>
  field.type === "variant" || (field.fields?.[1]?.type === "variant" && field.type === "either");

/** The form that a value has. */
export function formOf(field: Field, value: unknown): Field | undefined {
  const forms = formsOf(field);
  const isSecond = forms.at(-1)?.type === "list" ? Array.isArray : isObject;
  if (field.type === "either" && !isSecond(value)) return forms[0];
  return hasKinds(field) ? forms.find(({ key }) => key === valueAt(value, "kind")) : forms.at(-1);
}

/** The fields from the scenario's top down to `path`; nothing if there is no such field. */
export function fieldsAlong(model: ModelDescription, scenario: unknown, path: string): Field[] | undefined {
  const along: Field[] = [];
  let field: Field | undefined = rootField(model);
  let value = scenario;
  for (const key of path.split(".")) {
    const form: Field | undefined = formOf(field, value);
    field =
      form?.type === "list" ? (/^\d+$/.test(key) ? form.element : undefined) : form?.fields?.find((f) => f.key === key);
    if (!field) return undefined;
    along.push(field);
    value = valueAt(value, key);
  }
  return along;
}

/** A valid starting value: the required members, and a plausible number for each. */
export function exampleOf(field: Field, form = formsOf(field)[0] ?? field): unknown {
  if (form.type === "list") return form.element ? [exampleOf(form.element)] : [];
  if (form.type !== "group") return form.example ?? form.default ?? (isNumeric(form) ? 1 : "");
  const wanted = (form.fields ?? []).filter(
    (member) => member.required || (member.example !== undefined && formsOf(member).some(isNumeric)),
  );
  const members = wanted.map((member): [string, unknown] => [member.key, exampleOf(member)]);
  return Object.fromEntries(hasKinds(field) ? [["kind", form.key], ...members] : members);
}

/** The paths of the numbers that a scenario holds, in the table's order, from up to `mostItems` items. */
export function numberPaths(model: ModelDescription, scenario: unknown, mostItems: number): string[] {
  const visit = (field: Field, value: unknown, path: string): string[] => {
    if (typeof value === "number") return path === "version" ? [] : [path];
    const form = value === undefined ? undefined : formOf(field, value);
    const element = form?.element;
    if (element && Array.isArray(value) && !isNumeric(element)) {
      return value.slice(0, mostItems).flatMap((each, index) => visit(element, each, join(path, index)));
    }
    return (form?.fields ?? []).flatMap((member) => visit(member, valueAt(value, member.key), join(path, member.key)));
  };
  const paths = visit(rootField(model), scenario, "");
  return [...paths.filter((path) => !path.startsWith("items.")), ...paths.filter((path) => path.startsWith("items."))];
}

/** Like `withValue`; but a limit with a tolerance keeps it when its capacity is set, and a plain one gains it. */
export function withInput<Root>(scenario: Root, path: string, value: unknown): Root {
  const [, limit, part] = /^(limits\.\w+)(?:\.(capacity|tolerance))?$/.exec(path) ?? [];
  const held = limit === undefined ? undefined : valueAt(scenario, limit);
  if (limit && !part && isObject(held) && typeof value === "number")
    return withValue(scenario, `${limit}.capacity`, value);
  if (limit && part && typeof held === "number")
    return withValue(scenario, limit, { capacity: held, tolerance: 0, [part]: value });
  return withValue(scenario, path, value);
}
