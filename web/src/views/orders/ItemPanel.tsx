// Why one item needs what it does, and everything that the buyer can decide about it.

import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Scenario } from "../../../../wasm/src/index.ts";
import {
  dateRange,
  decisionFor,
  shortDate,
  VALUE_KEYS,
  withPeriod,
  withTypedOrders,
  type Book,
  type ItemDecision,
  type ItemDetail,
  type ItemHistory,
  type Line,
  type Span,
} from "../../../../wasm/src/orders/index.ts";
import { dialog } from "../../ui/Dialog.tsx";
import { Figure } from "../../ui/figure/Figure.tsx";
import { amount, precise, rough } from "../../ui/format.ts";
import { IconButton } from "../../ui/Icon.tsx";
import { narrow } from "../../ui/screen.ts";
import { openScenario } from "../../work/document.ts";
import { change } from "../../work/orders/book.ts";
import { units } from "../../work/orders/list.ts";
import { overlaps, salesDrawing, stockDrawing } from "./drawings.ts";
import { ChangeForecast, decide, ItemValues, SellsLike } from "./ItemDialogs.tsx";
import { selected } from "./Lines.tsx";
import { OrderSum } from "./OrderSum.tsx";
import { useAnswer } from "./use-answer.ts";
import { WORDINGS } from "./ValueBox.tsx";

const STATES: Record<string, string> = {
  dead: "It has not sold for a long time, so it gets no order.",
  "no-figures": "It has no sales figures, so it gets no order. Type one, or say which item it sells like.",
  new: "It is new, so its forecast rests on few sales.",
  "out-of-season": "It is out of season.",
  seasonal: "Its sales follow a season.",
  rising: "Its sales are rising.",
  falling: "Its sales are falling.",
};

function summaryOf({ state = "selling", pattern = "steady", weekly }: ItemDetail, line: Line): string {
  return [
    STATES[state] ?? STATES[pattern],
    weekly >= 0.7 && `Expect about ${amount(Math.round(weekly))} to sell in the coming week.`,
    weekly > 0 && weekly < 0.7 && `Expect one to sell about every ${amount(Math.round(7 / weekly))} days.`,
    Number.isNaN(line.onHand) ? "Your files give no stock figure for it." : `${amount(line.onHand)} are on hand.`,
    line.tooMuch && line.excessValue > 0 && `That is ${units.value.money(line.excessValue)} more than it needs.`,
    line.placed > 0 && `You ordered ${precise(line.placed)} from this list.`,
  ]
    .filter(Boolean)
    .join(" ");
}

type Step = [text: string, action: string, act: () => void];

const mark = (code: string, span: Span, kind?: "keep" | "promotion") => () =>
  change((now) => withPeriod(now, code, span, kind));

/** What the forecast did to the sales, each with the way to overrule it. */
function corrections(code: string, { adjustments }: ItemHistory): Step[] {
  return adjustments
    .filter(({ reason }) => reason !== "promotion")
    .map((one) => {
      const when = dateRange(one.from, one.to);
      const text =
        one.action === "left-out"
          ? `${when}: ${amount(one.recorded)} sold, left out as a one-off.`
          : `${when}: taken as out of stock, and filled in.`;
      return [text, "Count as recorded", mark(code, one, "keep")];
    });
}

/** The buyer's decisions, each with the way to take it back. */
function decisions(decision: ItemDecision, { code, typed, order }: Line): Step[] {
  const { forecast, sellsLike, stillSells, stopped, periods = [], values = {}, added, onHand } = decision;
  const back = (text: string | false | undefined, changes: Partial<ItemDecision>): Step[] =>
    text ? [[text, "Take back", () => decide(code, changes)]] : [];
  const untype = () => change((now) => withTypedOrders(now, [{ code, units: undefined }]));
  const remove = () => change((now) => ({ ...now, items: now.items.filter((item) => item.code !== code) }));
  return [
    ...(typed ? [[`You typed ${precise(order)} for today's list.`, "Take back", untype] satisfies Step] : []),
    ...back(onHand !== undefined && `You counted ${precise(onHand)}, until the next stock list.`, {
      onHand: undefined,
    }),
    ...back(stopped && "You stopped buying it.", { stopped: undefined }),
    ...back(forecast && `Your forecast is ${rough(forecast.factor)} times ours, until ${shortDate(forecast.until)}.`, {
      forecast: undefined,
    }),
    ...back(sellsLike && `It sells like ${sellsLike}.`, { sellsLike: undefined }),
    ...back(stillSells && "You said that it still sells.", { stillSells: undefined }),
    ...VALUE_KEYS.flatMap((key) =>
      back(values[key] !== undefined && `${WORDINGS[key].label}: ${WORDINGS[key].write(values[key])}.`, {
        values: { [key]: undefined },
      }),
    ),
    ...periods.map((span): Step => {
      const how = span.kind === "keep" ? "counted as recorded" : "left out as a promotion";
      return [`${dateRange(span.from, span.to)}: ${how}.`, "Take back", mark(code, span)];
    }),
    ...(added ? [["You added it by hand.", "Remove it", remove] satisfies Step] : []),
  ];
}

