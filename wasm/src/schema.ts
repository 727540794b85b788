// The scenario format as a JSON Schema. Rules between fields are the engine's alone.

import { formsOf, hasKinds, rootField } from "./fields.ts";
import type { Field, ModelDescription } from "./types/index.ts";

function groupSchema({ fields = [] }: Field, fixed: Record<string, object> = {}): object {
  return {
    type: "object",
    properties: { ...Object.fromEntries(fields.map((member) => [member.key, schemaOf(member)])), ...fixed },
    required: [...new Set([...Object.keys(fixed), ...fields.filter(({ required }) => required).map(({ key }) => key)])],
    additionalProperties: false,
  };
}

function shapeOf(field: Field): object {
  const { type, minimum, exclusiveMinimum, maximum, exclusiveMaximum, minItems, maxItems, element } = field;
  if (type === "either" || type === "variant") {
    const tagged = (form: Field) => hasKinds(field) && form.type === "group";
    return {
      oneOf: formsOf(field).map((form) =>
        tagged(form) ? groupSchema(form, { kind: { const: form.key } }) : shapeOf(form),
      ),
    };
  }
  if (type === "group") return groupSchema(field);
  if (type === "choice") return { enum: field.choices?.map(({ value }) => value) };
  if (type === "map" && element) return { type: "object", additionalProperties: shapeOf(element) };
  if (element) return { type: "array", items: shapeOf(element), minItems, maxItems };
  return { type: type === "text" ? "string" : type, minimum, exclusiveMinimum, maximum, exclusiveMaximum };
}

const schemaOf = (field: Field): object => ({
  title: field.label,
  description: field.help,
  default: field.default,
  ...shapeOf(field),
});

/** With `defaults` or `groups`, an item may lack any field that they can hold. */
function modelSchema(model: ModelDescription): object {
  const name = { model: { const: model.name } };
  const whole = groupSchema(rootField(model), name);
  const [items, defaults] = ["items", "defaults"].map((key) => model.fields.find((field) => field.key === key));
  if (!items?.element || !defaults) return whole;
  const named = items.element.fields?.filter(({ key }) => key === "name") ?? [];
  const partial = { ...items, element: { ...defaults, fields: [...named, ...(defaults.fields ?? [])] } };
  const fields = model.fields.map((field) => (field === items ? partial : field));
  return {
    if: { anyOf: ["defaults", "groups"].map((key) => ({ type: "object", required: [key] })) },
    then: groupSchema({ ...rootField(model), fields }, name),
    else: whole,
  };
}

export const scenarioSchema = (models: ModelDescription[]): object => ({
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "Lotwise scenario",
  oneOf: models.map(modelSchema),
});
