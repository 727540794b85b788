// Figures that the owner of a business would recognise. A misread column shows here before it shows in an order.

import { useState } from "preact/hooks";
import type { Note, Totals } from "../../../../wasm/src/tables/index.ts";
import { MessageList } from "../../ui/controls.tsx";
import { amount, counted, rough, share } from "../../ui/format.ts";

const DATE = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeZone: "UTC" });
const MOST_CODES = 200;

const dateText = (text: string) => (/^\d{4}-\d\d-\d\d$/.test(text) ? DATE.format(Date.parse(text)) : text);

function linesOf(totals: Totals, currency: string): [string, string][] {
  const { stockValue, salesAtCost, weeksOfCover, onOrderValue, leadDays, from, to } = totals;
  const money = (value: number) => (/\p{L}$/u.test(currency) ? `${rough(value)} ${currency}` : currency + rough(value));
  const line = <Value,>(label: string, value: Value | undefined, text: (value: Value) => string): [string, string][] =>
    value === undefined ? [] : [[label, text(value)]];
  return [
    ...line("Stock on hand, at cost", stockValue, money),
    ...line("A year's sales, at cost", salesAtCost, money),
    ...line("So stock lasts", weeksOfCover, (weeks) => counted(Number(weeks.toFixed(weeks < 10 ? 1 : 0)), "week")),
    ...line("On order", onOrderValue, money),
    ...line(
      "Lead times",
      leadDays,
      ([least, most]) => `${least < most ? `${rough(least)} to ` : ""}${rough(most)} ${most === 1 ? "day" : "days"}`,
    ),
    ...line("Sales run", from, (first) => `${dateText(first)} to ${dateText(to ?? first)}`),
  ];
}

export function OwnersTotals({ totals, currency, notes }: { totals: Totals; currency: string; notes: Note[] }) {
  const [showsCodes, setShowsCodes] = useState(false);
  const { matchedShare, unmatched } = totals;
  const lines = linesOf(totals, currency);
  if (lines.length === 0 && matchedShare === undefined) return null;
  return (
    <section class="stack tight">
      <h3>Does this look like your business?</h3>
      <dl class="totals">
        {lines.map(([label, text]) => (
          <div>
            <dt>{label}</dt>
            <dd>{text}</dd>
          </div>
        ))}
        {matchedShare !== undefined && (
          <div>
            <dt>Sales that match an item</dt>
            <dd>
              {share(matchedShare)}{" "}
              {unmatched.length > 0 && (
                <button class="link" aria-expanded={showsCodes} onClick={() => setShowsCodes(!showsCodes)}>
                  See the {counted(unmatched.length, "other code")}
                </button>
              )}
            </dd>
          </div>
        )}
      </dl>
      {showsCodes && unmatched.length > 0 && (
        <p class="help">
          Sold, but in no list: {unmatched.slice(0, MOST_CODES).join(", ")}
          {unmatched.length > MOST_CODES && ` and ${amount(unmatched.length - MOST_CODES)} more`}.
        </p>
      )}
      <MessageList messages={notes.filter(({ code }) => code === "implausible")} />
    </section>
  );
}
