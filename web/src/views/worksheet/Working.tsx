import { signal } from "@preact/signals";
import { useMemo, useRef, useState } from "preact/hooks";
import type { CurveData, ModelName } from "../../../../wasm/src/index.ts";
import { useDrawn } from "../../models/shared/use-drawn.tsx";
import { asLatex, asText } from "../../models/shared/working/documents.ts";
import { workedOut } from "../../models/shared/working/for-context.ts";
import type { Worked } from "../../models/shared/working/worked.ts";
import type { Context, Drawn } from "../../models/view.ts";
import { InlineSelect } from "../../ui/controls.tsx";
import { Menu } from "../../ui/Menu.tsx";
import { notify } from "../../ui/notices.ts";
import { withRedraw } from "../../ui/redraw.ts";
import { narrow } from "../../ui/screen.ts";
import { view } from "../../work/document.ts";
import { WrittenWorking } from "./WrittenWorking.tsx";

type Fetched = CurveData<"eoq", "steps"> & { context: Context };

const chosenMethods = signal<Partial<Record<ModelName, string>>>({});

/** The name of the method on show. It is printed too. */
export const chosenMethod = (model: ModelName) => chosenMethods.value[model] ?? "best";

/** Every model's curve has the same form, which the type of `Drawn` cannot say. */
const stepsBy = (method: string) =>
  ({ curve: "steps", method, draw: (data: object, context: Context) => ({ ...data, context }) }) as unknown as Drawn<
    ModelName,
    Fetched
  >;

/** Under the pictures, the working is brief until it is opened in full. */
const inFull = signal(false);

async function copy(text: string, what: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notify("info", `The working is copied as ${what}.`);
  } catch {
    notify("warning", "The browser would not copy the working. Print it, or select it and copy it yourself.");
  }
}

const CopyMenu = ({ worked }: { worked: Worked }) => (
  <Menu label="Copy" name="Copy the working" class="link">
    <button onClick={() => void copy(asText(worked), "text")}>Copy as text</button>
    <button onClick={() => void copy(asLatex(worked), "LaTeX")}>Copy as LaTeX</button>
  </Menu>
);

/** With `stepwise`, the steps stay closed until they are asked for, one at a time. */
export function Working({ context, stepwise = false }: { context: Context; stepwise?: boolean }) {
  const { model } = context.scenario;
  const wanted = chosenMethod(model);
  const source = useMemo(() => stepsBy(wanted), [wanted]);
  const { made, status } = useDrawn(source, context);
  const [opened, setOpened] = useState(0);
  const method = made?.methods[0];
  const worked = useMemo(() => made && method && workedOut(method, made.context), [made, method, view.value.timeUnits]);
  const closed = stepwise && opened < (worked?.steps.length ?? 0);
  const besidePictures = !stepwise && !narrow.value;
  const brief = besidePictures && !inFull.value;
  const holder = useRef<HTMLDivElement>(null);
  const toggle = () => {
    withRedraw(() => (inFull.value = brief));
    holder.current?.scrollIntoView({ block: brief ? "start" : "nearest" });
  };
  return (
    <div ref={holder} class={brief ? "working brief" : "working"} role="group" aria-label="The working">
      {status}
      {made && method && worked && (
        <>
          <div class="tools">
            {made.choices.length > 1 ? (
              <InlineSelect
                label="Method of working"
                value={method.name}
                choices={made.choices.map(({ name, label }) => [name, label])}
                onChange={(name) => (chosenMethods.value = { ...chosenMethods.value, [model]: name })}
              >
                Working: {method.label}
              </InlineSelect>
            ) : (
              <span>Working</span>
            )}
            {besidePictures && (
              <button class="link" onClick={toggle}>
                {brief ? `Show all ${worked.steps.length} steps` : "Show less"}
              </button>
            )}
            {!closed && <CopyMenu worked={worked} />}
          </div>
          <div class="sheet" tabIndex={0} role="group" aria-label="Steps">
            <WrittenWorking worked={worked} shown={closed ? opened : undefined} />
          </div>
          {closed && (
            <p class="row">
              <button onClick={() => setOpened(opened + 1)}>{opened ? "Next step" : "Show the first step"}</button>
              <button class="link" onClick={() => setOpened(Infinity)}>
                Show all
              </button>
            </p>
          )}
        </>
      )}
    </div>
  );
}
