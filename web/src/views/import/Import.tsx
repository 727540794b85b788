// Opening any files. Nothing changes in the user's work until they have been read whole and the user has agreed.

import { proxy } from "comlink";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Message } from "../../../../wasm/src/index.ts";
import type { FileSource } from "../../engine/file-service.ts";
import { useTask } from "../../engine/use-task.ts";
import { VIEWS } from "../../models/index.ts";
import { Busy } from "../../ui/controls.tsx";
import { closeDialog, Dialog, dialog } from "../../ui/Dialog.tsx";
import { counted, listed } from "../../ui/format.ts";
import { notify } from "../../ui/notices.ts";
import { modelNamed, openScenario, scenario } from "../../work/document.ts";
import { asScenario } from "../../work/work.ts";
import { addFiles, sources } from "./files.ts";
import { Preview } from "./Preview.tsx";
import "./import.css";

const PASTED = "Pasted cells";

function refuse(name: string, reason: string): void {
  closeDialog();
  notify("error", `${name} could not be opened, so your work is as it was. ${reason}`);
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

const namesOf = (all: FileSource[]) => (all.length > 3 ? counted(all.length, "file") : listed(all.map(({ name }) => name)));

function Import({ isReview }: { isReview: boolean }) {
  const [count, setCount] = useState<number>();
  const all = sources.value;
  const first = useMemo(() => all, []);
  const task = useTask(
    async (session, progress) => {
      // Where models suit equally well, the open one comes first.
      const models = VIEWS.map(({ name }) => modelNamed(name)).sort(
        (a, b) => Number(b.name === scenario.value.model) - Number(a.name === scenario.value.model),
      );
      return (await session.files).open(all, models, proxy(progress));
    },
    [all],
  );
  const opened = task.value;
  const isRefused = opened?.kind === "tables" && opened.readable.length === 0 && all === first;
  useEffect(() => {
    if (opened?.kind === "scenario") openScenarioFile(namesOf(all), opened.scenario, opened.notes);
    else if (isRefused) refuse(namesOf(all), [...new Set(opened.files.map(({ fault }) => fault))].join(" "));
  }, [opened]);
  return (
    <Dialog title={count ? `${counted(all.length, "file")}, ${counted(count, "item")}` : `Open ${namesOf(all)}`}>
      <Busy task={task} what="Opening" />
      {opened?.kind === "tables" && !isRefused && (
        <Preview opened={opened} isStale={task.busy || task.cancelled} maySkip={!isReview && all === first} onCount={setCount} />
      )}
    </Dialog>
  );
}

let previews = 0;
let shown: unknown;

function showPreview(isReview: boolean): void {
  dialog.value = shown = <Import key={previews++} isReview={isReview} />;
}

/** Shows how the newest files are read, even if they needed no preview. */
export const reviewImport = (): void => showPreview(true);

/** A scenario, or any number of tables. While the preview is open, they join the files that are in it. */
export function importFiles(given: Iterable<File> | null | undefined): void {
  const files = [...(given ?? [])];
  if (files.length === 0) return;
  const joins = dialog.value === shown && !files.some(({ name }) => /\.jsonc?$/i.test(name));
  addFiles(files, joins ? sources.value : []);
  if (!joins) showPreview(false);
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
    const inField = event.target instanceof HTMLInputElement || event.target instanceof HTMLTextAreaElement;
    if (!/[\r\n]/.test(text.trim()) || (inField && !text.includes("\t"))) return;
    event.preventDefault();
    const pastes = dialog.value === shown ? sources.value.filter(({ name }) => name.startsWith(PASTED)).length : 0;
    importFiles([new File([text], pastes ? `${PASTED} ${pastes + 1}` : PASTED)]);
  });
}
