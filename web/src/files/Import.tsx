// Opening any file. Nothing changes in the scenario until the file has been read whole and the user has agreed.

import MODELS from "lotwise:fields";
import { useEffect, useState } from "preact/hooks";
import { checkSize } from "../../../wasm/src/messages.ts";
import type { DecimalMark } from "../../../wasm/src/tables/numbers.ts";
import type { Message, ModelName } from "../../../wasm/src/types/index.ts";
import type { FileSource } from "../engine/service.ts";
import { useTask } from "../engine/use-task.ts";
import { modelNamed, openScenario, scenario } from "../work/document.ts";
import { notify } from "../work/notices.ts";
import { asScenario } from "../work/work.ts";
import { Busy, MessageList, Select, type Choices } from "../ui/controls.tsx";
import { closeDialog, Dialog, dialog } from "../ui/Dialog.tsx";
import { ImportItems } from "./ImportItems.tsx";
import { ImportSales } from "./ImportSales.tsx";
import type { TableSource } from "./table-source.tsx";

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

interface SheetSummary {
  name: string;
  sales: boolean;
  /** How many headers each model knows. */
  matches: number[];
}

/** The open model, unless another knows more of the headers. Too few known headers suggest a sales history. */
function likelyUse({ sales, matches }: SheetSummary): ModelName | "sales" {
  const most = Math.max(...matches);
  const best = MODELS.filter((_, index) => matches[index] === most).map(({ name }) => name);
  if ((sales && most < 4) || most < 3) return "sales";
  return best.includes(scenario.value.model) ? scenario.value.model : (best[0] ?? "sales");
}

function TableImport({ source, sheets }: { source: FileSource; sheets: SheetSummary[] }) {
  const scores = sheets.map(({ matches }) => Math.max(...matches));
  const [sheet, setSheet] = useState(scores.indexOf(Math.max(...scores)));
  const [chosen, setChosen] = useState<ModelName | "sales">();
  const [decimal, setDecimal] = useState<DecimalMark>();
  const use = chosen ?? likelyUse(sheets[sheet] as SheetSummary);
  const table: TableSource = { source, sheet, decimal, setDecimal };
  const uses = [
    ...MODELS.map(({ name, title }) => [name, `Items: ${title.toLowerCase()}`] as const),
    ["sales", "A sales history to fit"] as const,
  ];
  return (
    <>
      <div class="row">
        {sheets.length > 1 && (
          <Select
            label="Sheet"
            value={String(sheet)}
            choices={sheets.map(({ name }, index) => [String(index), name])}
            onChange={(index) => setSheet(Number(index))}
          />
        )}
        <Select label="This table holds" value={use} choices={uses} onChange={setChosen} />
      </div>
      {use === "sales" ? (
        <ImportSales key={sheet} table={table} />
      ) : (
        <ImportItems key={`${sheet} ${use}`} table={table} model={modelNamed(use)} />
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

function Import({ id, file }: FileSource) {
  const [encoding, setEncoding] = useState("");
  const task = useTask(
    async (session) => {
      const source = { id, file, encoding: encoding || undefined };
      return { source, opened: await (await session.service).open(source, MODELS) };
    },
    [encoding],
  );
  const { source, opened } = task.value ?? {};
  useEffect(() => {
    if (opened?.kind === "scenario") openScenarioFile(file.name, opened.scenario, opened.notes);
    if (opened?.kind === "fault" && !encoding) refuse(file.name, opened.text);
  }, [opened]);
  return (
    <Dialog title={`Open ${file.name}`} wide>
      <div class="stack">
        <Busy task={task} what="Reading" />
        {(encoding || (opened?.kind === "table" && opened.notes.length > 0)) && (
          <Select
            label="This file is not UTF-8. If its names look wrong, choose its language"
            value={encoding}
            choices={ENCODINGS}
            onChange={setEncoding}
          />
        )}
        {opened?.kind === "fault" && <MessageList messages={[{ level: "error", text: opened.text }]} />}
        {source && opened?.kind === "table" && <TableImport source={source} sheets={opened.sheets} />}
      </div>
    </Dialog>
  );
}

let filesOpened = 0;

export function importFile(file: File | undefined): void {
  if (!file) return;
  try {
    checkSize(file.size);
    dialog.value = <Import key={++filesOpened} id={filesOpened} file={file} />;
  } catch (error) {
    refuse(file.name, (error as Error).message);
  }
}

/** A file may be dropped, and cells pasted, anywhere on the page. */
export function acceptDropsAndPastes(): void {
  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  addEventListener("drop", (event) => {
    if (event.dataTransfer?.files.length) event.preventDefault();
    importFile(event.dataTransfer?.files[0]);
  });
  addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const inField = event.target instanceof HTMLInputElement;
    if (!/[\r\n]/.test(text.trim()) || (inField && !text.includes("\t"))) return;
    event.preventDefault();
    importFile(new File([text], "the pasted cells"));
  });
}
