// The frame of every input: its name, which opens its help and options, its control, and its fault.

import type { ComponentChildren } from "preact";
import type { Field } from "../../../../../wasm/src/index.ts";
import { Icon } from "../../../ui/Icon.tsx";
import { Menu } from "../../../ui/Menu.tsx";
import { scenario } from "../../../work/document.ts";
import { defaultFor, isInherited } from "../../../work/inputs.ts";
import { faults } from "../../../work/solution.ts";
import { isExample } from "./examples.ts";

export interface Naming {
  /** In place of the field's. */
  label?: string;
  /** Other forms that the input may take, as buttons. */
  forms?: ComponentChildren;
}

interface Props extends Naming {
  path: string;
  field: Field;
  options?: ComponentChildren;
  /** In place of the engine's words. */
  fault?: string;
  /** How the typing was read, where it could be read in two ways. */
  note?: string;
  slider?: ComponentChildren;
  children: ComponentChildren;
}

/** Why the value at `path` is refused; for a list, also anything within it. */
export function faultAt(path: string, field: Field): string | undefined {
  const all = faults.value;
  const text =
    all.get(path) ?? (field.type === "list" ? [...all].find(([at]) => at.startsWith(`${path}.`))?.[1] : undefined);
  // Beside the field, there is no need to name the item.
  return text?.replace(/^Item [\d,]+(, ".*?")?: (.)/s, (_, __, first: string) => first.toUpperCase());
}

export const faultProps = (path: string, field: Field) => {
  const invalid = faultAt(path, field) !== undefined;
  return { "data-path": path, "aria-invalid": invalid, "aria-describedby": invalid ? `fault-${path}` : undefined };
};

function Tag({ path }: { path: string }) {
  const inherited = isInherited(scenario.value, path);
  if (isExample(inherited ? defaultFor(path) : path))
    return (
      <span class="room">
        <span class="tag example">example</span>
      </span>
    );
  return inherited ? <span class="tag">for all</span> : null;
}

export function Row({
  path,
  field,
  label = field.label,
  forms,
  options,
  note,
  slider,
  children,
  fault = faultAt(path, field),
}: Props) {
  const face = (
    <>
      <span class="clipped">{label}</span>
      {forms && <Icon name="down" />}
      {field.symbol && field.symbol.length < 3 && <var>{field.symbol}</var>}
    </>
  );
  return (
    <div class="input">
      <div class="line">
        <Menu label={face} name={`${label}: help and options`} class="name">
          <p class="help">
            {field.help} {field.absent && `If empty: ${field.absent}.`}
          </p>
          {forms}
          {options}
        </Menu>
        <Tag path={path} />
        {children}
      </div>
      {slider}
      {note && (
        <p class="caution" role="status">
          {note}
        </p>
      )}
      {fault && (
        <p id={`fault-${path}`} class="fault">
          {fault}
        </p>
      )}
    </div>
  );
}
