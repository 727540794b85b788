// A price break is typed as it is said: "$9.50 from 500".

import { isObject, type Field } from "../../../../wasm/src/index.ts";
import { parseTyped } from "../../ui/controls.tsx";
import { asText, precise } from "../../ui/format.ts";
import { Typed, type Finished } from "../../ui/Typed.tsx";
import { edit, scenario } from "../../work/document.ts";
import { inputAt } from "../../work/inputs.ts";
import { wordingOf } from "../../work/quantity.ts";
import { unitsOf } from "../../work/units.ts";
import { faultAt, faultProps, Row } from "../shared/inputs/Row.tsx";

const NUMBER = /\p{Sc}?\s*(?:\d[\d,.]*\d|\.?\d+)/gu;

/** The price comes first, unless a currency sign or a form such as "500: 9.5" says otherwise. */
function readBreak(text: string) {
  const parts = text.match(NUMBER) ?? [];
  const [first, second] = parts.map(parseTyped);
  if (parts.length !== 2 || typeof first !== "number" || typeof second !== "number" || /[%−-]/.test(text))
    return undefined;
  const signed = parts.findIndex((part) => /\p{Sc}/u.test(part));
  const priceLast = signed < 0 ? /^\s*from|[:@]|\bat\b(?! least)/i.test(text) : signed === 1;
  return priceLast ? { from: first, unitCost: second } : { from: second, unitCost: first };
}

export function PriceBreaks({ path, field }: { path: string; field: Field }) {
  const given = inputAt(scenario.value, path);
  const breaks: unknown[] = Array.isArray(given) ? given : given === undefined ? [] : [given];
  const price = wordingOf(field.element?.fields?.[1] ?? field, unitsOf(scenario.value));
  const print = (one: unknown) =>
    isObject(one)
      ? `${price.print(one.unitCost)} from ${typeof one.from === "number" ? precise(one.from) : asText(one.from)}`
      : asText(one);
  const type = (at: number) => (text: string, finished: Finished) => {
    const read = readBreak(text);
    // Removing a break brings the next into its box, so that waits until the box is left.
    if (!read && (text.trim() ? !finished : finished !== "left")) return false;
    const next = breaks.toSpliced(at, 1, ...(text.trim() ? [read ?? text] : []));
    edit(path, next.length ? next : undefined);
  };
  const unread = breaks.some((one) => typeof one === "string") && faultAt(path, field);
  return (
    <Row
      path={path}
      field={field}
      label={breaks.length > 1 ? "Price breaks" : "Price break"}
      fault={unread ? `Give a price and a quantity, such as ${price.print(9)} from 100.` : undefined}
    >
      <span class="values">
        {[...breaks, undefined].map((one, at) => (
          <span class={one === undefined && at > 0 ? "value spare" : "value"} key={at}>
            <Typed
              snug
              aria-label={`Price break${at ? ` ${at + 1}` : ""}`}
              text={print(one)}
              placeholder={at ? "+ another" : `none, or e.g. ${price.print(9)} from 100`}
              onType={type(at)}
              {...(one !== undefined && faultProps(path, field))}
            />
          </span>
        ))}
      </span>
    </Row>
  );
}
