// Values that the model needs and no file gives. Each is typed once, for all the items that lack it.

import { useEffect, useMemo, useState } from "preact/hooks";
import { isNumeric } from "../../../../wasm/src/index.ts";
import { exampleText, type Wanted } from "../../../../wasm/src/tables/index.ts";
import { counted } from "../../ui/format.ts";

/** The files are read again once the typing has paused for this long. */
const TYPING_PAUSE = 300;

export interface TypedValues {
  /** By their paths among the settings. */
  texts: Record<string, string>;
  /** The paths whose texts are only examples. */
  examples: string[];
}

const NONE_TYPED: TypedValues = { texts: {}, examples: [] };

/** `lastTime` has what was typed for earlier files like these. It is offered for each value that is wanted again. */
export function useMissingValues(model: string, lastTime: Record<string, string> = {}) {
  const [typed, setTyped] = useState(NONE_TYPED);
  const [paused, setPaused] = useState(typed);
  const seen = useMemo(() => new Map<string, Wanted>(), [model]);
  useEffect(() => {
    const timer = setTimeout(() => setPaused(typed), TYPING_PAUSE);
    return () => clearTimeout(timer);
  }, [typed]);
  useEffect(() => setTyped(NONE_TYPED), [model]);
  useEffect(() => {
    const offered = Object.entries(lastTime).filter(([path]) => seen.has(path) && !(path in typed.texts));
    if (offered.length > 0) setTyped({ ...typed, texts: { ...Object.fromEntries(offered), ...typed.texts } });
  });
  // What was typed for another model does not apply to this one.
  const settings = useMemo(
    () => Object.fromEntries(Object.entries(paused.texts).filter(([path, text]) => text && seen.has(path))),
    [paused, seen],
  );
  /** A field stays on the screen once it is filled in, although it is then no longer wanted. */
  const fieldsFor = (wanted: Wanted[]) => {
    for (const one of wanted) if (isNumeric(one.field)) seen.set(one.path, one);
    return [...seen.values()].filter(({ path }) => path in typed.texts || wanted.some((one) => one.path === path));
  };
  return { typed, setTyped, settings, isSettled: typed === paused, fieldsFor };
}

function scopeOf({ lacking, shared }: Wanted, count: number): string {
  if (count === 1 || shared) return "";
  return lacking.length === count ? ", for all items" : `, where it is blank (${counted(lacking.length, "item")})`;
}

interface Props {
  fields: Wanted[];
  /** Of items. */
  count: number;
  typed: TypedValues;
  onChange: (next: TypedValues) => void;
}

export function MissingValues({ fields, count, typed: { texts, examples }, onChange }: Props) {
  if (fields.length === 0) return null;
  const unfilled = fields.filter(({ path }) => !texts[path]);
  const type = (path: string, text: string) =>
    onChange({ texts: { ...texts, [path]: text.trimStart() }, examples: examples.filter((other) => other !== path) });
  const fillWithExamples = () =>
    onChange({
      texts: { ...texts, ...Object.fromEntries(unfilled.map(({ path, field }) => [path, exampleText(field)])) },
      examples: [...examples, ...unfilled.map(({ path }) => path)],
    });
  return (
    <section class="stack tight">
      <h3>Not in the files</h3>
      {fields.map((wanted) => {
        const { path, field } = wanted;
        return (
          <label key={path} class={texts[path] ? "missing" : "missing open"} title={field.help}>
            <span>
              {field.label}
              {scopeOf(wanted, count)}
            </span>
            {examples.includes(path) && <span class="tag example">Example</span>}
            <input
              type="text"
              autocomplete="off"
              placeholder={`such as ${field.dimension === "duration" ? "1 week" : exampleText(field)}`}
              value={texts[path] ?? ""}
              onInput={(event) => type(path, event.currentTarget.value)}
            />
          </label>
        );
      })}
      {unfilled.length > 0 && (
        <p>
          <button class="link" onClick={fillWithExamples}>
            Use example values for now
          </button>
        </p>
      )}
    </section>
  );
}
