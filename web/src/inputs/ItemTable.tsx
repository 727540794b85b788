import { computed } from "@preact/signals";
import { useMemo, useState } from "preact/hooks";
import { exampleOf, formsOf } from "../../../wasm/src/fields.ts";
import { itemName } from "../../../wasm/src/outputs.ts";
import { isObject, valueAt } from "../../../wasm/src/paths.ts";
import { inputsOf, rowField, type Input } from "../../../wasm/src/tables/index.ts";
import { edit, itemsOf, model, origin, scenario } from "../work/document.ts";
import { faults } from "../work/solution.ts";
import { Dialog, closeDialog, dialog } from "../ui/Dialog.tsx";
import { counted, unitsOf } from "../ui/format.ts";
import { fieldAt } from "../ui/labels.ts";
import { Table } from "../ui/Table.tsx";
import { Members } from "./FieldForm.tsx";
import { orderOf, type Sorting } from "./item-order.ts";
import { FormSelect, useValueAt, ValueInput } from "./ValueInput.tsx";

// Columns are chosen from this many items. Any field of any item is still in its own form.
const SAMPLED = 300;
const SEARCHABLE = 10;

const items = computed(() => itemsOf(scenario.value));
const units = computed(() => scenario.value.units);

function ItemDialog({ index }: { index: number }) {
  const remove = () => {
    closeDialog();
    edit(`items.${index}`, undefined);
  };
  return (
    <Dialog title={itemName(items.value[index], index)}>
      <Members fields={rowField(model.value).fields ?? []} path={`items.${index}`} />
      <button onClick={remove}>Remove this item</button>
    </Dialog>
  );
}

export function openItem(index: number): void {
  dialog.value = <ItemDialog index={index} />;
}

function Cell({ index, column }: { index: number; column: Input }) {
  const path = `items.${index}.${column.path}`;
  const item = useValueAt(`items.${index}`) as { name?: string };
  const label = `${itemName(item, index)}: ${column.field.label}`;
  const owner = path.replace(/\.kind$/, "");
  const field = fieldAt(scenario.peek(), owner);
  if (field && owner !== path)
    return <FormSelect aria-label={label} field={field} path={owner} forms={formsOf(field)} />;
  // This item's kind of demand, or its law, has no such value.
  if (!field || isObject(valueAt(item, column.path))) return null;
  return (
    <ValueInput
      aria-label={label}
      aria-describedby={faults.value.has(path) ? `fault-${path}` : undefined}
      field={formsOf(field)[0] ?? field}
      path={path}
      standIn={column.path === "name" ? itemName(item, index) : undefined}
    />
  );
}

/** A column stays once it has been shown, so that emptying its last cell does not take the cell away. */
function useColumns(): Input[] {
  const all = useMemo(() => inputsOf(rowField(model.value)), [model.value]);
  const shown = useMemo(() => new Set(["name"]), [origin.value]);
  const sample = items.value.slice(0, SAMPLED);
  const holdsValue = (value: unknown) => value !== undefined && !isObject(value);
  for (const { path } of all) if (sample.some((item) => holdsValue(valueAt(item, path)))) shown.add(path);
  return all.filter(({ path }) => shown.has(path));
}

export function ItemTable() {
  const [search, setSearch] = useState("");
  const [sorting, setSorting] = useState<Sorting>();
  const columns = useColumns();
  const count = items.value.length;
  // Rows do not move while they are edited.
  const order = useMemo(
    () => orderOf(items.value, count > SEARCHABLE ? search : "", sorting),
    [count, origin.value, search, sorting],
  );
  const { fill } = unitsOf({ units: units.value });

  const header = columns.map(({ path, field }) => (
    <button
      class="plain"
      title={field.help}
      onClick={() =>
        setSorting(
          sorting?.path !== path
            ? { path, descending: false }
            : sorting.descending
              ? undefined
              : { path, descending: true },
        )
      }
    >
      {field.label} <span class="unit">{fill(field.unit)}</span>
    </button>
  ));
  const row = (position: number) => {
    const index = order[position] ?? 0;
    const more = (
      <button
        class="small"
        aria-label={`All fields of ${itemName(items.value[index], index)}`}
        onClick={() => openItem(index)}
      >
        More
      </button>
    );
    const [name, ...rest] = columns.map((column) => <Cell key={column.path} index={index} column={column} />);
    return [
      <span class="named">
        {name} {more}
      </span>,
      ...rest,
    ];
  };
  const add = () => {
    setSearch("");
    const like = items.value.at(-1) ?? exampleOf(rowField(model.value));
    edit(`items.${count}`, Object.assign({}, like, { name: `Item ${count + 1}` }));
  };
  return (
    <section class="items card" aria-labelledby="items-title">
      <div class="heading">
        <h2 id="items-title">{count > SEARCHABLE ? counted(count, "item") : "Items"}</h2>
        {count > SEARCHABLE && (
          <input
            type="search"
            aria-label="Search the items"
            placeholder="Search"
            value={search}
            onInput={(event) => setSearch(event.currentTarget.value)}
          />
        )}
        <button onClick={add}>Add an item</button>
      </div>
      <Table
        label="Item inputs"
        class="editable"
        {...{ header, row }}
        count={order.length}
        rowKey={(position) => order[position] ?? 0}
        sorted={
          sorting && { column: columns.findIndex(({ path }) => path === sorting.path), descending: sorting.descending }
        }
      />
      {[...faults.value]
        .filter(([path]) => path.startsWith("items"))
        .slice(0, 5)
        .map(([path, text]) => (
          <p id={`fault-${path}`} class="fault">
            {text}
          </p>
        ))}
    </section>
  );
}
