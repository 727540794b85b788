import type { Field } from "../../../../wasm/src/index.ts";
import { modelNamed } from "../../work/document.ts";
import type { Context } from "../view.ts";

/** The result's field at `path`, if it is a length of time, which people say as "1.5 days" and not as 0.2143. */
export function spanAt({ scenario }: Context, path: string): Field | undefined {
  let field: Partial<Field> | undefined = { fields: modelNamed(scenario.model).result };
  for (const key of path.split(".")) field = field?.element ?? field?.fields?.find((one) => one.key === key);
  return field?.unit === "{time}" ? (field as Field) : undefined;
}
