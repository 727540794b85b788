import { amount, counted, share } from "../../ui/format.ts";
import type { Teaching } from "../view.ts";

const tex = String.raw;

export const teaching: Teaching<"horizon"> = {
  question: "A growing season: how many orders?",
  when: "One item sells through a season of known length, demand grows as it goes, and you know the lead time only roughly.",
  assumes: [
    "The rate of demand is a known curve. In a shortage, a fixed share of customers wait.",
    "The lead time is the same for every order, and lies somewhere in a vague range.",
    "The season's end moves with the lead time, so the low and the high cost cover different amounts of demand.",
  ],
  formulas: [
    [tex`f(t) = at^2 + bt + c`, "The rate of demand."],
    [
      tex`\mathrm{cost} = MK + \left(C + \tfrac{C'}{L}\right) U + h\int q + s\int B + \ell\,N`,
      "M orders buy U units. Stock q is held, a backlog B waits, and N sales are lost.",
    ],
    [
      tex`\max\ \min\,(\mu_{\mathrm{low}},\ \mu_{\mathrm{centre}},\ \mu_{\mathrm{high}})`,
      "The three costs each have a satisfaction μ, and the plan raises the least of them.",
    ],
  ],
  steps: ({ result: { leadTime, cycles, cost, satisfaction, stockSpan, orderDelay, pareto, breakdown }, units }) => [
    `The lead time becomes the interval from ${amount(leadTime.low)} to ${units.duration(leadTime.high)}. So any plan has a low cost, a high cost, and their centre.`,
    `The plan has ${counted(cycles, "cycle")}. Their orders cost ${units.money(breakdown.ordering)}, against ${units.money(breakdown.holding + breakdown.shortage)} for holding and waiting.`,
    stockSpan === null
      ? "Each cycle then gets its own stock span and order delay, so that the centre cost is least."
      : `Each cost would be least at a slightly different stock span. A span of ${amount(stockSpan)}, with an order delay of ${amount(orderDelay)}, satisfies all three to at least ${share(satisfaction)}.`,
    `The cost lies between ${units.money(cost.low)} and ${units.money(cost.high)}.${pareto?.strong ? " No cost can fall unless another rises." : ""}`,
  ],
  lessons: [
    {
      title: "How often to order",
      start: {},
      steps: [
        {
          ask: "Each delivery now costs $60, down from $220. What happens to the number of cycles?",
          set: { orderCost: 60 },
          watch: "cycles",
          moves: "rises",
          why: "Cheap orders are worth using to cut both stock and waiting.",
        },
        {
          ask: "The cycles may now differ in length. What happens to the centre cost?",
          set: { schedule: "free" },
          watch: "cost.centre",
          moves: "falls",
          why: "Equal cycles are still allowed, so it cannot rise. Shorter cycles late in the season suit the faster demand there.",
        },
        {
          ask: "Holding a bag now costs $1.20 a week, up from $0.40. What happens to the cost of waiting customers?",
          set: { holdingCost: 1.2 },
          watch: "breakdown.shortage",
          moves: "rises",
          why: "The plan trades dearer stock for longer shortages.",
        },
      ],
    },
    {
      title: "Lost sales and late lorries",
      start: { cycles: 6 },
      steps: [
        {
          ask: "You leave out the $9 that a lost sale costs. What happens to the stock span?",
          set: { lostSaleCost: 0 },
          watch: "stockSpan",
          moves: "falls",
          why: "A customer who leaves now looks like $5 saved on buying, so the plan invites shortages. Always cost lost sales.",
        },
        {
          ask: "With lost sales costed again, the longest lead time grows from 0.9 to 1.5 weeks. What happens to the high cost?",
          set: { lostSaleCost: 9, "leadTime.high": 1.5 },
          watch: "cost.high",
          moves: "rises",
          why: "Late deliveries lengthen every shortage, and with them the season.",
        },
        {
          ask: "The supplier now promises exactly half a week. What happens to the satisfaction?",
          set: { leadTime: 0.5 },
          watch: "satisfaction",
          moves: "rises",
          why: "The three costs are now one, so there is nothing to compromise on.",
        },
      ],
    },
  ],
};
