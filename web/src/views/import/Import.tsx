// Opening any file. Nothing changes in the scenario until the files have been read whole and the user has agreed.

import { signal } from "@preact/signals";
import { proxy } from "comlink";
import { useEffect, useMemo, useState } from "preact/hooks";
import { checkSize, type Message, type ModelName } from "../../../../wasm/src/index.ts";
import type { Survey } from "../../../../wasm/src/tables/index.ts";
import type { FileSource } from "../../engine/file-service.ts";
import { useTask } from "../../engine/use-task.ts";
import { VIEWS } from "../../models/index.ts";
import { Busy, MessageList, Select, type Choices } from "../../ui/controls.tsx";
import { closeDialog, Dialog, dialog } from "../../ui/Dialog.tsx";
import { listed } from "../../ui/format.ts";
import { modelNamed, openScenario, scenario } from "../../work/document.ts";
import { notify } from "../../ui/notices.ts";
import { asScenario } from "../../work/work.ts";
import { FitSales } from "./FitSales.tsx";
import { PlanItems } from "./PlanItems.tsx";
import { lastRoutine, type Routine } from "./routine.ts";
import "./import.css";

const ENCODINGS: Choices = [
  ["", "Western (Windows-1252)"],
  ["windows-1250", "Central European"],
  ["windows-1251", "Cyrillic"],
  ["windows-1253", "Greek"],
  ["windows-1254", "Turkish"],
  ["macintosh", "Mac Roman"],
  ["shift_jis", "Japanese"],
  ["gbk", "Simplified Chinese"],
  ["big5", "Traditional Chinese"],
  ["euc-kr", "Korean"],
];

function Tables({ sources, survey, usual }: { sources: FileSource[]; survey: Survey; usual?: Routine }) {
  const [routine, setRoutine] = useState(usual);
  const [chosen, setUse] = useState<ModelName | "fit">();
  const use = chosen ?? routine?.model ?? (survey.list === undefined ? "fit" : (survey.models[0] ?? "fit"));
  const [swapped, setSwapped] = useState(false);
  const files = useMemo(() => {
    const [list, sales] = [
      sources[survey.list ?? 0],
      survey.list === undefined ? undefined : sources[survey.sales ?? -1],
    ];
    return swapped ? { list: sales, sales: list } : { list, sales };
  }, [sources, swapped]);
  const uses: Choices<ModelName | "fit"> = [
    ...VIEWS.map(({ name, title, textbook }) => [name, `${title} · ${textbook}`] as const),
    ...(sources.length === 1 ? [["fit", "Fit demand to these sales"] as const] : []),
  ];
  return (
    <>
      <div class="row">
        <Select label="What to do" value={use} choices={uses} onChange={setUse} />
        {sources.length > 1 && <button onClick={() => setSwapped(!swapped)}>Swap the list and the sales</button>}
      </div>
      {use === "fit" ? (
        <FitSales source={sources[0] as FileSource} />
      ) : (
        <PlanItems
          key={`${use} ${swapped} ${Boolean(routine)}`}
          files={files}
          model={modelNamed(use)}
          routine={use === routine?.model ? routine : undefined}
          onOtherFiles={() => setRoutine(undefined)}
        />
      )}
    </>
  );
}

function refuse(name: string, reason: string): void {
  closeDialog();
  notify("error", `${name} could not be opened, so your scenario is as it was. ${reason}`);
}

function openScenarioFile(name: string, content: unknown, notes: Message[]): void {
  try {
    openScenario(asScenario(content));
    closeDialog();
    for (const { level, text } of notes) notify(level, text);
  } catch (error) {
    refuse(name, (error as Error).message);
  }
}

const namesOf = (files: File[]) => listed(files.map(({ name }) => name));

function Import({ id, files, routine }: { id: number; files: File[]; routine?: Routine }) {
  const [encoding, setEncoding] = useState("");
  const task = useTask(
    async (session, progress) => {
      const sources = files.map((file, at) => ({ id: id + at, file, encoding: encoding || undefined }));
      // Where models suit equally well, the open one comes first.
      const models = VIEWS.map(({ name }) => modelNamed(name)).sort(
        (a, b) => Number(b.name === scenario.value.model) - Number(a.name === scenario.value.model),
      );
      return { sources, opened: await (await session.files).open(sources, models, proxy(progress)) };
    },
    [encoding],
  );
  const { sources, opened } = task.value ?? {};
  useEffect(() => {
    if (opened?.kind === "scenario") openScenarioFile(namesOf(files), opened.scenario, opened.notes);
    if (opened?.kind === "fault" && !encoding) refuse(namesOf(files), opened.text);
  }, [opened]);
  return (
    <Dialog title={`Open ${namesOf(files)}`} wide>
      <div class="stack import">
        <Busy task={task} what="Opening" />
        {(encoding || (opened?.kind === "tables" && opened.recoded)) && (
          <Select
            label="This file is not UTF-8. If its names look wrong, choose its language"
            value={encoding}
            choices={ENCODINGS}
            onChange={setEncoding}
          />
        )}
        {opened?.kind === "fault" && <MessageList messages={[{ level: "error", text: opened.text }]} />}
        {sources && opened?.kind === "tables" && <Tables sources={sources} survey={opened.survey} usual={routine} />}
      </div>
    </Dialog>
  );
}

let filesOpened = 0;

/** The newest files, so that a reading that needed no preview can still be looked into. */
export const lastFiles = signal<File[]>([]);

export function reviewImport(): void {
  const routine = lastRoutine();
  importFiles(lastFiles.value, routine && { ...routine, previewed: true });
}

/** A scenario, a table, or a list of items together with its sales. */
export function importFiles(given: Iterable<File> | null | undefined, routine = lastRoutine()): void {
  const files = [...(given ?? [])];
  if (files.length === 0) return;
  try {
    if (files.length > 2) throw new Error("Open one file, or a list of items together with one file of sales.");
    for (const { size } of files) checkSize(size);
    dialog.value = <Import key={filesOpened} id={filesOpened} files={files} routine={routine} />;
    lastFiles.value = files;
    filesOpened += files.length;
  } catch (error) {
    refuse(namesOf(files), (error as Error).message);
  }
}

/** Files may be dropped, and cells pasted, anywhere on the page. */
export function acceptDropsAndPastes(): void {
  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  addEventListener("drop", (event) => {
    if (event.dataTransfer?.files.length) event.preventDefault();
    importFiles(event.dataTransfer?.files);
  });
  addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const inField = event.target instanceof HTMLInputElement;
    if (!/[\r\n]/.test(text.trim()) || (inField && !text.includes("\t"))) return;
    event.preventDefault();
    importFiles([new File([text], "the pasted cells")]);
  });
}
