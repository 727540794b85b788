// The preview's frame, for a plan and for a fit: the tables on one side, and what needs the user on the other.

import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import type { ModelDescription } from "../../../../wasm/src/index.ts";
import type { Choices, Note, Reading } from "../../../../wasm/src/tables/index.ts";
import { MessageList } from "../../ui/controls.tsx";
import { counted } from "../../ui/format.ts";
import { Questions, useAsked } from "./Questions.tsx";
import { Settled, TableCard } from "./TableCard.tsx";
import { withAnswers, type Choose } from "./use-choices.ts";

/** These are shown beside the file, or beside the totals. */
const SHOWN_ELSEWHERE = ["encoding", "implausible", "misfit"];

interface Props {
  heading: ComponentChildren;
  reading: Reading;
  choices: Choices;
  /** The reading does not have the newest of the choices yet. */
  isBehind: boolean;
  model?: ModelDescription;
  choose: Choose;
  /** The settings that have a field on the screen, which stands for the error that they are missing. */
  fields?: string[];
  /** Why the files are not like last time's. */
  misfits?: string[];
  children: ComponentChildren;
  /** The buttons that end the preview. */
  closing?: ComponentChildren;
}

export function Layout({
  heading,
  reading,
  choices,
  isBehind,
  model,
  choose,
  fields = [],
  misfits = [],
  children,
  closing,
}: Props) {
  const shown = isBehind ? withAnswers(reading, choices) : reading;
  const { tables, notes } = shown;
  const warningList = useRef<HTMLElement>(null);
  const [asked, settled] = useAsked(shown, choices);
  const hasControl = ({ asks, level }: Note) =>
    asks &&
    (fields.includes(asks.at(-1) ?? "") ||
      (level === "warning" && asked.some(({ choice }) => String(choice) === String(asks))));
  const said = notes.filter((note) => !SHOWN_ELSEWHERE.includes(note.code) && !hasControl(note));
  const [errors = [], warnings = [], remarks = []] = ["error", "warning", "info"].map((wanted) =>
    said.filter(({ level }) => level === wanted),
  );
  const general = settled.filter(({ table }) => tables.every(({ id }) => id !== table));
  return (
    <div class="preview">
      {heading}
      <div class="stack tight attention" aria-live="polite">
        {misfits.length > 0 && (
          <section class="questions open">
            <h3>Not like last time</h3>
            {misfits.map((reason) => (
              <p>{reason}</p>
            ))}
          </section>
        )}
        <MessageList messages={errors} most={3} />
        <Questions questions={asked} namesTables={tables.length > 1} choose={choose} />
      </div>
      <div class="stack tables">
        {tables.map((table) => (
          <TableCard
            key={table.id}
            {...{ table, model, choose }}
            settled={settled.filter((one) => one.table === table.id)}
          />
        ))}
        {warnings.length > 0 && (
          <section ref={warningList} class="stack tight">
            <h3>Worth a look</h3>
            <MessageList messages={warnings} />
          </section>
        )}
        {general.length > 0 && <Settled questions={general} choose={choose} />}
        {remarks.length > 0 && (
          <details>
            <summary>{counted(remarks.length, "note")} on how the files were read</summary>
            <ul class="help">
              {remarks.map(({ text }) => (
                <li>{text}</li>
              ))}
            </ul>
          </details>
        )}
      </div>
      <div class="stack outcome">{children}</div>
      {closing && (
        <div class="row closing">
          {warnings.length > 0 && (
            <button class="link caution" onClick={() => warningList.current?.scrollIntoView({ block: "center" })}>
              {counted(warnings.length, "warning")}
            </button>
          )}
          {closing}
        </div>
      )}
    </div>
  );
}
