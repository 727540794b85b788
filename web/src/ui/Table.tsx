import { elementScroll, observeElementOffset, observeElementRect, Virtualizer } from "@tanstack/virtual-core";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useMemo, useReducer, useRef } from "preact/hooks";
import { display } from "../work/display.ts";

// Longer tables draw only the rows in view.
const MOST_PLAIN_ROWS = 40;
// As in styles/tables.css.
const ROW_REMS = 2.25;

interface TableProps {
  label: string;
  /** The first column names the row. */
  header: ComponentChildren[];
  count: number;
  row: (index: number) => ComponentChildren[];
  rowKey?: (index: number) => number;
  sorted?: { column: number; descending: boolean };
  class?: string;
}

function useRowsInView(scroller: { current: HTMLDivElement | null }, count: number) {
  const [, redraw] = useReducer((draws: number) => draws + 1, 0);
  const enabled = count > MOST_PLAIN_ROWS;
  const height = useMemo(
    () => ROW_REMS * parseFloat(getComputedStyle(document.documentElement).fontSize),
    [display.value.projector],
  );
  const list = useMemo(
    () =>
      new Virtualizer<HTMLDivElement, Element>({
        ...{ count, enabled, overscan: 8, initialRect: { width: 600, height: 500 } },
        ...{ observeElementRect, observeElementOffset, scrollToFn: elementScroll },
        getScrollElement: () => scroller.current,
        estimateSize: () => height,
        onChange: () => redraw(undefined),
      }),
    [count, height],
  );
  useLayoutEffect(() => {
    list._willUpdate();
    return list._didMount();
  }, [list]);
  if (!enabled) return { indexes: [...Array(count).keys()], above: 0, below: 0 };
  const indexes = list.getVirtualItems().map(({ index }) => index);
  return { indexes, above: (indexes[0] ?? 0) * height, below: (count - 1 - (indexes.at(-1) ?? 0)) * height };
}

export function Table({ label, header, count, row, rowKey, sorted, class: kind = "" }: TableProps) {
  const scroller = useRef<HTMLDivElement>(null);
  const { indexes, above, below } = useRowsInView(scroller, count);
  const spacer = (height: number) => height > 0 && <tr aria-hidden="true" style={{ height: `${height}px` }} />;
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
            {header.map((cell, column) => (
              <th
                scope="col"
                aria-sort={sorted?.column === column ? (sorted.descending ? "descending" : "ascending") : undefined}
              >
                {cell}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {spacer(above)}
          {indexes.map((index) => (
            <tr key={rowKey?.(index) ?? index} aria-rowindex={index + 2}>
              {row(index).map((cell, column) => (column === 0 ? <th scope="row">{cell}</th> : <td>{cell}</td>))}
            </tr>
          ))}
          {spacer(below)}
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
