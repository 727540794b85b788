// How the grid is laid out, on the screen and in print.

import { computed, signal } from "@preact/signals";
import { planned } from "../../models/index.ts";
import {
  grouped,
  matching,
  sorted,
  totalWidth,
  type GridColumn,
  type Line,
  type Sorting,
} from "../../ui/grid/columns.ts";
import { narrow } from "../../ui/screen.ts";
import { itemsOf, scenario, view } from "../../work/document.ts";
import { allColumns, ownColumns } from "./columns.tsx";

// In rems. A laptop's screen has about 94.
const WIDEST_YOURS = 80;

export const sorting = signal<Sorting | undefined>(undefined);

const added = computed(() => view.value.addedColumns);
const own = computed(() => ownColumns(scenario.value, added.value));

// A plan for another number of items would be read against the wrong rows.
export const columns = computed(() =>
  allColumns(own.value, planned.value?.count === itemsOf(scenario.value).length ? planned.value : undefined),
);
export const groupColumn = computed(() => columns.value.find(({ key }) => key === view.value.groupBy));

/** The plan follows the name and its description, where the user's columns would push it out of sight. */
export const shownColumns = computed(() => {
  const shown = columns.value.filter(
    (column) => column !== groupColumn.value && !view.value.hiddenColumns.includes(column.key),
  );
  const yours = shown.filter(({ side }) => side === "yours");
  if (!narrow.value && totalWidth(yours) < WIDEST_YOURS) return shown;
  return yours.toSpliced(yours[1]?.words && !narrow.value ? 2 : 1, 0, ...shown.filter(({ side }) => side === "plan"));
});

/** The labels that gather the items into a few groups. */
export function groupingsOf(all: GridColumn[], count: number): GridColumn[] {
  const rows = Array.from({ length: Math.min(count, 300) }, (_, row) => row);
  return all.filter(
    ({ key, words, value }) =>
      words && key.startsWith("labels.") && new Set(rows.map(value)).size < Math.max(3, rows.length),
  );
}

export function linesFor(search: string): Line[] {
  const rows = matching(itemsOf(scenario.value).length, columns.value, search);
  const by = columns.value.find(({ key }) => key === sorting.value?.key);
  return grouped(sorted(rows, by, sorting.value?.descending), groupColumn.value);
}
