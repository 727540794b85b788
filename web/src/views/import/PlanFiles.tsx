// Lists, sales and open orders, on their way to an order list or a scenario.

import { proxy } from "comlink";
import type { ComponentChildren } from "preact";
import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { ModelDescription } from "../../../../wasm/src/index.ts";
import { mergeChoices, type Choices, type Table } from "../../../../wasm/src/tables/index.ts";
import type { FileSource } from "../../engine/file-service.ts";
import type { PlanPreview, PlanRequest } from "../../engine/read-plan.ts";
import { useTask } from "../../engine/use-task.ts";
import { Busy, Check } from "../../ui/controls.tsx";
import { closeDialog } from "../../ui/Dialog.tsx";
import { pickFiles } from "../../ui/FilePicker.tsx";
import { counted, listed, lowered } from "../../ui/format.ts";
import { scenario } from "../../work/document.ts";
import { acceptOrderList, acceptScenario } from "./accept.ts";
import { lastFiles, serviceHolding, sources } from "./files.ts";
import { Layout } from "./Layout.tsx";
import { MissingValues, useMissingValues } from "./MissingValues.tsx";
import { OwnersTotals } from "./OwnersTotals.tsx";
import { isOpen } from "./Questions.tsx";
import type { Routine } from "./recipes.ts";
import type { Choose } from "./use-choices.ts";

interface Props {
  heading: ComponentChildren;
  files: FileSource[];
  model: ModelDescription;
  choices: Choices;
  choose: Choose;
  /** The open order list, if the files are to renew it. */
  held?: { tables: Table[]; choices: Choices };
  /** How files with these columns were read before. */
  routine?: Routine;
  isReady: boolean;
  maySkip: boolean;
  onCount: (items: number | undefined) => void;
}

let requests = 0;

const isLikeLastTime = ({ isComplete, misfits, questions, tables }: PlanPreview) =>
  isComplete &&
  misfits.length === 0 &&
  !questions.some(isOpen) &&
  tables.every(({ renews, kind }) => renews || kind === "unused");

/** The open scenario's values, as settings for the files that take the place of its items. */
function settingsOfScenario(): Record<string, string> {
  const shared = Object.entries(scenario.value).filter(([key]) => key === "defaults" || key === "limits");
  const time = scenario.value.units?.time;
  return {
    ...(time && { "units.time": time }),
    ...Object.fromEntries(shared.map(([key, value]) => [key, JSON.stringify(value)])),
  };
}

/** Says why the button beside it is off, since the reason may be out of view. */
function hintFor({ isComplete, wanted, questions }: PlanPreview): string {
  if (isComplete) return "These readings are kept for next time.";
  if (questions.some(({ taken }) => taken === undefined)) return "A question needs your answer first.";
  if (wanted.length > 0) return `Still needed: ${listed(wanted.map(({ field }) => lowered(field.label)))}.`;
  return "Change a reading, or correct the file and drop it here again.";
}

function NoStock() {
  return (
    <section class="questions open">
      <h3>No file says what is in stock</h3>
      <p>The list will count every item as sold out, until you add a stock list or type the counts into it.</p>
      <p>
        <button onClick={pickFiles}>Add a stock list</button>
      </p>
    </section>
  );
}

export function PlanFiles({ heading, files, model, choices, choose, held, routine, isReady, maySkip, onCount }: Props) {
  const values = useMissingValues(model.name, routine?.texts);
  const [accepting, setAccepting] = useState<"seen" | "unseen">();
  const [chosenKeep, setKeep] = useState<boolean>();
  const canKeep = scenario.value.model === model.name && "items" in scenario.value;
  const isSuccessor = canKeep && routine !== undefined && routine.name === scenario.value.name;
  const keeps = canKeep && (chosenKeep ?? isSuccessor);

  const request = useMemo((): PlanRequest => {
    const settings = { ...(keeps && isSuccessor && settingsOfScenario()), ...values.settings };
    return {
      serial: ++requests,
      model,
      choices: mergeChoices(held?.choices ?? routine?.choices, choices, { settings }),
      earlier: held ? { tables: held.tables } : { recipes: routine?.recipes },
    };
  }, [files, model, choices, held?.tables, routine, values.settings, keeps && isSuccessor]);
  const task = useTask(
    async (session, progress) => ({
      request,
      ...(await (await serviceHolding(session, files)).previewPlan(files, request, proxy(progress))),
    }),
    [request],
  );
  const read = task.value;
  const whole = useTask(accepting && (async (session) => (await serviceHolding(session, files)).plan(files, request)), [
    accepting,
  ]);

  useEffect(() => onCount(read?.count), [read]);
  // Only the first reading may go through unseen. After that, the user is at work in the preview.
  useLayoutEffect(() => {
    if (read && held && maySkip && isLikeLastTime(read)) setAccepting("unseen");
  }, [Boolean(read)]);
  useEffect(() => {
    if (!whole.value) return;
    lastFiles.value = sources.value;
    if (whole.value.isOrderList) void acceptOrderList(whole.value, Boolean(held), accepting === "unseen");
    else acceptScenario(whole.value, values.typed, keeps, isSuccessor);
    closeDialog();
  }, [whole.value]);

  const fields = values.fieldsFor(read?.request.model === model ? read.wanted : []);
  if (!read) return <Busy task={task} what="Reading" />;
  if (accepting === "unseen") return <Busy task={whole} what="Reading" />;
  const { count, isOrderList, totals, currency, notes } = read;
  const canAccept = isReady && read.isComplete && read.request === request && values.isSettled && !accepting;
  const action = held
    ? "Renew the order list"
    : isOrderList
      ? "Make the order list"
      : `Import ${count ? counted(count, "item") : "the items"}`;
  const closing = (
    <>
      <Busy task={accepting ? whole : task} what="Reading" />
      {canKeep && !isOrderList && (
        <Check label="Keep the current limits and settings" checked={keeps} onChange={setKeep} />
      )}
      <span class="help">{isReady ? hintFor(read) : "Not every file is open yet."}</span>
      <button class="primary large" disabled={!canAccept} onClick={() => setAccepting("seen")}>
        {action}
      </button>
    </>
  );
  return (
    <Layout
      {...{ heading, model, choices, choose, closing }}
      reading={read}
      isBehind={read.request !== request}
      fields={fields.map(({ path }) => path)}
      misfits={read.misfits}
    >
      {read.lacksStock && read.isComplete && <NoStock />}
      {(choices.today !== undefined || notes.some(({ code }) => code === "sales-old")) && (
        <label class="missing">
          <span>Today is</span>
          <input
            type="date"
            value={choices.today ?? read.today}
            onChange={(event) => choose(["today"], event.currentTarget.value || undefined)}
          />
        </label>
      )}
      <OwnersTotals {...{ totals, currency, notes }} />
      <MissingValues fields={fields} count={count} typed={values.typed} onChange={values.setTyped} />
    </Layout>
  );
}
