// A spreadsheet's grid: one tab stop, arrows to move, Enter or typing to edit, and paste.

import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { splitPasted } from "../../../../wasm/src/tables/index.ts";
import { counted } from "../format.ts";
import { useRowsInView } from "../rows-in-view.ts";
import { Spacer } from "../Table.tsx";
import {
  classOf,
  sumOf,
  totalWidth,
  widthOf,
  type GridColumn,
  type Group,
  type Line,
  type Sorting,
} from "./columns.ts";

export interface CellEdit {
  row: number;
  key: string;
  text: string;
}

interface Props {
  label: string;
  columns: GridColumn[];
  lines: Line[];
  sorting?: Sorting;
  onSort: (sorting?: Sorting) => void;
  onOpen: (row: number) => void;
  onEdit: (edits: CellEdit[]) => void;
  /** The row to mark, and a call for each row that the arrow keys reach. */
  selected?: number;
  onReach?: (row: number) => void;
  /** The cells of a group's heading, in place of its name and sums. */
  groupCells?: (group: Group) => ComponentChildren;
}

const HEADER = -1;

export function GroupRow({ group, columns }: { group: Group; columns: GridColumn[] }) {
  const summed = columns.findIndex(({ sum }) => sum);
  const span = summed > 0 ? summed : columns.length;
  return (
    <>
      <th scope="row" class="words" colSpan={span}>
        {group.name} <span class="unit">{counted(group.rows.length, "item")}</span>
      </th>
      {columns.slice(span).map((column) => (
        <td>{sumOf(column, group.rows)}</td>
      ))}
    </>
  );
}

function Editor({ column, first, onDone }: { column: GridColumn; first: string; onDone: (text?: string) => void }) {
  const box = useRef<HTMLInputElement>(null);
  const done = useRef(false);
  useLayoutEffect(() => {
    if (!box.current) return;
    box.current.value = first;
    box.current.focus();
    if (first.length > 1) box.current.select();
  }, []);
  const finish = (text?: string) => {
    if (done.current) return;
    done.current = true;
    onDone(text);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    event.stopPropagation();
    if (event.key === "Enter" || event.key === "Escape") finish(event.key === "Enter" ? box.current?.value : undefined);
  };
  return (
    <input
      ref={box}
      type="text"
      inputMode={column.numeric ? "decimal" : undefined}
      aria-label={column.label}
      onKeyDown={onKeyDown}
      onBlur={() => finish(box.current?.value)}
    />
  );
}

