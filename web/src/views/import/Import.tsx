// Opening any files. Nothing changes in the user's work until they have been read whole and the user has agreed.

import { proxy } from "comlink";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Message } from "../../../../wasm/src/index.ts";
import type { Table } from "../../../../wasm/src/tables/index.ts";
import type { FileSource } from "../../engine/file-service.ts";
import { useTask } from "../../engine/use-task.ts";
import { VIEWS } from "../../models/index.ts";
import { Busy } from "../../ui/controls.tsx";
import { closeDialog, Dialog, dialog } from "../../ui/Dialog.tsx";
import { pickFiles } from "../../ui/FilePicker.tsx";
import { counted, listed } from "../../ui/format.ts";
import { notify } from "../../ui/notices.ts";
import { modelNamed, openScenario, scenario } from "../../work/document.ts";
import { heldFiles, openBookFile } from "../../work/orders/intake.ts";
import { asScenario } from "../../work/work.ts";
import { addFiles, lastFiles, serviceHolding, sources } from "./files.ts";
import { Preview } from "./Preview.tsx";
import { keptRoutines } from "./recipes.ts";
import "./import.css";

export { lastFiles };

const PASTED = "Pasted cells";

function refuse(name: string, reason: string): void {
  closeDialog();
  notify("error", `${name} could not be opened, so your work is as it was. ${reason}`);
}

function openScenarioFile(name: string, content: unknown, notes: Message[]): void {
  try {
    if (!openBookFile(content)) openScenario(asScenario(content));
    closeDialog();
    for (const { level, text } of notes) notify(level, text);
  } catch (error) {
    refuse(name, (error as Error).message);
  }
}

const namesOf = (all: FileSource[]) =>
  all.length > 3 ? counted(all.length, "file") : listed(all.map(({ name }) => name));

const codesIn = ({ items, sales }: Table): string[] =>
  sales?.series.map(({ name }) => name) ??
  ([items?.columns.name].flat() as unknown[]).filter((name) => typeof name === "string");

function Import({ isReview }: { isReview: boolean }) {
  const [count, setCount] = useState<number>();
  const all = sources.value;
  const [first, routines] = useMemo(() => [all, keptRoutines()] as const, []);
  const held = heldFiles();
  const task = useTask(
    async (session, progress) => {
      // Where models suit equally well, the open one comes first.
      const models = VIEWS.map(({ name }) => modelNamed(name)).sort(
        (a, b) => Number(b.name === scenario.value.model) - Number(a.name === scenario.value.model),
      );
      const recipes = [held?.tables.map(({ recipe }) => recipe) ?? [], ...routines.map((routine) => routine.recipes)];
      const codes = held?.tables.flatMap(codesIn) ?? [];
      return (await serviceHolding(session, all)).open(all, models, { recipes, codes }, proxy(progress));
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
        <Preview
          opened={opened}
          held={held}
          followsHeld={Boolean(opened.follows[0])}
          routine={routines.find((_, at) => opened.follows[at + 1])}
          isStale={task.busy || task.cancelled}
          maySkip={!isReview && all === first}
          onCount={setCount}
        />
      )}
    </Dialog>
  );
}

let previews = 0;
let shown: unknown;
let reviewsNext = false;

function showPreview(isReview: boolean): void {
  dialog.value = shown = <Import key={previews++} isReview={isReview} />;
  reviewsNext = false;
}

/** Shows how the newest files are read, even if they need no preview. After a reload, they are asked for again. */
export function reviewImport(): void {
  sources.value = lastFiles.value;
  reviewsNext = true;
  if (sources.value.length > 0) showPreview(true);
  else pickFiles();
}

/** A scenario, or any number of tables. While the preview is open, they join the files that are in it. */
export function importFiles(given: Iterable<File> | null | undefined): void {
  const files = [...(given ?? [])];
  if (files.length === 0) return;
  const joins = dialog.value === shown && !files.some(({ name }) => /\.jsonc?$/i.test(name));
  addFiles(files, joins ? sources.value : []);
  if (!joins) showPreview(reviewsNext);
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
