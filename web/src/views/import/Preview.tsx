// How the files were read, in plain words, and the questions that they raise.

import type { ComponentChildren } from "preact";
import { rolesFor, type ColumnRead, type Reading, type TableRead } from "../../../../wasm/src/tables/index.ts";
import { MessageList, Select, type Choices } from "../../ui/controls.tsx";

export type Choose = (choice: string[], value: unknown) => void;

// Longer runs of periods or of items are shown as one line.
const LONGEST_RUN = 8;
const UNANSWERED = "?";
const SALES_CHOICES: Choices = rolesFor("sales");

export function Questions({
  reading,
  choose,
  children,
}: {
  reading: Reading;
  choose: Choose;
  children?: ComponentChildren;
}) {
  const { questions, notes } = reading;
  const inDoubt = (choice: string[]) => notes.some(({ asks }) => String(asks) === String(choice));
  return (
    <div class="questions">
      {children}
      {questions.map(({ text, choice, answers, taken }) => (
        <div key={String(choice)} class={inDoubt(choice) ? "question open" : "question"}>
          <Select
            label={text}
            value={taken ?? UNANSWERED}
            choices={taken === undefined ? [[UNANSWERED, "Choose…"], ...answers] : answers}
            onChange={(answer) => answer !== UNANSWERED && choose(choice, answer)}
          />
        </div>
      ))}
    </div>
  );
}

/** Errors and warnings, less the doubts that a question or a field on the screen stands for. */
export function Problems({ reading, asked = [] }: { reading: Reading; asked?: string[] }) {
  const shown = reading.notes.filter(
    ({ level, code, asks }) =>
      level !== "info" && code !== "encoding" && !(asks && (level === "warning" || asked.includes(asks.at(-1) ?? ""))),
  );
  return (
    <div class="problems">
      <MessageList messages={shown.toSorted((a, b) => Number(b.level === "error") - Number(a.level === "error"))} />
    </div>
  );
}

function runsOf(columns: ColumnRead[]): ColumnRead[][] {
  const runs: ColumnRead[][] = [];
  for (const column of columns) {
    const run = runs.at(-1);
    if (column.role === "quantity" && run?.[0]?.role === "quantity") run.push(column);
    else runs.push([column]);
  }
  return runs.flatMap((run) => (run.length > LONGEST_RUN ? [run] : run.map((column) => [column])));
}

function Columns({ table, roles, choose }: { table: TableRead; roles: Choices; choose: Choose }) {
  const row = (run: ColumnRead[]) => {
    const [{ key, header, role, reading, sample }, ...others] = run as [ColumnRead, ...ColumnRead[]];
    const label = roles.find(([known]) => known === role)?.[1];
    const said = label === undefined || reading === label ? "" : reading.replace(`${label}, `, "");
    const remark = role === "label" ? "comes out beside the plan" : said;
    return (
      <tr key={key}>
        <th scope="row">{others.length ? `${header} to ${others.at(-1)?.header}` : header}</th>
        <td>
          {others.length ? (
            `${reading}, in each of ${run.length} columns`
          ) : (
            <>
              <Select
                label={`Read ${header} as`}
                hideLabel
                value={role}
                choices={label === undefined ? [[role, reading], ...roles] : roles}
                onChange={(next) => choose([table.side, "columns", key], next)}
              />{" "}
              <span class="remark">{remark}</span>
            </>
          )}
        </td>
        <td class="sample">{(others.length ? run.slice(0, 6).map((one) => one.sample[0]) : sample).join(" · ")}</td>
      </tr>
    );
  };
  return (
    <table class="matches">
      <caption>
        {table.side === "list" ? "The items" : "The sales"}, from {table.file}
      </caption>
      <thead>
        <tr>
          <th scope="col">Column</th>
          <th scope="col">Read as</th>
          <th scope="col" class="sample">
            First values
          </th>
        </tr>
      </thead>
      <tbody>{runsOf(table.columns).map(row)}</tbody>
    </table>
  );
}

/** `fields` are what a column of the list may be. */
export function HowRead({ reading, fields = [], choose }: { reading: Reading; fields?: Choices; choose: Choose }) {
  const remarks = reading.notes.filter(({ level }) => level === "info");
  return (
    <>
      {remarks.length > 0 && (
        <ul class="remarks">
          {remarks.map(({ text }) => (
            <li>{text}</li>
          ))}
        </ul>
      )}
      {reading.tables.map((table) => (
        <Columns
          key={table.side}
          table={table}
          roles={table.side === "list" ? fields : SALES_CHOICES}
          choose={choose}
        />
      ))}
    </>
  );
}
