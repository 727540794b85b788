// A list of items, with or without its sales, on its way to a scenario.

import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import { isNumeric, rowsOf, type Columns, type ModelDescription, type Scenario } from "../../../../wasm/src/index.ts";
import { exampleText, inputsOf, rowField, type ScenarioRead, type Wanted } from "../../../../wasm/src/tables/index.ts";
import type { FileSource } from "../../engine/file-service.ts";
import { useTask } from "../../engine/use-task.ts";
import { Busy, Check, type Choices } from "../../ui/controls.tsx";
import { closeDialog } from "../../ui/Dialog.tsx";
import { counted } from "../../ui/format.ts";
import { notify } from "../../ui/notices.ts";
import { openScenario, scenario } from "../../work/document.ts";
import { HowRead, Problems, Questions } from "./Preview.tsx";
import { firstViewOf, keptName, likenessTo, sourceOf, type Routine } from "./routine.ts";
import { useChoices } from "./use-choices.ts";

// The files are read again once the typing has paused for this long.
const TYPING_PAUSE = 300;

const exampleFor = ({ field }: Wanted) => exampleText(field);

interface FieldProps {
  wanted: Wanted;
  count: number;
  text: string;
  isExample: boolean;
  onInput: (text: string) => void;
}

function WantedField({ wanted, count, text, isExample, onInput }: FieldProps) {
  const { field, lacking } = wanted;
  const scope =
    count === 1 || wanted.shared
      ? ""
      : lacking.length === count
        ? ", for all items"
        : `, where it is blank (${counted(lacking.length, "item")})`;
  return (
    <label class={text && !isExample ? "question control" : "question control open"}>
      {field.label}
      {scope}
      <span>
        {isExample && <span class="tag example">Example</span>}{" "}
        <input
          type="text"
          autocomplete="off"
          title={field.help}
          placeholder={`such as ${field.dimension === "duration" ? "1 week" : exampleFor(wanted)}`}
          value={text}
          onInput={(event) => onInput(event.currentTarget.value)}
        />
      </span>
    </label>
  );
}

interface Props {
  files: { list?: FileSource; sales?: FileSource };
  model: ModelDescription;
  routine?: Routine;
  /** Called when the files turn out not to be the routine's. */
  onOtherFiles: () => void;
}

/** With no preview, what the reader has to say comes as notices. */
function announce({ notes }: ScenarioRead): void {
  notify(
    "info",
    "The files were read as last time, with your defaults and limits. To see how: File, Check the last import.",
  );
  const warnings = notes.filter(({ level, code, asks }) => level === "warning" && !asks && !code.startsWith("sales-"));
  if (warnings.length > 0)
    notify(
      "warning",
      warnings
        .slice(0, 3)
        .map(({ text }) => text)
        .join(" "),
    );
}

export function PlanItems({ files, model, routine, onOtherFiles }: Props) {
  const [choices, choose] = useChoices(routine?.choices);
  const [typed, setTyped] = useState<Record<string, string>>({});
  const [settled, setSettled] = useState(typed);
  const [examples, setExamples] = useState(routine?.examples ?? []);
  const [keep, setKeep] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(typed), TYPING_PAUSE);
    return () => clearTimeout(timer);
  }, [typed]);
  const task = useTask(
    async (session) =>
      (await session.files).readScenario(files, model, { ...choices, settings: { ...choices.settings, ...settled } }),
    [files, choices, settled],
  );
  // A field stays on the screen once it is filled in, although it is then no longer wanted.
  const asked = useMemo(() => new Map<string, Wanted>(), []);
  const read = task.value;
  const canKeep = !routine && scenario.value.model === model.name && "items" in scenario.value;
  const accept = (from: ScenarioRead) => {
    const { items, ...rest } = from.scenario ?? {};
    const kept = Object.entries(keep && canKeep ? scenario.value : {}).filter(([key]) => key !== "defaults");
    const name = files.list?.file.name.replace(/\.\w+$/, "");
    const heading = Object.entries({
      ...routine?.heading,
      name: keptName(routine?.heading.name, name),
      units: routine && { ...routine.heading.units, ...(rest.units as object) },
    }).filter(([, value]) => value);
    const next = {
      name,
      ...Object.fromEntries(kept),
      ...rest,
      ...Object.fromEntries(heading),
      ...(items ? { items: rowsOf(items as Columns) } : {}),
    };
    openScenario(next as Scenario, { ...firstViewOf(from), ...routine?.view }, examples, sourceOf(from, choices));
    closeDialog();
  };
  // Only the first reading may go through unseen. After that, the user is at work in the preview.
  useLayoutEffect(() => {
    const likeness = read && routine && likenessTo(routine, read);
    if (likeness === "other") onOtherFiles();
    if (!read || likeness !== "same" || routine?.previewed) return;
    accept(read);
    if (routine?.outline) announce(read);
  }, [Boolean(read)]);
  if (!read) return <Busy task={task} what="Reading" />;
  for (const one of read.wanted) if (isNumeric(one.field)) asked.set(one.path, one);
  const wanted = [...asked.values()].filter(
    ({ path }) => path in typed || read.wanted.some((one) => one.path === path),
  );
  const unfilled = wanted.filter(({ path }) => !typed[path]);

  const type = (path: string, text: string) => {
    setTyped({ ...typed, [path]: text.trimStart() });
    setExamples(examples.filter((other) => other !== path));
  };
  const useExamples = () => {
    setTyped({ ...typed, ...Object.fromEntries(unfilled.map((one) => [one.path, exampleFor(one)])) });
    setExamples([...examples, ...unfilled.map(({ path }) => path)]);
  };
  const fields: Choices = [
    ["", "Not used"],
    ["label", "Label"],
    ["name", "The item's name"],
    ...inputsOf(rowField(model)).flatMap(({ path, field }) => (path === "name" ? [] : [[path, field.label] as const])),
  ];
  return (
    <>
      <Questions reading={read} choose={choose}>
        {wanted.map((one) => (
          <WantedField
            key={one.path}
            wanted={one}
            count={read.count}
            text={typed[one.path] ?? ""}
            isExample={examples.includes(one.path)}
            onInput={(text) => type(one.path, text)}
          />
        ))}
      </Questions>
      <Problems reading={read} asked={wanted.map(({ path }) => path)} />
      <HowRead reading={read} fields={fields} choose={choose} />
      <div class="row closing">
        <button
          class="primary"
          disabled={task.busy || typed !== settled || !read.scenario}
          onClick={() => accept(read)}
        >
          Import {counted(read.count, "item")}
        </button>
        {unfilled.length > 0 && <button onClick={useExamples}>Use example values for now</button>}
        {canKeep && <Check label="Keep the current limits and settings" checked={keep} onChange={setKeep} />}
        <Busy task={task} what="Reading" />
      </div>
    </>
  );
}
