import { rough, share } from "../../ui/format.ts";
import { competitionCharts } from "../shared/competition.ts";
import type { ModelView } from "../view.ts";
import { demandChart, profitChart } from "./charts.ts";
import { fuzzyActions, fuzzyCharts, toleranceTables } from "./fuzzy.ts";
import { library } from "./library.ts";
import { Simulate } from "./Simulate.tsx";

export const newsvendor: ModelView<"newsvendor"> = {
  name: "newsvendor",
  title: "Seasonal order",
  textbook: "Newsvendor",
  situation: "once",
  purpose: "How much to order, when leftovers are sold off cheaply",
  assumes: [
    "There is no second order, and what is left over is worth only its salvage value.",
    "You know how likely each demand is, and one item's shortage does not lift another's sales.",
    "You care about the average profit over many such seasons, and not about the risk in one.",
  ],
  ...library,
  studies: toleranceTables,
  inputs: { main: ["price", "unitCost", "salvage", "demand"], forAll: ["limits.budget"], actions: fuzzyActions },
  answer({ result: { profit }, count, row, units }) {
    const outcome = `Expect a ${profit < 0 ? "loss" : "profit"} of ${units.money(Math.abs(profit))}`;
    if (count > 1) return { headline: outcome, each: ["Order", ({ quantity }) => rough(quantity)] };
    return {
      headline: `Order ${rough(row().quantity)}`,
      detail: `${outcome}, with a ${share(row().sellOutChance)} chance of selling out`,
    };
  },
  charts: [demandChart, profitChart, ...fuzzyCharts, ...competitionCharts<"newsvendor">(["space", "budget"])],
  ownPlan: { chart: "profit" },
  panels: [{ label: "Simulate", View: Simulate }],
};
