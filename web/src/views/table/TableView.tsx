// Many items: one grid of the user's columns and the plan's, under the values that all share.

import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { Scenario } from "../../../../wasm/src/index.ts";
import { inputsOf, rowField } from "../../../../wasm/src/tables/index.ts";
import { planned } from "../../models/index.ts";
import { Check, InlineSelect } from "../../ui/controls.tsx";
import { counted } from "../../ui/format.ts";
import { Grid, type CellEdit } from "../../ui/grid/Grid.tsx";
import { Icon } from "../../ui/Icon.tsx";
import { Menu } from "../../ui/Menu.tsx";
import { itemsOf, model, opening, replaceScenario, scenario, setView, view } from "../../work/document.ts";
import { outOfDate } from "../../work/solution.ts";
import { OpenAsOrderList } from "../orders/FromScenario.tsx";
import { Answer } from "../worksheet/Answer.tsx";
import { addItem } from "../worksheet/Items.tsx";
import { PrintMenu } from "./Exports.tsx";
import { ForAll } from "./ForAll.tsx";
import { columns, groupColumn, groupingsOf, linesFor, shownColumns, sorting } from "./layout.ts";

function applyEdits(edits: CellEdit[]): void {
  const items: unknown[] = [...itemsOf(scenario.value)];
  const byKey = new Map(columns.value.map((column) => [column.key, column]));
  for (const { row, key, text } of edits) items[row] = byKey.get(key)?.typed?.(items[row], text) ?? items[row];
  replaceScenario({ ...scenario.value, items } as Scenario);
}

function ColumnChecks() {
  const { hiddenColumns, addedColumns } = view.value;
  const present = columns.value.slice(1);
  const absent = inputsOf(rowField(model.value)).filter(
    ({ path }) => path !== "name" && present.every(({ key }) => key !== path),
  );
  const toggle = (key: string, on: boolean) =>
    setView({ hiddenColumns: on ? hiddenColumns.filter((other) => other !== key) : [...hiddenColumns, key] });
  return [
    ...present.map(({ key, label }) => (
      <Check key={key} label={label} checked={!hiddenColumns.includes(key)} onChange={(on) => toggle(key, on)} />
    )),
    ...absent.map(({ path, field }) => (
      <Check
        key={path}
        label={field.label}
        checked={false}
        onChange={() => setView({ addedColumns: [...addedColumns, path] })}
      />
    )),
  ];
}

function Actions() {
  const context = planned.value;
  if (!context) return null;
  return (
    <div class="row">
      <OpenAsOrderList />
      <PrintMenu groupings={groupingsOf(columns.value, context.count)} />
    </div>
  );
}

function Items() {
  const [search, setSearch] = useState("");
  useLayoutEffect(() => setSearch(""), [opening.value]);
  const count = itemsOf(scenario.value).length;
  const grouping = groupColumn.value;
  const groupings = groupingsOf(columns.value, count);
  // Rows do not move while they are edited, nor while a slider is.
  const lines = useMemo(() => linesFor(search), [count, opening.value, search, sorting.value, grouping?.key]);
  const found = useMemo(() => lines.filter((line) => typeof line === "number").length, [lines]);
  return (
    <section class={outOfDate.value ? "items stale" : "items"} aria-label="Items">
      <div class="row">
        <input
          type="search"
          aria-label="Search the items"
          placeholder="Search"
          value={search}
          onInput={(event) => setSearch(event.currentTarget.value)}
        />
        {groupings.length > 0 && (
          <span class="soft button">
            <InlineSelect
              label="Group by"
              value={grouping?.key ?? ""}
              choices={[["", "No groups"], ...groupings.map(({ key, label }) => [key, label] as const)]}
              onChange={(groupBy) => setView({ groupBy })}
            >
              Group by {grouping?.label.toLowerCase()}
            </InlineSelect>
          </span>
        )}
        <Menu
          label={
            <>
              Columns <Icon name="down" />
            </>
          }
          class="soft"
        >
          <ColumnChecks />
        </Menu>
        <button class="link" onClick={addItem}>
          + Item
        </button>
        <p class="help hint" role="status">
          {search
            ? `${found || "None"} of ${counted(count, "item")}`
            : "Select a name to open its worksheet, or a value to change it"}
        </p>
      </div>
      <Grid
        label="Items and their plan"
        columns={shownColumns.value}
        lines={lines}
        sorting={sorting.value}
        onSort={(next) => (sorting.value = next)}
        onOpen={(item) => setView({ item, mode: "worksheet" })}
        onEdit={applyEdits}
      />
    </section>
  );
}

export function TableView() {
  return (
    <main class="table-view">
      <div class="heading">
        <Answer />
        <Actions />
      </div>
      <ForAll />
      <Items />
    </main>
  );
}
