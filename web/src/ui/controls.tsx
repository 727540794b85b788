import type { ComponentChildren } from "preact";
import { useEffect, useId, useState } from "preact/hooks";
import { readNumber } from "../../../wasm/src/tables/index.ts";
import type { Message } from "../../../wasm/src/types/index.ts";
import type { TaskState } from "../engine/use-task.ts";

export type Choices<Value extends string = string> = readonly (readonly [Value, string])[];

export function Select<Value extends string>(props: {
  label: string;
  hideLabel?: boolean;
  value: Value;
  choices: Choices<Value>;
  onChange: (value: Value) => void;
}) {
  const id = useId();
  return (
    <span class="control">
      <label for={id} class={props.hideLabel ? "unseen" : ""}>
        {props.label}
      </label>
      <select id={id} value={props.value} onChange={(event) => props.onChange(event.currentTarget.value as Value)}>
        {props.choices.map(([value, label]) => (
          <option value={value}>{label}</option>
        ))}
      </select>
    </span>
  );
}

export function Check({
  label,
  checked,
  onChange,
}: {
  label: string;
  checked: boolean;
  onChange: (on: boolean) => void;
}) {
  return (
    <label class="control">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.currentTarget.checked)} />
      {label}
    </label>
  );
}

/** A number, or the text itself if it is not surely one; nothing if it is blank. */
export function parseTyped(text: string): number | string | undefined {
  const number = readNumber(text, { pointByDefault: true });
  return text.trim() === "" ? undefined : typeof number === "number" ? number : text;
}

export const asText = (value: unknown): string => (typeof value === "string" ? value : (JSON.stringify(value) ?? ""));

export interface TypedProps {
  value: unknown;
  onChange: (value: unknown) => void;
  parse?: (text: string) => unknown;
  print?: (value: unknown) => string;
  id?: string;
  class?: string;
  placeholder?: string;
  title?: string;
  "aria-label"?: string;
  "aria-invalid"?: boolean;
  "aria-describedby"?: string;
}

/** What is being typed stays as typed, such as "1." or "5%", for as long as it stands for the value. */
export function Typed({ value, onChange, parse = parseTyped, print = asText, ...attributes }: TypedProps) {
  const [draft, setDraft] = useState<{ text: string; before: unknown }>();
  const holds =
    draft &&
    (print(parse(draft.text)) === print(value) || (draft.before === value && typeof parse(draft.text) !== "number"));
  return (
    <input
      type="text"
      inputMode={parse === parseTyped ? "decimal" : "text"}
      autocomplete="off"
      spellcheck={false}
      {...attributes}
      value={holds ? draft.text : print(value)}
      onInput={({ currentTarget: { value: text } }) => {
        setDraft({ text, before: value });
        onChange(parse(text));
      }}
      onBlur={() => setDraft(undefined)}
    />
  );
}

/** For settings of the view, which simply keep their value until a number is typed. */
export function NumberBox({
  label,
  value,
  onChange,
}: {
  label: string;
  value: number;
  onChange: (value: number) => void;
}) {
  return (
    <label class="control">
      {label}
      <Typed class="number" value={value} onChange={(typed) => typeof typed === "number" && onChange(typed)} />
    </label>
  );
}

export function MessageList({ messages, most = 5 }: { messages: Pick<Message, "level" | "text">[]; most?: number }) {
  const lines = (some: typeof messages) => some.map(({ level, text }) => <p class={`message ${level}`}>{text}</p>);
  return (
    <>
      {lines(messages.slice(0, most))}
      {messages.length > most && (
        <details>
          <summary>{messages.length - most} more</summary>
          {lines(messages.slice(most))}
        </details>
      )}
    </>
  );
}

/** Shows only once the work has lasted long enough to notice. */
export function Busy({ task, what }: { task: Omit<TaskState<unknown>, "value">; what: string }) {
  const [slow, setSlow] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setSlow(task.busy), task.busy ? 400 : 0);
    return () => clearTimeout(timer);
  }, [task.busy]);
  if (task.cancelled) {
    return (
      <p class="row">
        Stopped. <button onClick={task.retry}>Start again</button>
      </p>
    );
  }
  return task.busy && slow ? (
    <p class="row">
      {what} <progress aria-label={what} value={task.progress} /> <button onClick={task.cancel}>Cancel</button>
    </p>
  ) : null;
}

export function Menu({ label, children }: { label: string; children: ComponentChildren }) {
  const close = (menu: HTMLDetailsElement) => (menu.open = false);
  return (
    <details
      class="menu"
      onClick={({ target, currentTarget }) => (target as Element).closest("button, a") && close(currentTarget)}
      onFocusOut={({ relatedTarget, currentTarget }) =>
        relatedTarget && !currentTarget.contains(relatedTarget as Node) && close(currentTarget)
      }
      onKeyDown={({ key, currentTarget }) =>
        key === "Escape" && !close(currentTarget) && currentTarget.querySelector("summary")?.focus()
      }
    >
      <summary>{label}</summary>
      <div>{children}</div>
    </details>
  );
}
