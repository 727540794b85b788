// The list itself: its filters, and the lines under their suppliers.

import { signal } from "@preact/signals";
import { useMemo, useState } from "preact/hooks";
import {
  placedFromList,
  withItemDecision,
  withTypedOrders,
  type Book,
  type Line,
  type OrderList,
  type PlacedOrder,
} from "../../../../wasm/src/orders/index.ts";
import { amount } from "../../ui/format.ts";
import { matching, sorted, type Group, type Sorting } from "../../ui/grid/columns.ts";
import { Grid, type CellEdit } from "../../ui/grid/Grid.tsx";
import { narrow } from "../../ui/screen.ts";
import { change } from "../../work/orders/book.ts";
import { units } from "../../work/orders/list.ts";
import { columnsFor } from "./columns.tsx";
import { PlacedRow, SupplierRow } from "./SupplierRow.tsx";
import { QUANTITY, readOrExplain } from "./ValueBox.tsx";

/** The code of the item whose panel is open. */
export const selected = signal<string | undefined>(undefined);

const FILTERS = {
  "To order": ({ order }) => order > 0,
  "Check first": ({ doubtful }) => doubtful,
  "Running out": ({ runningOut }) => runningOut,
  "Too much": ({ tooMuch }) => tooMuch,
  "Not selling": ({ notSelling }) => notSelling,
  Yours: ({ decided }) => decided,
  All: () => true,
} satisfies Record<string, (line: Line) => boolean>;

type Filter = keyof typeof FILTERS;
type Heading = Group & { order?: PlacedOrder };

const { compare } = new Intl.Collator(undefined, { numeric: true });

/** A placed order stands as one line, above anything more that is ordered from its supplier. */
function underSuppliers(rows: number[], lines: Line[], placed: PlacedOrder[]): (number | Heading)[] {
  const groups = new Map<string, Heading>();
  for (const row of rows) {
    const name = lines[row]?.supplier ?? "";
    if (!groups.get(name)?.rows.push(row)) groups.set(name, { name, rows: [row] });
  }
  const headings: Heading[] = [
    ...placed.map((order) => ({ name: order.supplier, rows: [], order })),
    ...groups.values(),
  ];
  return headings
    .sort((one, other) => Number(!one.name) - Number(!other.name) || compare(one.name, other.name))
    .flatMap((heading) => [heading, ...heading.rows]);
}

export function Lines({ book, list }: { book: Book; list: OrderList }) {
  const [filter, setFilter] = useState<Filter>("To order");
  const [search, setSearch] = useState("");
  const [sorting, setSorting] = useState<Sorting>();
  const { lines } = list;
  const columns = useMemo(() => columnsFor(list, units.value, narrow.value), [list, units.value, narrow.value]);
  const shown = useMemo(() => {
    const placed = placedFromList(book);
    const done = new Set(placed.map(({ supplier }) => supplier));
    // A line that was cut to nothing, or typed as 0, stays in view so that it can be taken back.
    const isToOrder = (line: Line) => line.typed || (line.suggested > 0 && !done.has(line.supplier));
    // A search looks through every item.
    const keep = search ? FILTERS.All : filter === "To order" ? isToOrder : FILTERS[filter];
    const rows = matching(lines.length, columns, search).filter((row) => keep(lines[row] as Line));
    const sortColumn = columns.find(({ key }) => key === sorting?.key);
    return underSuppliers(sorted(rows, sortColumn, sorting?.descending), lines, keep === isToOrder ? placed : []);
  }, [columns, filter, search, sorting]);

  const type = (edits: CellEdit[]) => {
    const read = edits.flatMap(({ row, key, text }) => {
      const code = lines[row]?.code ?? "";
      const typed = readOrExplain(text, `The ${key === "order" ? "order for" : "stock of"} ${code}`, QUANTITY);
      return typed === null ? [] : { key, code, units: typed };
    });
    const [orders, counts] = [read.filter(({ key }) => key === "order"), read.filter(({ key }) => key === "onHand")];
    const withCount = (now: Book, { code, units: onHand }: (typeof read)[number]) =>
      withItemDecision(now, code, { onHand });
    if (read.length > 0) change((now) => withTypedOrders(counts.reduce(withCount, now), orders));
  };
  const select = (row: number) => (selected.value = lines[row]?.code);
  const choose = (next: Filter) => {
    setFilter(next);
    setSearch("");
  };
  const span = columns.length - 1;
  return (
    <section class="items" aria-label="The order list">
      <div class="filters">
        <div class="row" role="group" aria-label="Show">
          {(Object.keys(FILTERS) as Filter[]).map((name) => {
            const count = lines.filter(FILTERS[name]).length;
            return (
              (count > 0 || name === filter || name === "To order") && (
                <button key={name} class="chip" aria-pressed={name === filter && !search} onClick={() => choose(name)}>
                  {name} <b>{amount(count)}</b>
                </button>
              )
            );
          })}
        </div>
        <input
          type="search"
          aria-label="Search the items"
          placeholder="Search"
          value={search}
          onInput={(event) => setSearch(event.currentTarget.value)}
        />
      </div>
      {shown.length === 0 && <p class="help">{search ? "No item matches." : "There is nothing here."}</p>}
      <Grid
        label="Items and their orders"
        columns={columns}
        lines={shown}
        sorting={sorting}
        selected={lines.findIndex(({ code }) => code === selected.value)}
        onSort={setSorting}
        onOpen={select}
        onReach={(row) => selected.value !== undefined && select(row)}
        onEdit={type}
        groupCells={({ name, order }: Heading) =>
          order ? (
            <PlacedRow order={order} span={span} />
          ) : (
            <SupplierRow key={name} book={book} list={list} supplier={name} span={span} />
          )
        }
      />
    </section>
  );
}
