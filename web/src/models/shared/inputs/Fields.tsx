// The inputs for any fields, built from the engine's table.

import {
  exampleOf,
  formOf,
  formsOf,
  hasKinds,
  isNumeric,
  isObject,
  join,
  type Field,
} from "../../../../../wasm/src/index.ts";
import { asText, lowered } from "../../../ui/format.ts";
import { Typed } from "../../../ui/Typed.tsx";
import { edit, scenario } from "../../../work/document.ts";
import { inputAt } from "../../../work/inputs.ts";
import type { ModelView } from "../../view.ts";
import { switchForm } from "./forms.ts";
import { NumberInput } from "./NumberInput.tsx";
import { PlainInput } from "./PlainInput.tsx";
import { faultAt, type Naming } from "./Row.tsx";
import { isShown } from "./shown.ts";
import { Targets } from "./Targets.tsx";

interface Showing {
  /** Every field, and not only those that are set or wanted. */
  all?: boolean;
  editors?: ModelView["inputs"]["editors"];
}

function Labels({ path }: { path: string }) {
  const labels = inputAt(scenario.value, path);
  return Object.entries(isObject(labels) ? labels : {}).map(([name, text]) => (
    <label class="input line" key={name}>
      <span class="clipped">{name}</span>
      <span class="value wide">
        <Typed text={asText(text)} onType={(next) => edit(path, { ...(labels as object), [name]: next })} />
      </span>
    </label>
  ));
}

export function FieldInputs({
  field,
  path,
  all,
  editors,
  ...naming
}: { field: Field; path: string } & Showing & Naming) {
  const Editor = editors?.[field.key];
  if (Editor) return <Editor path={path} field={field} />;
  if (field.type === "map") return <Labels path={path} />;
  const value = inputAt(scenario.value, path);
  const choices = formsOf(field);
  const form = formOf(field, value);
  const removable = field.type === "group" && !field.required && field.fields?.some(({ required }) => required);
  if (removable && value === undefined) {
    return (
      <button class="link adder" onClick={() => edit(path, exampleOf(field))}>
        + {field.label}
      </button>
    );
  }
  const forms = (choices.length > 1 || removable || naming.forms) && (
    <>
      {choices.length > 1 &&
        choices.map((choice) => (
          <button
            aria-pressed={choice === form}
            onClick={() => choice === form || edit(path, switchForm(field, value, choice))}
          >
            {isNumeric(choice) ? "One number" : choice.label}
          </button>
        ))}
      {removable && <button onClick={() => edit(path, undefined)}>Remove the {lowered(field.label)}</button>}
      {naming.forms}
    </>
  );
  if (!form) return <PlainInput path={path} field={{ ...field, type: "text" }} forms={forms} />;
  if (isNumeric(form)) return <NumberInput path={path} label={naming.label} forms={forms} />;
  if (form.type !== "group") return <PlainInput path={path} field={form} label={naming.label} forms={forms} />;
  const [first] = form.fields ?? [];
  const fault = faultAt(path, field);
  const kind = hasKinds(field) && `${first?.label}, ${lowered(form.label)}`;
  return (
    <>
      {!form.fields?.some(({ required }) => required) && <h3>{field.label}</h3>}
      <Members
        fields={form.fields ?? []}
        path={path}
        all={all}
        first={{ forms, label: kind && kind.length < 27 ? kind : undefined }}
      />
      {fault && <p class="fault">{fault}</p>}
    </>
  );
}

interface Props extends Showing {
  fields: Field[];
  path: string;
  /** Keys that show even when they are not set, in this order and before the rest. */
  wanted?: string[];
  targets?: ModelView["inputs"]["targets"];
  first?: Naming;
}

export function Members({ fields, path, wanted = [], targets = [], all, editors, first }: Props) {
  const isSet = ({ key }: Field) => inputAt(scenario.value, join(path, key)) !== undefined;
  // Every kind of target stands in the place of the first, which is wanted only while no other shows.
  const placeOf = (key = "") => (targets.includes(key) ? (targets[0] as string) : key);
  const rank = ({ key }: Field) => (wanted.includes(placeOf(key)) ? wanted.indexOf(placeOf(key)) : wanted.length);
  const isWanted = (key: string) =>
    wanted.includes(key) &&
    !(
      key === targets[0] && fields.some((one) => targets.includes(one.key) && isShown(join(path, one.key), isSet(one)))
    );
  const rows = fields
    .toSorted((a, b) => rank(a) - rank(b))
    .flatMap((member) => {
      if (member.insteadOf || member.type === "object") return [];
      // Two fields that stand in for each other share a row.
      const field = fields.find((other) => other.insteadOf === member.key && isSet(other) && !isSet(member)) ?? member;
      const needed = member.required || isWanted(member.key) || isSet(field);
      const shown = field.type === "group" ? needed : isShown(join(path, member.key), needed);
      return shown || all ? [{ key: member.key, field }] : [];
    });
  return (
    <>
      {rows.map(({ key, field }, at) => (
        <FieldInputs
          key={placeOf(rows[at - 1]?.key) === placeOf(key) ? key : placeOf(key)}
          forms={targets.includes(key) && <Targets path={join(path, key)} keys={targets} />}
          field={field}
          path={join(path, field.key)}
          all={all}
          editors={editors}
          {...(at === 0 && first)}
        />
      ))}
    </>
  );
}
