// The values for all items, in one line, and the dialog that sets them for groups.

import { useState } from "preact/hooks";
import {
  groupFor,
  withGroupDecision,
  withSettings,
  type Book,
  type OrderList,
  type Settings,
} from "../../../../wasm/src/orders/index.ts";
import { InlineSelect, Select } from "../../ui/controls.tsx";
import { Dialog, dialog } from "../../ui/Dialog.tsx";
import { Table } from "../../ui/Table.tsx";
import { Typed } from "../../ui/Typed.tsx";
import { book as shownBook, change } from "../../work/orders/book.ts";
import { list as shownList } from "../../work/orders/list.ts";
import { LabelledValue, MONEY, ValueBox, WORDINGS } from "./ValueBox.tsx";

export const setForAll = (changes: Partial<Settings>): void => change((now) => withSettings(now, changes));

export const rename = (name: string): void => change((now) => ({ ...now, name: name.trim() }));

const GROUP_VALUES = ["minFillRate", "leadTime", "reviewPeriod"] as const;
const UNMET = [
  ["lost", "is lost"],
  ["waits", "waits"],
] as const;

function GroupTable({ book, list, label }: { book: Book; list: OrderList; label: string }) {
  const names = (list.labels.find(([own]) => own === label)?.[1] ?? []).toSorted();
  const isSupplier = label === list.supplierLabel;
  const row = (at: number) => {
    const name = names[at] ?? "";
    const { values, leastOrder } = groupFor(book, label, name);
    const boxes = GROUP_VALUES.map((key) => (
      <ValueBox
        key={`${label} ${name}`}
        label={`${WORDINGS[key].label}, ${name}`}
        wording={WORDINGS[key]}
        value={values[key]}
        onChange={(value) => change((now) => withGroupDecision(now, label, name, { values: { [key]: value } }))}
      />
    ));
    const least = (
      <ValueBox
        label={`Least order, ${name}`}
        wording={MONEY}
        value={leastOrder}
        onChange={(value) => change((now) => withGroupDecision(now, label, name, { leastOrder: value }))}
      />
    );
    return [name, ...boxes, ...(isSupplier ? [least] : [])];
  };
  const header = [label, ...GROUP_VALUES.map((key) => WORDINGS[key].label), ...(isSupplier ? ["Least order"] : [])];
  return <Table label="Values by group" class="group-values" header={header} count={names.length} row={row} />;
}

function GroupsDialog() {
  const [book, list] = [shownBook.value, shownList.value];
  const [chosen, setChosen] = useState<string>();
  if (!book || !list) return null;
  const labels = list.labels.map(([label]) => [label, label] as const);
  const label = chosen ?? list.supplierLabel;
  return (
    <Dialog title="Values by supplier or class" wide>
      <div class="stack">
        <Select label="Set values by" value={label} choices={labels} onChange={setChosen} />
        <GroupTable book={book} list={list} label={label} />
        <p class="help">
          A value here overrules your files, and stays when they are renewed. Clear a box to take it back. Class A makes
          the first 80% of last year's sales at cost, B the next 15%, and C the rest.
        </p>
        <h3>For the whole list</h3>
        <div class="value-form">
          <LabelledValue
            label="Lead time, where the files have none"
            wording={WORDINGS.leadTime}
            value={book.settings.values.leadTime}
            onChange={(leadTime) => setForAll({ values: { leadTime } })}
          />
          <LabelledValue
            label="Most average stock, at cost"
            placeholder="no limit"
            wording={MONEY}
            value={book.settings.stockValue}
            onChange={(stockValue) => setForAll({ stockValue })}
          />
          <label class="labelled">
            Your firm's name, for its orders
            <Typed text={book.name} onType={(text, finished) => finished === "left" && rename(text)} />
          </label>
          <label class="labelled">
            Currency
            <Typed
              text={list.currency ?? ""}
              onType={(text, finished) => finished === "left" && setForAll({ currency: text.trim() || undefined })}
            />
          </label>
        </div>
        <Select
          label="The supplier is named in the column"
          value={list.supplierLabel}
          choices={labels}
          onChange={(supplierLabel) => setForAll({ supplierLabel })}
        />
      </div>
    </Dialog>
  );
}

export function SettingsBar({ settings }: { settings: Settings }) {
  const required = (key: "minFillRate" | "reviewPeriod") => (
    <ValueBox
      snug
      label={WORDINGS[key].label}
      wording={WORDINGS[key]}
      value={settings.values[key]}
      onChange={(value) => value !== undefined && setForAll({ values: { [key]: value } })}
    />
  );
  return (
    <div class="order-settings" role="group" aria-label="For all items">
      <span>Meet {required("minFillRate")} of demand</span>
      <span>Order every {required("reviewPeriod")}</span>
      <span>
        Unmet demand{" "}
        <InlineSelect
          label="Unmet demand"
          value={settings.unmetDemand ?? "lost"}
          choices={UNMET}
          onChange={(unmetDemand) => setForAll({ unmetDemand })}
        />
      </span>
      <span>
        Spend at most{" "}
        <ValueBox
          snug
          label="Spend at most"
          placeholder="no limit"
          wording={MONEY}
          value={settings.spend}
          onChange={(spend) => setForAll({ spend })}
        />
      </span>
      <button class="link" onClick={() => (dialog.value = <GroupsDialog />)}>
        By supplier or class
      </button>
    </div>
  );
}
