import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { MOST_PLAIN_ROWS, useRowsInView } from "./rows-in-view.ts";

interface TableProps {
  label: string;
  /** The first column names the row. */
  header: ComponentChildren[];
  count: number;
  row: (index: number) => ComponentChildren[];
  class?: string;
}

export const Spacer = ({ height }: { height: number }) =>
  height > 0 ? <tr aria-hidden="true" style={{ height: `${height}px` }} /> : null;

export function Table({ label, header, count, row, class: kind = "" }: TableProps) {
  const scroller = useRef<HTMLDivElement>(null);
  const { positions, above, below } = useRowsInView(scroller, count);
  return (
    <div
      ref={scroller}
      class={`scroller ${kind} ${count > MOST_PLAIN_ROWS ? "long" : ""}`}
      role="group"
      aria-label={label}
      tabIndex={0}
    >
      <table aria-label={label} aria-rowcount={count + 1}>
        <thead>
          <tr aria-rowindex={1}>
            {header.map((cell) => (
              <th scope="col">{cell}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          <Spacer height={above} />
          {positions.map((index) => (
            <tr key={index} aria-rowindex={index + 2}>
              {row(index).map((cell, column) => (column === 0 ? <th scope="row">{cell}</th> : <td>{cell}</td>))}
            </tr>
          ))}
          <Spacer height={below} />
        </tbody>
      </table>
    </div>
  );
}

/** The first row is the header. */
export function Rows({ label, rows, class: kind }: { label: string; rows: ComponentChildren[][]; class?: string }) {
  return (
    <Table
      label={label}
      class={kind}
      header={rows[0] ?? []}
      count={rows.length - 1}
      row={(index) => rows[index + 1] ?? []}
    />
  );
}

/** A table under its own heading. */
export function TitledRows({ note, ...table }: Parameters<typeof Rows>[0] & { note?: string }) {
  return (
    <div class="titled">
      <h2>{table.label}</h2>
      <Rows {...table} />
      {note && <p class="help">{note}</p>}
    </div>
  );
}
