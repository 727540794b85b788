// One table: what it is, what each column became, and where each row went.

import { useState } from "preact/hooks";
import type { ModelDescription } from "../../../../wasm/src/index.ts";
import { rolesFor, TABLE_KINDS, type Question, type TableRead } from "../../../../wasm/src/tables/index.ts";
import { InlineSelect, Select, type Choices } from "../../ui/controls.tsx";
import { amount, counted } from "../../ui/format.ts";
import { IconButton } from "../../ui/Icon.tsx";
import { removeFile, sources } from "./files.ts";
import type { Choose } from "./use-choices.ts";

type Column = TableRead["columns"][number];

/** A longer run of periods, or of items, is shown as one column until it is opened. */
const LONGEST_RUN = 5;
const SAMPLE_ROWS = 2;
const KINDS: Choices = [...Object.entries(TABLE_KINDS), ["unused", "Not used"]];

function runsOf(columns: Column[]): Column[][] {
  const runs: Column[][] = [];
  for (const column of columns) {
    const run = runs.at(-1);
    const isAlike = run?.[0]?.role === column.role && run[0].reading === column.reading && column.basis !== "doubtful";
    if (isAlike && !["", "label"].includes(column.role)) run.push(column);
    else runs.push([column]);
  }
  return runs.flatMap((run) => (run.length > LONGEST_RUN ? [run] : run.map((column) => [column])));
}

const lookOf = ({ role, basis }: Column) =>
  basis === "doubtful" ? "doubtful" : role === "" || role === "label" ? "aside" : "used";

function Sample({ column }: { column: Column }) {
  return (
    <>
      {Array.from({ length: SAMPLE_ROWS }, (_, row) => (
        <span class="clipped">{column.sample[row] || "\u00a0"}</span>
      ))}
    </>
  );
}

function Columns({ table, roles, choose }: { table: TableRead; roles: Choices; choose: Choose }) {
  const [opened, setOpened] = useState(false);
  const runs = opened ? table.columns.map((column) => [column]) : runsOf(table.columns);
  return (
    <ul class="columns">
      {runs.map((run) => {
        const [column, last] = [run[0] as Column, run.at(-1) as Column];
        const { key, header, role, reading, basis } = column;
        const title = run.length > 1 ? `${header} to ${last.header}` : header;
        return (
          <li key={key}>
            <span class="clipped help" title={title}>
              {title}
            </span>
            <span class={`reading ${lookOf(column)}`}>
              {run.length > 1 ? (
                <button onClick={() => setOpened(true)}>
                  {reading}: show all {counted(run.length, "column")}
                </button>
              ) : (
                <InlineSelect
                  label={`Read ${header} as`}
                  value={role}
                  choices={roles.some(([known]) => known === role) ? roles : [[role, reading], ...roles]}
                  onChange={(next) => choose(["tables", table.id, "columns", key], next)}
                >
                  {basis === "doubtful" ? `${reading}?` : reading}
                </InlineSelect>
              )}
            </span>
            <Sample column={column} />
          </li>
        );
      })}
    </ul>
  );
}

/** "4, 9 to 12 and 20 more". */
function rowsText(numbers: number[], count: number): string {
  const spans: [number, number][] = [];
  for (const number of numbers) {
    const span = spans.at(-1);
    if (span?.[1] === number - 1) span[1] = number;
    else spans.push([number, number]);
  }
  const named = spans.map(([from, to]) => (from === to ? String(from) : `${from} to ${to}`)).join(", ");
  return `${count === 1 ? "row" : "rows"} ${named}${count > numbers.length ? ` and ${amount(count - numbers.length)} more` : ""}`;
}

function RowFates({ rows }: Pick<TableRead, "rows">) {
  return (
    <ul class="fates">
      {rows.map(({ fate, used, count, numbers }) => (
        <li>
          <b>{amount(count)}</b> {used ? "used" : "left out"}: {fate}
          {numbers.length > 0 && <span class="help"> ({rowsText(numbers, count)})</span>}
        </li>
      ))}
    </ul>
  );
}

interface Props {
  table: TableRead;
  /** Absent for a fit. */
  model?: ModelDescription;
  /** The choices about this table that were in no doubt. */
  settled: Question[];
  choose: Choose;
}

export function TableCard({ table, model, settled, choose }: Props) {
  const [showsRows, setShowsRows] = useState(false);
  const { id, file, sheet, kind, summary, rows, renews } = table;
  const title = sheet ? `${file} › ${sheet}` : file;
  return (
    <section class="table-card" aria-label={title}>
      <div class="row">
        <h3>{title}</h3>
        {model && (
          <span class="kind">
            <InlineSelect
              label={`${title} holds`}
              value={kind}
              choices={KINDS}
              onChange={(next) => choose(["tables", id, "kind"], next)}
            />
          </span>
        )}
        {renews && <span class="tag">Read as last time</span>}
        <span class="summary">
          {rows.some(({ used }) => !used) ? (
            <button class="link" aria-expanded={showsRows} onClick={() => setShowsRows(!showsRows)}>
              {summary}
            </button>
          ) : (
            summary
          )}
        </span>
        {sources.value.length > 1 && (
          <IconButton icon="close" label={`Remove ${file}`} onClick={() => removeFile(file)} />
        )}
      </div>
      {showsRows && <RowFates rows={rows} />}
      {kind !== "unused" && <Columns table={table} roles={rolesFor(kind, model)} choose={choose} />}
      {settled.length > 0 && <Settled questions={settled} choose={choose} />}
    </section>
  );
}

export function Settled({ questions, choose }: { questions: Question[]; choose: Choose }) {
  return (
    <details class="settled">
      <summary>{counted(questions.length, "more reading")}</summary>
      {questions.map(({ text, choice, answers, taken = "" }) => (
        <Select
          key={String(choice)}
          label={text}
          value={taken}
          choices={answers}
          onChange={(answer) => choose(choice, answer)}
        />
      ))}
    </details>
  );
}
