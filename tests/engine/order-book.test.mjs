// The buyer's document, through several weeks of a shop whose sales never vary.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { abcClasses } from "../../wasm/src/orders/abc.ts";
import { periodAt } from "../../wasm/src/orders/calendar.ts";
import * as orders from "../../wasm/src/orders/index.ts";
import { lotwise, near, scratchFolder } from "../support/engine.mjs";
import { lineOf, MONDAY, openShop, ordersFile, planner, salesFile, stockFile, withFiles } from "../support/shop.mjs";

const { addDays, withGroupDecision, withItemDecision, withSettings, withTypedOrders } = orders;
const [WEEK_2, WEEK_3] = [addDays(MONDAY, 7), addDays(MONDAY, 14)];

const typed = (book, code, units) => withTypedOrders(book, [{ code, units }]);
const placed = (book, supplier) =>
  orders.withOrderPlaced(book, orders.draftOrder(book, supplier, planner.list(book).lines, book.today));
const news = (book) => book.news.map(({ text }) => text).join(" ");
const nextWeek = (book, date, stock, ...more) => withFiles(book, date, stockFile(stock), salesFile(date, 7), ...more);

test("the order covers the lead time and the week after, in whole packs, and its sum adds up", () => {
  const book = openShop();
  const { sum } = planner.item(book, "A");
  assert.equal(book.today, MONDAY);
  near(sum.untilDelivery, 140, 0.02);
  near(sum.afterDelivery, 70, 0.02);
  assert.equal(sum.position, 150);
  near(sum.untilDelivery + sum.afterDelivery + sum.safetyStock - sum.position - sum.lost, sum.need, 1e-9);
  assert.equal(lineOf(book, "A").order, 10 * Math.ceil(sum.need / 10));
  near(lineOf(book, "A").lasts, 15, 0.02);
});

test("a typed order is for one list, and other decisions outlast new files", () => {
  let book = withItemDecision(typed(openShop(), "A", 33), "B", { stopped: true });
  book = withItemDecision(book, "C", { values: { leadTime: 21 }, forecast: { factor: 2, until: addDays(MONDAY, 10) } });
  assert.deepEqual(
    planner
      .list(book)
      .lines.map(({ order, note }) => [order > 0, note.text])
      .slice(0, 2),
    [
      [true, "Not in packs of 10"],
      [false, "Stopped"],
    ],
  );
  assert.equal(lineOf(book, "A").order, 33);
  // Ten days at 4 and eleven at 2.
  near(planner.item(book, "C").sum.untilDelivery, 62, 0.03);
  assert.equal(
    lineOf(withFiles(book, MONDAY, stockFile({ A: 140, B: 80, C: 16 })), "A").order,
    33,
    "Still the same list",
  );

  book = nextWeek(book, WEEK_2, { A: 80, B: 45, C: 2 });
  assert.deepEqual(
    [lineOf(book, "A").typed, lineOf(book, "B").order, lineOf(book, "C").values.leadTime],
    [false, 0, 21],
  );
  near(planner.item(book, "C").sum.untilDelivery, 3 * 4 + 18 * 2, 0.03);
  book = nextWeek(book, WEEK_3, { A: 10, B: 10, C: 0 });
  assert.match(news(book), /forecast has ended for C/);
  near(planner.item(book, "C").sum.untilDelivery, 42, 0.03);
});

test("a lower forecast never raises the order", () => {
  const book = withItemDecision(openShop(), "A", { onHand: 0 });
  const ordersAt = [1, 0.7, 0.4, 0.1].map(
    (factor) => lineOf(withItemDecision(book, "A", { forecast: { factor, until: addDays(MONDAY, 60) } }), "A").order,
  );
  assert.deepEqual(
    ordersAt,
    ordersAt.toSorted((one, other) => other - one),
  );
  assert.ok(ordersAt[3] <= ordersAt[0] / 2);
});

test("an item's value beats its group's, which beats the file's, and a later change in the file is told", () => {
  let book = withGroupDecision(openShop(), "Supplier", "Acme", { values: { leadTime: 20 } });
  book = withItemDecision(withSettings(book, { values: { leadTime: 1 } }), "B", { values: { leadTime: 30 } });
  assert.deepEqual(
    planner.list(book).lines.map(({ values }) => values.leadTime),
    [20, 30, 7],
  );
  book = withFiles(book, MONDAY, stockFile({ A: 150, B: 80, C: 16 }, { leadOfA: 10 }));
  assert.match(news(book), /lead time of A from 14 to 10 \(yours is 20\)/);
  assert.equal(lineOf(book, "A").values.leadTime, 20);
  book = withGroupDecision(book, "Supplier", "Acme", { values: { leadTime: undefined } });
  assert.deepEqual([book.groups, lineOf(book, "A").values.leadTime], [[], 10]);
});

