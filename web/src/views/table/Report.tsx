// What is printed in place of the page: the whole plan, in the table's order and groups.

import { signal } from "@preact/signals";
import { numberPaths } from "../../../../wasm/src/index.ts";
import { planned } from "../../models/index.ts";
import { FEW_ITEMS } from "../../models/shared/context.ts";
import type { Context } from "../../models/view.ts";
import { MessageList } from "../../ui/controls.tsx";
import { asText, counted } from "../../ui/format.ts";
import { Printed } from "../../ui/grid/Printed.tsx";
import { withRedraw } from "../../ui/redraw.ts";
import { mode, model } from "../../work/document.ts";
import { inputInWords, inputLabel } from "../../work/inputs.ts";
import { outOfDate } from "../../work/solution.ts";
import { proofOf, wordsFor } from "../worksheet/Answer.tsx";
import { Breakdown, Figures, LimitsTable } from "../worksheet/Details.tsx";
import { StillExamples } from "../worksheet/Examples.tsx";
import { PrintedWorking, useWorkingForPrint } from "../worksheet/PrintedWorking.tsx";
import { linesFor, shownColumns } from "./layout.ts";

// About 400 pages. A browser cannot lay out many more.
const MOST_LINES = 20_000;

const MOST_UPRIGHT_COLUMNS = 11;

const printing = signal(false);

/** The browser lays out the printed page as soon as its event returns, so this redraw cannot wait. */
export function setPrinting(on: boolean): void {
  withRedraw(() => (printing.value = on));
}

function Plan() {
  const lines = linesFor("");
  const first = lines.slice(0, MOST_LINES);
  const rows = first.filter((line) => typeof line === "number");
  const kept = new Set(rows);
  const groups = first.flatMap((line) =>
    typeof line === "number" ? [] : { ...line, rows: line.rows.filter((row) => kept.has(row)) },
  );
  return (
    <>
      <Printed columns={shownColumns.value} groups={groups.length ? groups : [{ name: "", rows }]} />
      {lines.length > MOST_LINES && <p>These are the first {counted(MOST_LINES, "line")}. An export has them all.</p>}
    </>
  );
}

const sharedInputs = ({ scenario }: Context): string[] =>
  numberPaths(model.value, scenario, 0).map((path) => `${inputLabel(scenario, path)} ${inputInWords(scenario, path)}`);

/** Printing cannot wait for a worker, so the pictures are copies of those on screen. */
function copyScreen(holder: HTMLDivElement | null): void {
  const copies = [...document.querySelectorAll("main figure")].map((part) => part.cloneNode(true) as Element);
  for (const svg of copies.flatMap((copy) => [...copy.querySelectorAll(".plot > svg")])) {
    svg.setAttribute("viewBox", `0 0 ${svg.getAttribute("width")} ${svg.getAttribute("height")}`);
    // The original is hidden in print, and its clip with it.
    const clip = svg.querySelector("clipPath") as Element;
    svg.querySelector("[clip-path]")?.setAttribute("clip-path", `url(#${(clip.id += "-print")})`);
  }
  holder?.replaceChildren(...copies);
}

export function Report() {
  useWorkingForPrint();
  const context = printing.value ? planned.value : undefined;
  if (!context) return null;
  const { scenario, result, count } = context;
  const today = new Date().toLocaleDateString([], { dateStyle: "medium" });
  const top = (
    <>
      <p class="help">{[asText(scenario.name), context.model.title, today].filter(Boolean).join(" · ")}</p>
      <StillExamples class="message warning" />
    </>
  );
  const { headline, detail } = wordsFor(context);
  const wide = shownColumns.value.length > MOST_UPRIGHT_COLUMNS;
  // A lone item's working has its inputs and the parts of its total, so they need not be printed twice.
  const alone = count === 1 && mode.value !== "table";
  // A planner who prints a long table wants the plan, and not a page of working for each line of it.
  const isLongTable = mode.value === "table" && count > FEW_ITEMS;
  return (
    <article class={wide && count > 0 && !alone ? "report sideways" : "report"}>
      {top}
      <h1>{headline}</h1>
      {detail && <p>{detail}</p>}
      <p>{outOfDate.value ? "Out of date: this is the last good plan." : proofOf(context).join(". ")}</p>
      <p>{sharedInputs(context).join(" · ")}</p>
      {scenario.notes && <p>{scenario.notes}</p>}
      <MessageList messages={result.messages.filter(({ level }) => level === "warning").slice(0, 5)} />
      <div class="copies" ref={copyScreen} />
      {count === 0 ? <Figures context={context} /> : !(alone && wide) && <Plan />}
      <div class="columns">
        {!alone && <Breakdown context={context} />}
        <LimitsTable context={context} />
      </div>
      {!isLongTable && <PrintedWorking context={context} />}
    </article>
  );
}
