import { signal } from "@preact/signals";
import { useEffect, useRef, useState } from "preact/hooks";

// Text that does not read yet, such as "2 wee", is passed on only once the typing stops.
const PAUSE = 1000;

/** A box holds text that has not been passed on yet, so the page is behind what the user sees there. */
export const halfTyped = signal(false);

export type Finished = false | "paused" | "left";

export interface TypedProps {
  /** The value, in writing. */
  text: string;
  /** Returns false to wait for more. It is then called again when the typing pauses, and when the box is left. */
  onType: (text: string, finished: Finished) => boolean | void;
  /** The box is as wide as its text. */
  snug?: boolean;
  class?: string;
  placeholder?: string;
  "aria-label"?: string;
  "aria-invalid"?: boolean;
  "aria-describedby"?: string;
  "data-path"?: string;
}

/** What is being typed stays as typed, until the box is left or something else changes the value. */
export function Typed({ text, onType, snug, ...attributes }: TypedProps) {
  const [draft, setDraft] = useState<string>();
  const waiting = useRef<{ timer: number; finish: () => void }>(undefined);
  const entering = useRef(false);
  const justTyped = useRef(false);
  const settle = () => {
    const { timer, finish } = waiting.current ?? {};
    if (waiting.current) halfTyped.value = false;
    waiting.current = undefined;
    clearTimeout(timer);
    return finish;
  };
  const leave = () => {
    settle()?.();
    setDraft(undefined);
  };
  useEffect(() => () => void settle(), []);
  const shown = draft ?? text;
  const box = (
    <input
      type="text"
      autocomplete="off"
      autocapitalize="off"
      spellcheck={false}
      size={snug ? 1 : undefined}
      {...attributes}
      value={shown}
      onFocus={({ currentTarget }) => currentTarget.select()}
      // The press that enters the box would put a caret in it, where typing should replace the value.
      // So would the first press on a short value that was just typed. A further press does place the caret.
      onPointerDown={({ currentTarget }) => {
        entering.current = document.activeElement !== currentTarget || justTyped.current;
        justTyped.current = false;
      }}
      onClick={({ currentTarget }) => entering.current && currentTarget.select()}
      onInput={({ currentTarget: { value } }) => {
        settle();
        setDraft(value);
        justTyped.current = Boolean(snug);
        if (onType(value, false) !== false) return;
        halfTyped.value = true;
        waiting.current = {
          timer: window.setTimeout(() => onType(value, "paused") === false || settle(), PAUSE),
          finish: () => onType(value, "left"),
        };
      }}
      onKeyDown={({ key, ctrlKey, metaKey }) =>
        (key === "Enter" || ((ctrlKey || metaKey) && /^[zy]$/i.test(key))) && leave()
      }
      onBlur={leave}
    />
  );
  return snug ? (
    <span class="snug" data-text={shown || attributes.placeholder}>
      {box}
    </span>
  ) : (
    box
  );
}
