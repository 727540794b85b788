import { batch } from "@preact/signals";
import { amount, counted } from "../../ui/format.ts";
import { edit, setView } from "../../work/document.ts";
import type { ModelView } from "../view.ts";
import { charts } from "./charts.ts";
import { library } from "./library.ts";
import { Methods } from "./Methods.tsx";

const makeFuzzy = () =>
  batch(() => {
    edit("method", "max-min");
    setView({ tab: "model" });
  });

export const production: ModelView<"production"> = {
  name: "production",
  title: "Goods that spoil",
  textbook: "Lots with decay",
  situation: "steady",
  purpose: "How long to run the line, when I make it and it decays",
  assumes: [
    "Each item has its own line, and the items share only the store.",
    "Decay follows a Weibull rate, counted from the start of each cycle.",
    "Stock on show may draw demand. In a shortage, a fixed share of customers wait.",
  ],
  ...library,
  inputs: {
    main: ["demand", "productionRate", "unitCost", "markup", "setupCost", "holdingCost", "decay"],
    forAll: ["limits.space"],
    elsewhere: ["method"],
    actions: ({ result, count }) =>
      result.method !== "total"
        ? [{ label: "Back to the best total", run: () => edit("method", undefined) }]
        : count > 1
          ? [{ label: "+ Fuzzy goals", run: makeFuzzy }]
          : [],
  },
  answer({ result: { items, profit }, units, count, row }) {
    const earning = `${units.money(profit)} ${units.per}`;
    const { runEnd, cycleTime } = row();
    if (count === 1 && runEnd)
      return {
        headline: `Run for ${units.duration(runEnd)}, every ${units.duration(cycleTime)}`,
        detail: `That earns ${earning}`,
      };
    return {
      headline: `Earn ${earning}`,
      detail: `Make ${amount(items.made.filter(Boolean).length)} of the ${counted(count, "item")}${count === 1 && row().made ? (runEnd === 0 ? ", only to order" : ", without a stop") : ""}`,
      each: [
        "Run",
        (one) =>
          !one.made
            ? "no"
            : one.runEnd === null
              ? "non-stop"
              : one.runEnd === 0
                ? "to order"
                : units.duration(one.runEnd),
      ],
    };
  },
  charts,
  ownPlan: { chart: "run", follows: { runEnd: ["cycleTime", "made", "neverStops"] } },
  panels: [{ label: "Fuzzy goals", View: Methods }],
  shadowPriceInWords: (price, { method }) =>
    method === "total" ? undefined : `adds ${amount(100 * price)} points of satisfaction`,
};
