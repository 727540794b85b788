// A made-up garden shop. Its files are drawn from a fixed seed, so they are the same everywhere.

import { addDays, dayNumber } from "./dates.ts";

export const SAMPLE_NAME = "A made-up garden shop";

const TODAY = "2026-03-01";
const DAYS = 728;

// Each supplier's lead time in days and code letter, then its goods: name, unit cost, pack, units a week, and season.
const SUPPLIERS: [name: string, leadTime: number, letter: string, goods: string][] = [
  [
    "Greenfield",
    14,
    "G",
    "Tomato feed 1 l,3.1,12,18,spring;Potting mix 40 l,3.9,20,45,spring;Twine 100 m,1.2,12,13,;Canes 20 pack,3.4,12,9,spring;" +
      "Plant labels,0.72,50,34,;Slug tape,2.5,12,16,;Lawn seed 1 kg,5.6,6,10,spring;Bone meal 2 kg,2.9,8,7,;" +
      "Rose feed 1 l,3.3,12,8,spring;Bark chips 60 l,4.2,10,22,spring;Perlite 10 l,2.7,6,6,;Seed trays,0.65,25,30,spring;" +
      "Fleece 10 m,3.8,10,6,winter;Grit 20 kg,3.1,10,11,;Houseplant mix 8 l,1.9,12,19,;Orchid feed 250 ml,2.2,6,5,;" +
      "Rooting gel,2.4,6,3,;Peat pots 24 pack,1.5,12,9,",
  ],
  [
    "Tarn Tools",
    10,
    "T",
    "Hand trowel,3.6,6,7,;Secateurs,9,3,4,;Hand fork,3.6,6,4,;Digging spade,14.5,2,1.6,;Leaf rake,7.8,4,2.5,;" +
      "Gloves small,1.9,12,9,;Gloves large,1.9,12,12,;Kneeling pad,2.8,6,3,;Pruning saw,8.4,2,0.8,;" +
      "Watering can 10 l,4.7,6,6,spring;Hose 15 m,11.2,2,2.4,spring;Hose connector,0.9,20,10,spring;Dibber,2.1,6,0.7,;Loppers,16,1,0.5,",
  ],
  [
    "Northway",
    9,
    "N",
    "Bird seed 2 kg,2.3,10,38,winter;Fat balls 6 pack,0.95,24,42,winter;Peanuts 1 kg,1.8,12,20,winter;Seed feeder,3.9,6,5,winter;" +
      "Nest box,5.2,4,3,;Tomato seeds,0.85,20,16,spring;Lettuce seeds,0.7,20,14,spring;Sweet pea seeds,0.8,20,12,spring;" +
      "Basil seeds,0.7,20,9,;Wildflower mix,1.6,10,11,spring;Cress seeds,0.5,20,8,;Kindling 3 kg,1.7,10,17,winter;" +
      "Hedgehog food,2.6,6,4,;Bee hotel,4.4,4,3,",
  ],
  [
    "Pots Direct",
    28,
    "P",
    "Clay pot 11 cm,0.55,48,36,;Clay pot 20 cm,1.6,24,21,spring;Clay pot 30 cm,4.3,8,7,spring;Saucer 11 cm,0.3,48,22,;" +
      "Saucer 20 cm,0.8,24,11,;Glazed pot blue,6.9,4,4,;Glazed pot green,6.9,4,3,;Hanging basket,2.7,10,8,spring;" +
      "Basket liner,0.9,20,10,spring;Window box,4.8,6,4,spring;Pot feet 3 pack,1.1,12,5,;Solar lantern,5.5,6,5,;" +
      "Trellis panel,7.6,5,2.5,;Zinc planter,8.2,4,2,",
  ],
];

// The items with a story. Days count back from the last day of the sales.
const BULK_SALE = { name: "Twine 100 m", daysAgo: 24, units: 400 };
const STOCK_OUT = { name: "Slug tape", from: 60, to: 35 };
const DEAD = { name: "Solar lantern", since: 300 };
const NEW = { name: "Bee hotel", since: 30 };
const OVERDUE = "Secateurs";
const OVERSTOCKED = "Saucer 20 cm";