test("new sales join the old by date, and any one file can be renewed alone", () => {
  const sold = (book) => planner.item(book, "A").history.sold.map(({ units }) => units);
  // The new log repeats the last week, with other figures.
  let book = withFiles(openShop(), WEEK_2, salesFile(WEEK_2, 14, { A: 11, B: 5, C: 2 }));
  assert.deepEqual(sold(book), [...Array(29).fill(70), 77, 77]);
  assert.deepEqual([book.today, book.stockDate], [WEEK_2, MONDAY]);
  assert.match(news(book), /^7 days of sales added/);

  book = withFiles(book, WEEK_3, stockFile({ A: 10, B: 10, D: 5 }));
  assert.deepEqual([book.today, book.stockDate, planner.list(book).salesEnd], [WEEK_3, WEEK_3, WEEK_2]);
  assert.deepEqual(sold(book).slice(-3), [77, 77, NaN], "The week with no log is a gap, and not a week of no sales");
  assert.match(news(book), /1 new item: D\. 1 item no longer listed: C\./);
  assert.equal(lineOf(book, "D").order, 0);
});

test("a placed order counts once: until the stock list has it", () => {
  let book = placed(typed(typed(openShop(), "A", 100), "B", 0), "Acme");
  const [order] = book.orders;
  assert.deepEqual(
    order.lines.map(({ code, units, due }) => [code, units, due]),
    [["A", 100, WEEK_3]],
  );
  assert.deepEqual([lineOf(book, "A").coming, lineOf(book, "A").order, lineOf(book, "B").order], [100, 0, 0]);
  assert.equal(lineOf(orders.withOrderTakenBack(book, order.number), "A").order, 100);

  book = nextWeek(book, WEEK_2, { A: 80, B: 45, C: 2 });
  assert.equal(planner.item(book, "A").sum.position, 180);
  const early = orders.withOrderStatus(book, order.number, "received");
  assert.deepEqual([lineOf(early, "A").onHand, lineOf(early, "A").coming], [180, 0]);
  const salesOnly = withFiles(book, WEEK_3, salesFile(WEEK_3, 7));
  assert.equal(lineOf(salesOnly, "A").coming, 100, "The old stock list does not have it");
  for (const before of [book, early]) {
    const after = nextWeek(before, WEEK_3, { A: 110, B: 10, C: 0 });
    assert.deepEqual([planner.item(after, "A").sum.position, after.orders[0].status], [110, "closed"]);
  }
});

test("newer open orders take the place of a placed order, as a file or as a column", () => {
  const earlier = ordersFile(`PO-1,A,30,${addDays(MONDAY, 3)}`);
  const book = placed(typed(openShop(earlier), "A", 100), "Acme");
  assert.equal(lineOf(book, "A").coming, 130);
  assert.equal(lineOf(withFiles(book, MONDAY, earlier), "A").coming, 130, "The same export again is not newer");
  const stock = { A: 110, B: 45, C: 2 };
  assert.equal(lineOf(nextWeek(book, WEEK_2, stock), "A").coming, 100, "PO-1 is in the new stock");
  assert.equal(lineOf(nextWeek(book, WEEK_2, stock, ordersFile(`PO-2,A,100,${WEEK_3}`)), "A").coming, 100);
  assert.match(news(nextWeek(book, WEEK_2, stock, ordersFile(`PO-3,C,5,${WEEK_3}`))), /lack some of PO-260302-1/);

  const first = withFiles(
    orders.emptyBook("", MONDAY),
    MONDAY,
    stockFile(stock, { onOrder: {} }),
    salesFile(MONDAY, 210),
  );
  const inColumn = withFiles(placed(typed(first, "A", 100), "Acme"), WEEK_2, stockFile(stock, { onOrder: { A: 100 } }));
  assert.equal(lineOf(inColumn, "A").coming, 100);
});

