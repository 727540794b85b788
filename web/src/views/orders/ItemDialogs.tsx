// The small forms behind an item's buttons, and the one that adds an item.

import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import {
  addDays,
  decisionFor,
  isDate,
  VALUE_KEYS,
  withItemDecision,
  type ItemDecision,
  type Line,
} from "../../../../wasm/src/orders/index.ts";
import { closeDialog, Dialog } from "../../ui/Dialog.tsx";
import { precise, rough, rounded } from "../../ui/format.ts";
import { book, change } from "../../work/orders/book.ts";
import { list } from "../../work/orders/list.ts";
import { selected } from "./Lines.tsx";
import { LabelledValue, QUANTITY, WORDINGS } from "./ValueBox.tsx";

export const decide = (code: string, changes: Partial<ItemDecision>): void =>
  change((now) => withItemDecision(now, code, changes));

const lineOf = (code: string) => list.value?.lines.find((line) => line.code === code);

interface FormProps {
  title: string;
  action: string;
  /** Gets each box's text by its name. Returns what is wrong, if anything is. */
  onSubmit: (text: (name: string) => string) => string | void;
  children: ComponentChildren;
}

function Form({ title, action, onSubmit, children }: FormProps) {
  const [fault, setFault] = useState("");
  const submit = (event: SubmitEvent) => {
    event.preventDefault();
    const data = new FormData(event.target as HTMLFormElement);
    const found = onSubmit((name) => (data.get(name) as string).trim());
    if (found) setFault(found);
    else closeDialog();
  };
  return (
    <Dialog title={title}>
      <form class="stack" onSubmit={submit}>
        {children}
        {fault && <p class="message error">{fault}</p>}
        <div class="row">
          <button class="primary">{action}</button>
        </div>
      </form>
    </Dialog>
  );
}

function Box({
  label,
  name,
  choices,
  ...rest
}: {
  label: string;
  name: string;
  choices?: string[][];
  type?: "date";
  defaultValue?: string;
}) {
  return (
    <label class="labelled">
      {label}
      <input type="text" autocomplete="off" name={name} list={choices && `${name}-choices`} {...rest} />
      {choices && (
        <datalist id={`${name}-choices`}>
          {choices.map(([value, words]) => (
            <option value={value}>{words}</option>
          ))}
        </datalist>
      )}
    </label>
  );
}

/** `weekly` is the forecast as it stands, with any earlier change in it. */
export function ChangeForecast({ code, weekly, today }: { code: string; weekly: number; today: string }) {
  const { forecast } = book.value ? decisionFor(book.value, code) : {};
  const unchanged = weekly / (forecast?.factor ?? 1);
  const submit = (text: (name: string) => string) => {
    const [wanted, until] = [QUANTITY.read(text("weekly")), text("until")];
    if (wanted === undefined) return `The sales a week must be ${QUANTITY.rule}.`;
    if (!isDate(until) || until <= today) return "The end date must be after the list's date.";
    return decide(code, { forecast: { factor: rounded(wanted / unchanged, 6), until } });
  };
  return (
    <Form title={`Change the forecast of ${code}`} action="Change the forecast" onSubmit={submit}>
      <p class="help">
        The forecast for the coming week is {rough(unchanged)}. Each week until the end date is scaled in the same
        proportion, and its spread with it.
      </p>
      <div class="value-form">
        <Box label="Sales a week" name="weekly" defaultValue={String(rounded(weekly, 3))} />
        <Box label="Until" name="until" type="date" defaultValue={forecast?.until ?? addDays(today, 56)} />
      </div>
    </Form>
  );
}

export function SellsLike({ code }: { code: string }) {
  const others = list.value?.lines.filter((line) => line.code !== code) ?? [];
  const submit = (text: (name: string) => string) => {
    const wanted = text("like").toLowerCase();
    const like = others.find((line) =>
      [line.code, line.description].some((own) => wanted && own.toLowerCase() === wanted),
    );
    return like ? decide(code, { sellsLike: like.code }) : `No other item has the code or name “${text("like")}”.`;
  };
  return (
    <Form title={`${code} sells like…`} action="Use its sales" onSubmit={submit}>
      <p class="help">
        The other item's sales stand in for this one's. That suits a new item, or one that replaces another.
      </p>
      <Box label="The other item's code" name="like" choices={others.map((line) => [line.code, line.description])} />
    </Form>
  );
}

export function ItemValues({ code }: { code: string }) {
  const [now, line] = [book.value, lineOf(code) as Line];
  const { values: own = {}, onHand } = now ? decisionFor(now, code) : {};
  return (
    <Dialog title={`Values for ${code}`}>
      <div class="stack">
        <div class="value-form">
          {VALUE_KEYS.map((key) => (
            <LabelledValue
              label={WORDINGS[key].label}
              wording={WORDINGS[key]}
              value={own[key]}
              placeholder={line.values[key] === undefined ? "none" : WORDINGS[key].write(line.values[key])}
              onChange={(value) => decide(code, { values: { [key]: value } })}
            />
          ))}
          <LabelledValue
            label="On hand"
            wording={QUANTITY}
            value={onHand}
            placeholder={precise(line.onHand)}
            onChange={(counted) => decide(code, { onHand: counted })}
          />
        </div>
        <p class="help">
          A value here overrules your files. All but the stock stay when the files are renewed. Clear it to take it
          back.
        </p>
      </div>
    </Dialog>
  );
}

export function AddItem() {
  const suppliers = [...new Set(list.value?.lines.map(({ supplier }) => supplier))].filter(Boolean);
  const submit = (text: (name: string) => string) => {
    const code = text("code");
    if (!code || lineOf(code)) return code ? `The list has ${code} already.` : "The item needs a code.";
    const keys = ["unitCost", "leadTime"] as const;
    const values = Object.fromEntries(keys.map((key) => [key, WORDINGS[key].read(text(key))]));
    const unread = keys.find((key) => values[key] === undefined);
    if (unread) return `${WORDINGS[unread].label} must be ${WORDINGS[unread].rule}.`;
    decide(code, { values, added: { description: text("description"), supplier: text("supplier") } });
    selected.value = code;
    return undefined;
  };
  return (
    <Form title="Add an item" action="Add the item" onSubmit={submit}>
      <div class="value-form">
        <Box label="Code" name="code" />
        <Box label="Description" name="description" />
        <Box label="Supplier" name="supplier" choices={suppliers.map((supplier) => [supplier])} />
        <Box label="Unit cost" name="unitCost" />
        <Box label="Lead time" name="leadTime" />
      </div>
      <p class="help">
        It gets no order until you type one, or say which item it sells like. Its stock counts as 0 until your stock
        list has its code.
      </p>
    </Form>
  );
}