const Steps = ({ steps, kind }: { steps: Step[]; kind: string }) => (
  <ul class={`steps ${kind}`}>
    {steps.map(([text, action, act]) => (
      <li>
        <span>{text}</span>
        <button class="link" onClick={act}>
          {action}
        </button>
      </li>
    ))}
  </ul>
);

function Sales({ book, code, history }: { book: Book; code: string; history: ItemHistory }) {
  const [picked, setPicked] = useState<Span>();
  const { periods = [] } = decisionFor(book, code);
  // A click overrules a mark of the forecast's, or takes back one of the buyer's. On a plain bar it makes an offer.
  const pick = (bar: Span) => {
    const [own, found] = [periods, history.adjustments].map((spans) => spans.find((span) => overlaps(span, bar)));
    setPicked(own || found ? undefined : bar);
    if (own) mark(code, own)();
    else if (found) mark(code, found, "keep")();
  };
  const offer: Step[] =
    picked && !periods.some((span) => overlaps(span, picked))
      ? [[`${dateRange(picked.from, picked.to)}:`, "Leave out as a promotion", mark(code, picked, "promotion")]]
      : [];
  return (
    <div>
      <Figure drawing={salesDrawing(history, book.today, periods, pick)} />
      <Steps kind="corrections" steps={[...offer, ...corrections(code, history)]} />
    </div>
  );
}

function Actions({ detail, line, today }: { detail: ItemDetail; line: Line; today: string }) {
  const { code, history, weekly, state } = detail;
  return (
    <div class="row">
      {history && weekly > 0 && (
        <button onClick={() => (dialog.value = <ChangeForecast code={code} weekly={weekly} today={today} />)}>
          Change the forecast
        </button>
      )}
      {state === "dead" && <button onClick={() => decide(code, { stillSells: true })}>It still sells</button>}
      {history && <button onClick={() => (dialog.value = <SellsLike code={code} />)}>Sells like…</button>}
      <button onClick={() => (dialog.value = <ItemValues code={code} />)}>Values…</button>
      {!line.stopped && <button onClick={() => decide(code, { stopped: true })}>Stop buying</button>}
    </div>
  );
}

export function ItemPanel({ book, line }: { book: Book; line: Line }) {
  const { code, description } = line;
  const { answer } = useAnswer("item", code);
  const detail = answer?.code === code ? answer : undefined;
  const panel = useRef<HTMLElement>(null);
  // On a phone the panel covers the list, so it takes the focus.
  useLayoutEffect(() => void (narrow.value && panel.current?.focus()), []);
  const close = () => {
    selected.value = undefined;
    document.querySelector<HTMLElement>(".orders [role=grid]")?.focus({ preventScroll: true });
  };
  return (
    <aside
      ref={panel}
      class="item-panel"
      aria-label={`About ${code}`}
      tabIndex={-1}
      onKeyDown={({ key }) => key === "Escape" && close()}
    >
      <div class="heading">
        <h2>
          {description || code} {description && <span class="unit">{code}</span>}
        </h2>
        {detail && (
          <button
            class="link"
            title="Open a copy of this item, to study its rule"
            onClick={() => openScenario(detail.scenario as unknown as Scenario)}
          >
            Worksheet
          </button>
        )}
        <IconButton icon="close" label="Close the item" onClick={close} />
      </div>
      {detail && (
        <>
          <p>{summaryOf(detail, line)}</p>
          <Steps kind="decisions" steps={decisions(decisionFor(book, code), line)} />
          {detail.history && <Sales key={code} book={book} code={code} history={detail.history} />}
          {!Number.isNaN(line.onHand) && (
            <>
              <Figure drawing={stockDrawing(detail, line, book.today)} title="Stock ahead" />
              <OrderSum sum={detail.sum} line={line} today={book.today} />
            </>
          )}
          <Actions detail={detail} line={line} today={book.today} />
        </>
      )}
    </aside>
  );
}
