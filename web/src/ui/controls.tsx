import type { ComponentChildren } from "preact";
import { useEffect, useId, useState } from "preact/hooks";
import { readNumber } from "../../../wasm/src/tables/index.ts";
import { ungrouped } from "./format.ts";
import { Icon } from "./Icon.tsx";
import type { Notice } from "./notices.ts";
import { Typed } from "./Typed.tsx";

export type Choices<Value extends string = string> = readonly (readonly [Value, string])[];

interface ChoiceProps<Value extends string> {
  label: string;
  value: Value;
  choices: Choices<Value>;
  onChange: (value: Value) => void;
}

const options = (choices: Choices) => choices.map(([value, label]) => <option value={value}>{label}</option>);

export function Select<Value extends string>(props: ChoiceProps<Value> & { hideLabel?: boolean }) {
  const id = useId();
  return (
    <span class="control">
      <label for={id} class={props.hideLabel ? "unseen" : ""}>
        {props.label}
      </label>
      <select id={id} value={props.value} onChange={(event) => props.onChange(event.currentTarget.value as Value)}>
        {options(props.choices)}
      </select>
    </span>
  );
}

/** Words in a line of text that open a choice. */
export function InlineSelect<Value extends string>(props: ChoiceProps<Value> & { children?: ComponentChildren }) {
  const { label, value, choices, onChange, children } = props;
  return (
    <span class="inline-select">
      <span>{children ?? choices.find(([known]) => known === value)?.[1]}</span>
      <Icon name="down" />
      <select aria-label={label} value={value} onChange={(event) => onChange(event.currentTarget.value as Value)}>
        {options(choices)}
      </select>
    </span>
  );
}

export function Segments<Value extends string>({ label, value, choices, onChange }: ChoiceProps<Value>) {
  return (
    <div class="segments" role="group" aria-label={label}>
      {choices.map(([choice, text]) => (
        <button aria-pressed={choice === value} onClick={() => onChange(choice)}>
          {text}
        </button>
      ))}
    </div>
  );
}

export function Check(props: { label: string; checked: boolean; onChange: (on: boolean) => void }) {
  return (
    <label class="control">
      <input
        type="checkbox"
        checked={props.checked}
        onChange={(event) => props.onChange(event.currentTarget.checked)}
      />
      {props.label}
    </label>
  );
}

/** A number, or the text itself if it is not surely one; nothing if it is blank. */
export function parseNumber(text: string): number | string | undefined {
  const number = readNumber(ungrouped(text), { pointByDefault: true });
  return text.trim() === "" ? undefined : typeof number === "number" ? number : text;
}

/** The same for an amount, which a percent is not. */
export const parseTyped = (text: string) => (text.includes("%") ? text : parseNumber(text));

/** For settings of the view, which simply keep their value until a number is typed. */
export function NumberBox(props: { label: string; value: number; onChange: (value: number) => void }) {
  const type = (text: string) => {
    const typed = parseTyped(text);
    if (typeof typed === "number") props.onChange(typed);
  };
  return (
    <label class="control">
      {props.label}
      <Typed class="number" text={String(props.value)} onType={type} />
    </label>
  );
}

export function MessageList({ messages, most = 5 }: { messages: Notice[]; most?: number }) {
  const lines = (some: Notice[]) => some.map(({ level, text }) => <p class={`message ${level}`}>{text}</p>);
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

export interface Effort {
  busy: boolean;
  /** The share done, where the work reports it. */
  progress?: number;
  cancelled: boolean;
  cancel: () => void;
  retry: () => void;
}

/** Shows only once the work has lasted long enough to notice. */
export function Busy({ task, what }: { task: Effort; what: string }) {
  const [slow, setSlow] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setSlow(task.busy), task.busy ? 400 : 0);
    return () => clearTimeout(timer);
  }, [task.busy]);
  if (task.cancelled) {
    return (
      <p class="row busy">
        Stopped. <button onClick={task.retry}>Start again</button>
      </p>
    );
  }
  return task.busy && slow ? (
    <p class="row busy">
      {what} <progress aria-label={what} value={task.progress} /> <button onClick={task.cancel}>Cancel</button>
    </p>
  ) : null;
}
