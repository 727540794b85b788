// The slips that students make. Each is the problem as the student took it to be, which the engine then solves. An
// answer that matches that problem's shows the slip.

import { formsOf, numberAt, numberPaths, valueAt, withValue, type Scenario } from "../../../../../wasm/src/index.ts";
import { amount, lowered, share } from "../../../ui/format.ts";
import { itemsOf, modelNamed } from "../../../work/document.ts";
import { fieldAt, inputAt, shownUnit, shownWording } from "../../../work/inputs.ts";
import { powerOf } from "../../../work/quantity.ts";
import { inUnit } from "../../../work/units.ts";
import type { Context } from "../../view.ts";

export interface Slip {
  words: string;
  scenario: Scenario;
}

/** Changes to the worksheet's item, by their keys. */
type Mistake = [words: string, changes: Record<string, unknown>] | false;

const ALMOST_NONE = 1e-6;

function unitMistakes({ scenario, item, inputs, units: { timeUnit: own } }: Context): Mistake[] {
  const keys = numberPaths(modelNamed(scenario.model), { items: [inputs()] }, 1).map((path) =>
    path.replace("items.0.", ""),
  );
  const timed = keys.flatMap((key) => {
    const path = `items.${item}.${key}`;
    const [field, unit] = [fieldAt(scenario, path), shownUnit(scenario, path)];
    return field && unit ? { key, path, field, unit } : [];
  });
  // The student may have worked in any of the problem's units, and put this figure in as it stands.
  return timed.flatMap(({ key, path, field, unit }) =>
    [...new Set(timed.map((one) => one.unit))].map((worked): Mistake => {
      if (!own || worked === unit) return false;
      const [value, power] = [Number(inputAt(scenario, path)), powerOf(formsOf(field)[0] ?? field)];
      const given = `${lowered(field.label)}, ${shownWording(scenario, path).inWords(value)},`;
      return [
        `A unit was not converted. The ${given} must be put in ${worked}s to go with the other figures.`,
        { [key]: inUnit(inUnit(value, power, own, unit), power, worked, own) },
      ];
    }),
  );
}

function holdingMistakes({ scenario, item, inputs }: Context): Mistake[] {
  const rate = numberAt(inputs(), "holdingRate");
  if (!rate) return [];
  const given = shownWording(scenario, `items.${item}.holdingRate`).inWords(rate);
  const words = `The holding rate was taken for a cost. The cost of holding a unit is ${given} of its unit cost.`;
  return [rate, 100 * rate].map((holdingCost) => [words, { holdingRate: undefined, holdingCost }]);
}

function lotMistakes({ inputs }: Context<"eoq">): Mistake[] {
  const { orderCost, productionRate, backorderCost, priceBreaks } = inputs();
  return [
    ["The 2 under the root was left out: the lot is √(2DK/h).", { orderCost: orderCost / 2 }],
    productionRate !== undefined && [
      "The production rate was left out. Goods sell during a run, so only the share 1 − D/P of a lot piles up.",
      { productionRate: undefined },
    ],
    backorderCost !== undefined && [
      "Backorders were left out. Customers may wait, which makes a larger lot pay.",
      { backorderCost: undefined },
    ],
    priceBreaks !== undefined && [
      "The price breaks were left out. Compare the total cost at each price.",
      { priceBreaks: undefined },
    ],
  ];
}

function seasonMistakes({ inputs }: Context<"newsvendor">): Mistake[] {
  const { price, unitCost, salvage = 0, shortageCost = 0 } = inputs();
  const spread = numberAt(inputs(), "demand.sd");
  return [
    price !== undefined && [
      "The critical ratio is the wrong way round. The cost of one too few goes on top.",
      { unitCost: price + shortageCost + salvage - unitCost },
    ],
    salvage !== 0 && [
      "The salvage value was left out. One too many costs the unit cost less its salvage value.",
      { salvage: undefined },
    ],
    shortageCost !== 0 && ["The shortage cost was left out of the cost of one too few.", { shortageCost: undefined }],
    spread !== undefined && [
      "That is the mean demand. It is best only when one too few and one too many cost the same.",
      { "demand.sd": ALMOST_NONE * spread },
    ],
  ];
}

function safetyStockMistakes({ scenario, item, inputs, units: { timeUnit: own } }: Context<"reorder">): Mistake[] {
  const { leadTime = 0, reviewPeriod, minFillRate, minCycleService } = inputs();
  const [spread, unit] = [numberAt(inputs(), "demand.sd"), shownUnit(scenario, `items.${item}.demand.sd`)];
  const exposed = leadTime + (reviewPeriod ?? 0);
  const periods = own && unit ? inUnit(exposed, 1, own, unit) : exposed;
  const L = reviewPeriod ? "(L + R)" : "L";
  const spreadTimes = (factor: number, words: string): Mistake =>
    spread !== undefined && periods > 0 && [words, { "demand.sd": spread * factor }];
  return [
    spreadTimes(
      periods ** 0.5,
      `That takes σ·${L} for σ·√${L}. Variances add up over time, so the spread grows with the root of ${amount(periods)}.`,
    ),
    spreadTimes(periods ** -0.5, `That uses the spread of one period. Over ${amount(periods)} of them it is σ·√${L}.`),
    spread !== undefined && [
      "That covers the mean demand, with no safety stock.",
      { minFillRate: undefined, minCycleService: 0.5 },
    ],
    reviewPeriod !== undefined &&
      leadTime > reviewPeriod && [
        "The review period was left out. The stock must last for the lead time and the review period together.",
        { leadTime: leadTime - reviewPeriod },
      ],
    minFillRate !== undefined &&
      minCycleService === undefined && [
        `The fill rate was taken for a cycle service level. ${share(minFillRate)} is a share of demand, so z does not come from it directly.`,
        { minFillRate: undefined, minCycleService: minFillRate },
      ],
  ];
}

const OF_MODEL = { eoq: lotMistakes, newsvendor: seasonMistakes, reorder: safetyStockMistakes } as Record<
  string,
  ((context: never) => Mistake[]) | undefined
>;

export function slipsOf(context: Context): Slip[] {
  const { scenario, item, count, inputs } = context;
  if (count === 0) return [];
  const items = itemsOf(scenario).map((_, index) => inputs(index));
  const plain = ["defaults", "groups"].reduce((rest, key) => withValue(rest, key, undefined), {
    ...scenario,
    items,
  } as Scenario);
  const mistakes = [
    ...holdingMistakes(context),
    ...unitMistakes(context),
    ...(OF_MODEL[scenario.model]?.(context as never) ?? []),
  ];
  const slips = mistakes.flatMap((mistake) => {
    if (!mistake) return [];
    const changed = Object.entries(mistake[1]).reduce(
      (one, [key, value]) => withValue(one, `items.${item}.${key}`, value),
      plain,
    );
    return { words: mistake[0], scenario: changed };
  });
  if (valueAt(scenario, "limits"))
    slips.push({
      words: "That is best for this item alone, but the limit was left out.",
      scenario: withValue(plain, "limits", undefined),
    });
  return slips;
}