export function Grid(props: Props) {
  const { label, columns, lines, sorting, onSort, onOpen, onEdit, selected, onReach, groupCells } = props;
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const table = useRef<HTMLTableElement>(null);
  const { positions, above, below, height } = useRowsInView(scroller, lines.length);
  const [cursor, setCursor] = useState<{ line: number; column: number; draft?: string }>({ line: HEADER, column: 0 });
  const at = { line: Math.min(cursor.line, lines.length - 1), column: Math.min(cursor.column, columns.length - 1) };

  const sortBy = ({ key }: GridColumn) =>
    onSort(
      sorting?.key !== key ? { key, descending: false } : sorting.descending ? undefined : { key, descending: true },
    );
  const activate = (line: number, column: number, typed?: string) => {
    const [row, chosen] = [lines[line], columns[column] as GridColumn];
    setCursor({
      line,
      column,
      draft: typeof row === "number" && chosen.text ? (typed ?? chosen.text(row)) : undefined,
    });
    if (typed !== undefined) return;
    if (line === HEADER) sortBy(chosen);
    else if (typeof row === "number" && !chosen.text) onOpen(row);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    // A button in a group's heading has keys of its own.
    if (event.target !== table.current) return;
    const { key, ctrlKey, metaKey } = event;
    const down = { ArrowDown: 1, ArrowUp: -1, PageDown: 12, PageUp: -12, Home: -Infinity, End: Infinity }[key];
    const across = { ArrowRight: 1, ArrowLeft: -1 }[key];
    if (down || across) {
      let line = Math.max(HEADER, Math.min(at.line + (down ?? 0), lines.length - 1));
      while (typeof lines[line] === "object") line += Math.sign(down ?? 1);
      if (line >= lines.length) line = lines.findLastIndex((one) => typeof one === "number");
      if (line !== HEADER) onReach?.(lines[line] as number);
      setCursor({ line, column: Math.max(0, Math.min(at.column + (across ?? 0), columns.length - 1)) });
      const { scrollTop = 0, clientHeight = 0 } = scroller.current ?? {};
      scroller.current?.scroll({
        top: Math.max(Math.min(scrollTop, line * height), (line + 3.5) * height - clientHeight),
      });
    } else if (key === "Enter") activate(at.line, at.column);
    else if (key.length === 1 && !ctrlKey && !metaKey) activate(at.line, at.column, key);
    else return;
    event.preventDefault();
  };
  const onPaste = (event: ClipboardEvent) => {
    const cells = splitPasted(event.clipboardData?.getData("text/plain") ?? "");
    const inOneBox = cursor.draft !== undefined && cells.flat().length <= 1;
    if (inOneBox || typeof lines[at.line] !== "number" || !columns[at.column]?.text) return;
    event.preventDefault();
    event.stopPropagation();
    const rows = lines.slice(at.line).filter((line) => typeof line === "number");
    const edits = rows.slice(0, cells.length).flatMap((row, down) =>
      (cells[down] ?? []).flatMap((text, across) => {
        const column = columns[at.column + across];
        return column?.text ? [{ row, key: column.key, text }] : [];
      }),
    );
    table.current?.focus();
    onEdit(edits);
  };

  const current = (line: number, column: number) => (line === at.line && column === at.column ? id : undefined);
  const cell = (line: number, row: number, column: GridColumn, place: number) => {
    const done = (text?: string) => {
      if (text !== undefined && text !== column.text?.(row)) onEdit([{ row, key: column.key, text }]);
      setCursor((now) => (now.line === line && now.column === place ? { line, column: place } : now));
      if (document.activeElement?.parentElement?.id === id) table.current?.focus();
    };
    const editing = current(line, place) && cursor.draft !== undefined;
    const fault = column.fault?.(row);
    const Cell = place === 0 ? "th" : "td";
    return (
      <Cell
        id={current(line, place)}
        scope={place === 0 ? "row" : undefined}
        class={`${classOf(column)} ${column.text ? "editable" : ""} ${current(line, place) ? "current" : ""}`}
        title={fault}
        aria-invalid={fault ? true : undefined}
        onClick={() => editing || activate(line, place)}
      >
        {editing ? <Editor column={column} first={cursor.draft ?? ""} onDone={done} /> : column.show(row)}
      </Cell>
    );
  };
  const starts = [...columns.keys()].filter((place) => columns[place]?.side !== columns[place - 1]?.side);
  const width = totalWidth(columns);
  const headings = columns[0]?.side ? 2 : 1;
  return (
    <div ref={scroller} class="grid">
      <table
        ref={table}
        role="grid"
        aria-label={label}
        aria-rowcount={lines.length + headings}
        aria-activedescendant={
          at.line === HEADER || (positions.includes(at.line) && typeof lines[at.line] === "number") ? id : undefined
        }
        tabIndex={0}
        style={{ minWidth: `${width}rem` }}
        onKeyDown={onKeyDown}
        onPaste={onPaste}
      >
        <colgroup>
          {columns.map((column) => (
            <col style={{ width: `${(100 * widthOf(column)) / width}%` }} />
          ))}
        </colgroup>
        <thead>
          {headings > 1 && (
            <tr class="sides" aria-rowindex={1}>
              {starts.map((start, at) => (
                <th
                  scope="colgroup"
                  class={`${columns[start]?.side} words`}
                  colSpan={(starts[at + 1] ?? columns.length) - start}
                >
                  {columns[start]?.side === "plan" ? "The plan" : "Yours"}
                </th>
              ))}
            </tr>
          )}
          <tr aria-rowindex={headings}>
            {columns.map((column, place) => (
              <th
                id={current(HEADER, place)}
                scope="col"
                class={`${classOf(column)} ${current(HEADER, place) ? "current" : ""}`}
                aria-sort={sorting?.key === column.key ? (sorting.descending ? "descending" : "ascending") : undefined}
                onClick={() => activate(HEADER, place)}
              >
                {column.label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          <Spacer height={above} />
          {positions.map((position) => {
            const line = lines[position] as Line;
            return (
              <tr
                key={position}
                class={typeof line === "number" ? "" : "group"}
                aria-rowindex={position + headings + 1}
                aria-selected={line === selected || undefined}
              >
                {typeof line === "number"
                  ? columns.map((column, place) => cell(position, line, column, place))
                  : (groupCells?.(line) ?? <GroupRow group={line} columns={columns} />)}
              </tr>
            );
          })}
          <Spacer height={below} />
        </tbody>
      </table>
    </div>
  );
}
