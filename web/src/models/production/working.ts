import { rough } from "../../ui/format.ts";
import { bold, num, tex } from "../../ui/Formula.tsx";
import type { ModelView, Step } from "../view.ts";

// The run comes from a search, so the working ends on the condition that it meets.
export const working: ModelView<"production">["working"] = {
  curve: "working",
  draw({ profitSlope, spaceSlope, spaceWorth }, { row, result, units }) {
    const { runEnd, stockOut, produced, decayed, sold, profit, breakdown, peakStock } = row();
    const parts = Object.values({ ...breakdown })
      .filter(Boolean)
      .map((part) => `${part < 0 ? "" : "+"}${num(part, rough)}`);
    const flat = Math.abs(profitSlope * (runEnd ?? 0)) < 1e-5 * Math.abs(profit);
    const condition: Step = flat
      ? { title: "A longer run adds nothing", lines: [tex`\mathrm{d}\,\text{profit}/\mathrm{d}t_1=${bold(0)}`] }
      : {
          title:
            result.method === "total"
              ? "A longer run just pays for its space"
              : "A longer run would earn, for its space",
          lines: [
            tex`\dfrac{\mathrm{d}\,\text{profit}}{\mathrm{d}\,\text{space}}=\dfrac{${num(profitSlope)}}{${num(spaceSlope)}}=${bold(spaceWorth, rough)}${result.method === "total" ? tex`=\lambda` : ""}`,
          ],
        };
    return [
      {
        title: "Stock rises, then runs down",
        lines: [
          tex`q'=K-d_0-(d_1+\theta)\,q`,
          tex`q(${num(runEnd, rough)})\le${bold(peakStock, rough)},\ \ q(${num(stockOut, rough)})=0`,
        ],
      },
      {
        title: "Sold in a cycle",
        lines: [tex`\text{made}-\textstyle\int\theta q`, `=${num(produced)}-${num(decayed, rough)}=${bold(sold)}`],
      },
      {
        title: `Profit ${units.per}`,
        lines: [
          tex`\text{sales}-\text{making}-\text{holding}-\text{setups}${breakdown.shortage ? tex`-\text{waiting}` : ""}`,
          `=${parts.join("").replace(/^\+/, "")}=${bold(profit, rough)}`,
        ],
      },
      condition,
    ];
  },
};
