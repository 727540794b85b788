// One made-up shop, written in many layouts, must give the same scenario from each.

import assert from "node:assert/strict";
import { test } from "node:test";
import { seeded } from "../support/random.mjs";
import { BUYER, planFrom, workbook } from "../support/tables.mjs";

const ROUNDS = Number(process.env.LAYOUT_ROUNDS ?? 40);
const DAYS = 21;
const DATES = Array.from({ length: DAYS + 40 }, (_, day) =>
  new Date(Date.UTC(2026, 1, 9 + day)).toISOString().slice(0, 10),
);
const HEADERS = {
  code: ["SKU", "Item code", "Part No.", "product_id", "Artikelnummer"],
  supplier: ["Supplier", "Vendor name", "Lieferant"],
  cost: ["Unit cost", "Cost price", "Default Cost", "Einkaufspreis"],
  stock: ["On hand", "Qty in stock", "SOH", "Lagerbestand"],
  committed: ["Committed", "Qty allocated", "Reserved"],
  place: ["Bin", "Warehouse", "Batch no."],
  date: ["Date", "Posting date", "Created at", "Datum"],
  sold: ["Qty", "Units sold", "Quantity", "Menge"],
  due: ["Due date", "ETA", "Expected delivery"],
};
const DATE_STYLES = [
  (date) => date,
  (date) => `${date} 10:15:00`,
  (date) => date.split("-").reverse().join("."),
  (date) => date.replace(/(\d+)-(\d+)-(\d+)/, "$2/$3/$1"),
];

const shopOf = (random) =>
  Array.from({ length: random.whole(3, 7) }, (_, at) => ({
    name: `G-${100 + at}`,
    supplier: random.pick(["North", "South"]),
    unitCost: random.whole(101, 999) / 100,
    leadTime: 7 * random.whole(1, 4),
    onHand: random.whole(10, 90),
    committed: random.whole(0, 5),
    openOrders:
      at === 0 || random.chance(0.4) ? [{ quantity: random.whole(5, 50), dueIn: random.whole(12, 25) }] : undefined,
    sold: DATES.slice(0, DAYS).map((_, day) => (day % 10 === 0 || random.chance(0.7) ? random.whole(1, 9) : 0)),
  }));

function listsOf(shop, random, header) {
  const [inWeeks, inBins, isNet] = [0.5, 0.5, 0.3].map((chance) => random.chance(chance));
  const facts = [header("supplier"), header("cost"), inWeeks ? "Lead time (weeks)" : "Lead time (days)"];
  const factsOf = ({ supplier, unitCost, leadTime }) => [supplier, unitCost, inWeeks ? leadTime / 7 : leadTime];
  const stock = [...(inBins ? [header("place")] : []), isNet ? "Available" : header("stock"), header("committed")];
  const stockOf = ({ onHand, committed }) => {
    const figure = onHand - (isNet ? committed : 0);
    return inBins
      ? [
          ["X1", 3, 0],
          ["X2", figure - 3, committed],
        ]
      : [[figure, committed]];
  };
  const rows = (cellsOf) =>
    shop.flatMap((item) => stockOf(item).map((cells) => [item.name, ...cellsOf(item), ...cells]));
  if (random.chance(0.5)) return [[[header("code"), ...facts, ...stock], ...rows(factsOf)]];
  return [
    [[header("code"), ...facts], ...shop.map((item) => [item.name, ...factsOf(item)])],
    [[header("code"), ...stock], ...rows(() => [])],
  ];
}

function salesOf(shop, random, header, date) {
  const days = DATES.slice(0, DAYS);
  const lines = (linesOf) =>
    days.flatMap((day, at) =>
      shop.flatMap(({ name, sold }) => (sold[at] ? linesOf(sold[at]).map((cells) => [date(day), name, ...cells]) : [])),
    );
  const keys = [header("date"), header("code")];
  const [head, ...plain] = [[...keys, header("sold")], ...lines((sold) => [[sold]])];
  const middle = plain.findIndex(([day]) => day === date(days[12]));
  return random.pick([
    [[head, ...plain]],
    [
      [head, ...plain.slice(0, middle + 4)],
      [head, ...plain.slice(middle)],
    ],
    [
      [
        [...keys, "Type", header("sold")],
        ...lines((sold) => [
          ["Sale", sold + 2],
          ["Return", 2],
          ["Transfer", 50],
        ]),
      ],
    ],
    [
      [
        [...keys, "Movement type", header("sold")],
        ...lines((sold) => [
          ["601", -sold],
          ["101", 40],
        ]),
      ],
    ],
    [
      [
        [...keys, "Qty in", "Qty out"],
        ...lines((sold) => [
          [40, ""],
          ["", sold],
        ]),
      ],
    ],
    [[[header("code"), ...days], ...shop.map(({ name, sold }) => [name, ...sold])]],
    [
      [
        [header("date"), ...shop.map(({ name }) => name)],
        ...days.map((day, at) => [date(day), ...shop.map(({ sold }) => sold[at])]),
      ],
    ],
  ]);
}

function ordersOf(shop, random, header, date) {
  const received = random.whole(0, 4);
  const lines = shop.flatMap(({ name, openOrders = [] }) =>
    openOrders.map(({ quantity, dueIn }) => [
      "P-1",
      name,
      quantity + received,
      received,
      date(DATES[DAYS - 1 + dueIn]),
    ]),
  );
  return [["PO number", header("code"), "Qty ordered", "Qty received", header("due")], ...lines];
}

function written(rows, random) {
  const titled = random.chance(0.3) ? [["Report of a made-up shop"], [], ...rows] : rows;
  if (random.chance(0.25)) return workbook([{ rows: titled }]);
  const delimiter = random.pick([",", ";", "\t"]);
  const textOf = (cell) => (typeof cell === "number" && delimiter === ";" ? String(cell).replace(".", ",") : cell);
  return titled.map((row) => row.map(textOf).join(delimiter)).join(random.pick(["\n", "\r\n"]));
}

test("one shop in many layouts gives the same scenario", () => {
  for (let seed = 0; seed < ROUNDS; seed++) {
    const random = seeded(seed);
    const [shop, date, header] = [shopOf(random), random.pick(DATE_STYLES), (key) => random.pick(HEADERS[key])];
    const tables = [
      ...listsOf(shop, random, header),
      ...salesOf(shop, random, header, date),
      ordersOf(shop, random, header, date),
    ];
    const { items, sales, supplier, today, said } = planFrom(
      tables.map((rows) => written(rows, random)),
      { ...BUYER, today: undefined },
    );
    const read = items?.map(({ labels, openOrders, ...item }, at) => ({
      ...item,
      openOrders,
      supplier: labels[supplier],
      sold: [...sales.values[at]],
    }));
    assert.deepEqual([read, today], [shop, DATES[DAYS - 1]], `seed ${seed}\n${said}`);
  }
});
