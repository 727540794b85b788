import { bold, num, term, tex } from "../../ui/Formula.tsx";
import { limitTerms } from "../shared/stock-limits.ts";
import type { ModelView } from "../view.ts";

// The price comes from a search, so the working shows the conditions that it meets.
export const working: ModelView<"pricing">["working"] = {
  curve: "working",
  draw(data, { inputs, row }) {
    const { orderCost, holdingCost, space, unitCost: law } = inputs();
    const { paid, demand, quantity, unitCost } = row();
    const { symbols, numbers } = limitTerms(data, space, unitCost ?? 0);
    const limited = data.marginalLimits !== 0;
    return [
      {
        title: "One more sale brings",
        lines: [tex`p-R\,/\,|R'(p)|`, `=${num(paid)}-${num(data.priceCut)}=${bold(data.marginalRevenue)}`],
      },
      {
        title: "And costs the same",
        lines: [
          tex`${typeof law === "number" ? "C" : tex`(1-\gamma)\,C`}+K/Q${limited ? tex`+\text{limits}` : ""}`,
          `=${num(data.marginalPurchase)}+${num(data.marginalOrdering)}${limited ? `+${term(data.marginalLimits)}` : ""}=${bold(data.marginalCost)}`,
        ],
      },
      {
        title: symbols ? "Holding, with the limit's price" : "Holding one unit",
        lines: [`H=h${symbols}`, `=${symbols && `${num(holdingCost)}${numbers}=`}${bold(data.charged)}`],
      },
      {
        title: "Lot",
        lines: [
          tex`Q=\sqrt{2KR/H}`,
          tex`=\sqrt{2\cdot${num(orderCost)}\cdot${num(demand)}/${num(data.charged)}}=${bold(quantity)}`,
        ],
      },
    ];
  },
};
