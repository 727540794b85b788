// What the buyer should know or answer before trusting the list. It stands above the list, and never covers it.

import type { ComponentChildren } from "preact";
import {
  clockDate,
  daysBetween,
  hasStock,
  longDate,
  NO_DECISIONS,
  shortDate,
  type Book,
  type OrderList,
} from "../../../../wasm/src/orders/index.ts";
import { counted, rough, share } from "../../ui/format.ts";
import { IconButton } from "../../ui/Icon.tsx";
import { Typed } from "../../ui/Typed.tsx";
import { change } from "../../work/orders/book.ts";
import { fault, units } from "../../work/orders/list.ts";
import { rename, setForAll } from "./Settings.tsx";
import { useAnswer } from "./use-answer.ts";
import { ValueBox, WORDINGS } from "./ValueBox.tsx";

// A list that is older than this many days is not taken to be the current one.
const MOST_DAYS_OLD = 7;
// Stock figures that are this many days older than the list are worth a warning.
const STALE_STOCK_DAYS = 3;

const Remark = ({ level = "warning", children }: { level?: string; children: ComponentChildren }) => (
  <div class={`message row ${level}`}>{children}</div>
);

function OverStockLimit({ limit, used }: { limit: number; used: number }) {
  const { answer: fits } = useAnswer("fillRateThatFits", limit);
  const { money } = units.value;
  const target = fits && Math.floor(1000 * fits) / 1000;
  return (
    <Remark>
      <span>
        Your targets need an average stock of {money(Math.round(used))}, which is over your limit of {money(limit)}.{" "}
        {fits === null && "No target would fit it."}
        {target ? `A target of ${share(target)} for every item would fit it.` : ""}
      </span>
      {target ? (
        <button class="link" onClick={() => setForAll({ values: { minFillRate: target } })}>
          Meet {share(target)}
        </button>
      ) : null}
    </Remark>
  );
}

function Questions({ book: { name, settings, tables }, list }: { book: Book; list: OrderList }) {
  const lacking = list.lines.filter(({ values, stopped }) => values.leadTime === undefined && !stopped).length;
  return (
    <>
      {!tables.some(hasStock) && (
        <Remark>
          There is no stock list yet, so stock counts as 0. Drop one, or type each item's stock under On hand.
        </Remark>
      )}
      {lacking > 0 && (
        <Remark>
          Your files give no lead time for {counted(lacking, "item")}. How long does a delivery take?
          <ValueBox
            label="Lead time, where the files have none"
            placeholder="such as 10 days"
            wording={WORDINGS.leadTime}
            value={undefined}
            onChange={(leadTime) => setForAll({ values: { leadTime } })}
          />
        </Remark>
      )}
      {!name && (
        <Remark level="info">
          What name should your purchase orders bear?
          <Typed
            aria-label="The name on your purchase orders"
            placeholder="Your firm's name"
            text=""
            onType={(text, finished) => finished === "left" && rename(text)}
          />
        </Remark>
      )}
      {!settings.unmetDemand && (
        <Remark level="info">
          When an item is out of stock, what do your customers do?
          <button onClick={() => setForAll({ unmetDemand: "lost" })}>They go elsewhere</button>
          <button onClick={() => setForAll({ unmetDemand: "waits" })}>They wait</button>
        </Remark>
      )}
    </>
  );
}

function Ages({ book: { today, stockDate, sample, tables } }: { book: Book }) {
  const clock = clockDate();
  const age = daysBetween(today, clock);
  const moveOn = () =>
    change((now) => ({
      ...now,
      today: clock,
      renewedOn: clock,
      stockDate: clock,
      list: NO_DECISIONS,
      ordersDate: now.ordersDate < now.stockDate ? now.ordersDate : clock,
    }));
  return (
    <>
      {age > MOST_DAYS_OLD && !sample && (
        <Remark>
          <span>
            This list is for {longDate(today)}, {counted(age, "day")} ago. Drop new files to renew it.
          </span>
          <button class="link" onClick={moveOn}>
            The stock figures are today's
          </button>
        </Remark>
      )}
      {daysBetween(stockDate, today) > STALE_STOCK_DAYS && tables.some(hasStock) && (
        <Remark>
          The stock figures are those of {shortDate(stockDate)}, so they miss what has sold since. Drop a fresh stock
          list.
        </Remark>
      )}
    </>
  );
}

export function Remarks({ book, list }: { book: Book; list?: OrderList }) {
  const { money } = units.value;
  const { stockValue: limit } = book.settings;
  return (
    <div class="order-remarks" role="status">
      {fault.value && <Remark level="error">The list cannot be brought up to date. {fault.value}</Remark>}
      {book.news.length > 0 && (
        <div class="message heading news">
          <p>
            {book.news.map(({ level, text }) => (
              <span class={level === "warning" ? "caution" : ""}>{text} </span>
            ))}
          </p>
          <IconButton
            icon="close"
            label="Dismiss what changed"
            onClick={() => change((now) => ({ ...now, news: [] }))}
          />
        </div>
      )}
      {list && <Questions book={book} list={list} />}
      <Ages book={book} />
      {list?.overCap && (
        <Remark>The orders that you typed pass the cap by themselves, so nothing else is ordered.</Remark>
      )}
      {list?.cut && list.cut.lines > 0 && (
        <Remark>
          The cap cuts {counted(list.cut.lines, "line")}. Expect {rough(list.cut.units)} more units of demand to go
          unmet, worth {money(list.cut.value)} at cost.
        </Remark>
      )}
      {list && limit !== undefined && list.stockValue > limit && (
        <OverStockLimit limit={limit} used={list.stockValue} />
      )}
    </div>
  );
}