/** The "minimal standard" generator of Park and Miller. */
function randomNumbers(seed: number): () => number {
  return () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
}

function poisson(mean: number, random: () => number): number {
  let count = 0;
  for (let product = random(); product > Math.exp(-mean); product *= random()) count++;
  return count;
}

/** A bump around late April or the new year, on a floor for the rest of the year. */
function seasonalIndex(season: string, date: string): number {
  if (!season) return 1;
  const peak = season === "spring" ? 115 : 0;
  return 0.45 + 1.9 * Math.exp(4 * (Math.cos((2 * Math.PI * (dayNumber(date) - peak)) / 365.25) - 1));
}

const isOnSale = (name: string, daysAgo: number) =>
  !(name === STOCK_OUT.name && daysAgo <= STOCK_OUT.from && daysAgo >= STOCK_OUT.to) &&
  !(name === DEAD.name && daysAgo < DEAD.since) &&
  !(name === NEW.name && daysAgo > NEW.since);

export interface SampleFile {
  name: string;
  text: string;
}

/** This week's three files, and next week's two: a fresh stock list, and the sales of that week alone. */
export function sampleFiles(): { thisWeek: SampleFile[]; nextWeek: SampleFile[] } {
  const random = randomNumbers(20_260_301);
  const stockHeader = "SKU,Description,Supplier,Unit cost ($),Case pack,Lead time (days),On hand";
  const [stock, nextStock] = [[stockHeader], [stockHeader]];
  const [sales, nextSales]: [string[], string[]] = [[], []];
  const orders = ["PO number,SKU,Qty ordered,Due date"];
  const dates = Array.from({ length: DAYS + 7 }, (_, day) => addDays(TODAY, day + 1 - DAYS));
  for (const [number, [supplier, leadTime, letter, goods]] of SUPPLIERS.entries()) {
    for (const [place, good] of goods.split(";").entries()) {
      const [name = "", cost, pack, weekly, season = ""] = good.split(",");
      const code = `${letter}-${101 + place}`;
      const rateOn = (date: string) => (Number(weekly) / 7) * seasonalIndex(season, date);
      const cover = rateOn(TODAY) * (leadTime + 7);
      const dueIn = name === OVERDUE ? -4 : Math.ceil(leadTime / 3);
      const coming = name === OVERDUE || (place % 3 === 0 && name !== DEAD.name);
      const onOrder = coming ? Math.ceil((0.4 * cover) / Number(pack)) * Number(pack) : 0;
      const onHand = Math.round(cover * (name === OVERSTOCKED ? 9 : (coming ? 0.4 : 0.6) + 1.1 * random()));
      let left = onHand;
      for (const [day, date] of dates.entries()) {
        const daysAgo = DAYS - 1 - day;
        const bulk = name === BULK_SALE.name && daysAgo === BULK_SALE.daysAgo ? BULK_SALE.units : 0;
        let sold = isOnSale(name, daysAgo) ? bulk + poisson(rateOn(date), random) : 0;
        if (daysAgo < 0) {
          if (-daysAgo === Math.max(1, dueIn)) left += onOrder;
          left -= sold = Math.min(sold, left);
        }
        if (sold > 0) (daysAgo < 0 ? nextSales : sales).push(`${date},${code},${sold}`);
      }
      const facts = [code, name, supplier, cost, pack, leadTime].join();
      stock.push(`${facts},${onHand}`);
      nextStock.push(`${facts},${left}`);
      if (coming) orders.push([`PO-${dueIn < 0 ? 204 : 211 + number}`, code, onOrder, addDays(TODAY, dueIn)].join());
    }
  }
  const file = (name: string, rows: string[]) => ({ name: `made-up-${name}.csv`, text: `${rows.join("\n")}\n` });
  const log = (name: string, rows: string[]) => file(name, ["Date,SKU,Units sold", ...rows.sort()]);
  return {
    thisWeek: [file("stock", stock), log("sales", sales), file("open-orders", orders)],
    nextWeek: [file("stock-next-week", nextStock), log("sales-next-week", nextSales)],
  };
}