test("the cap counts what was placed, and a top-up reaches the least order", () => {
  const spent = (book) => planner.list(book).lines.reduce((sum, { value }) => sum + value, 0);
  const capped = withSettings(typed(openShop(), "C", 20), { spend: 200 });
  assert.ok(spent(openShop()) > 200 && spent(capped) <= 200 && planner.list(capped).cut.units > 0);
  assert.equal(spent(placed(capped, "Bond")), spent(capped) - 100);

  const topped = withTypedOrders(openShop(), planner.topUp(openShop(), "Acme", 600).orders);
  const value = lineOf(topped, "A").value + lineOf(topped, "B").value;
  assert.ok(value >= 600 && value < 620, `${value} is within a pack of 600`);
  assert.equal(lineOf(orders.withWaiting(openShop(), "Acme", true), "A").order, 0);
});

test("an added item gets no order until it sells like another", () => {
  const added = { added: { description: "Screws", supplier: "Acme" }, values: { leadTime: 14, unitCost: 1 } };
  const book = withItemDecision(openShop(), "E", added);
  assert.deepEqual([lineOf(book, "E").order, lineOf(book, "E").supplier], [0, "Acme"]);
  near(planner.item(withItemDecision(book, "E", { sellsLike: "B" }), "E").sum.afterDelivery, 35, 0.05);
});

test("a purchase order holds one supplier's lines alone", () => {
  const [order] = placed(typed(typed(openShop(), "A", 100), "B", 7), "Acme").orders;
  assert.deepEqual(orders.orderSheet(order).rows.slice(1), [
    ["PO-260302-1", MONDAY, "Acme", "A", "Nails", "10 × 10", 100, 2, 200, WEEK_3],
    ["PO-260302-1", MONDAY, "Acme", "B", "Bolts", null, 7, 4, 28, WEEK_3],
  ]);
  assert.match(
    orders.orderText(order, "Shop", (value) => `$${value}`),
    /A Nails: 100 \(10 × 10\) at \$2\n.*\n\nTotal: \$228/,
  );
});

test("an order from old files bears the day on which it is sent, and shows a broken pack", () => {
  const book = typed(openShop(), "A", 33);
  const order = orders.draftOrder(book, "Acme", planner.list(book).lines, "2026-04-01");
  assert.deepEqual([order.date, order.lines[0].due], ["2026-04-01", "2026-04-15"]);
  assert.ok(orders.orderSheet(order).rows[1].includes("3 × 10 + 3"));
});

test("the saved file opens whole, and the command gives the same list from it", () => {
  const book = placed(typed(withItemDecision(openShop(), "B", { values: { minFillRate: 0.99 } }), "A", 33), "Bond");
  const text = orders.bookText(book);
  const reopened = { ...orders.bookFrom(JSON.parse(text)), tablesId: "another" };
  assert.deepEqual(planner.list(reopened).lines, planner.list(book).lines);
  const file = join(scratchFolder(), "shop.json");
  writeFileSync(file, text);
  const { items } = JSON.parse(lotwise(["solve", file, "--json"]).stdout);
  assert.deepEqual(
    items.map(({ orderNow }) => orderNow),
    [33, lineOf(book, "B").order, 0],
  );

  assert.throws(() => orders.bookFrom({ ...JSON.parse(text), version: 2 }), /format version 2/);
  assert.throws(() => orders.bookFrom({ ...JSON.parse(text), orders: [{}] }), /damaged: its "orders"/);
});

test("the sample has each of its stories", () => {
  const empty = orders.emptyBook("", "2026-12-25");
  const book = planner.renew(empty, planner.readSample(empty, "thisWeek"), "2026-12-25");
  const { lines } = planner.list(book);
  const noteOn = (name) => lines.find(({ description }) => description === name).note?.text;
  assert.equal(lines.length, 60);
  assert.deepEqual(["Twine 100 m", "Solar lantern", "Secateurs", "Saucer 20 cm"].map(noteOn), [
    "One-off sale left out",
    "Not selling",
    "Delivery overdue",
    "Too much stock",
  ]);
  assert.match(noteOn("Slug tape"), /^Was out 2\d days/);
  assert.ok(lines.some(({ note }) => note?.text === "Season starting"));
});

test("ABC classes and months", () => {
  assert.deepEqual(abcClasses([10, 70, 4, 15, 1, 0]), ["B", "A", "C", "A", "C", "C"]);
  const months = { start: "2024-11-01", unit: "month" };
  assert.deepEqual([periodAt(months, "2025-02-28"), orders.lastDayOf(months, 3)], [3, "2025-02-28"]);
});
