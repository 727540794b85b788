// Limits with a tolerance, and a profit goal: making them, and their pictures.

import { batch } from "@preact/signals";
import { limitsOf, type NewsvendorScenario } from "../../../../wasm/src/index.ts";
import { GREY, INK, ORANGE, BLUE } from "../../ui/colours.ts";
import { area, dot, handle, level, line, tableOf } from "../../ui/figure/drawing.ts";
import { rounded, roundStep, share } from "../../ui/format.ts";
import { edit, openExample, setView } from "../../work/document.ts";
import { limitWording } from "../shared/limits.ts";
import { withTitle } from "../shared/published.ts";
import type { Action, Chart, Context, Published } from "../view.ts";
import { library } from "./library.ts";

const SATISFACTION = { label: "satisfaction", domain: [0, 1.08] as [number, number], format: share };

const snapped = (value: number, scale: number) => {
  const step = roundStep(Math.abs(scale) / 50 || 1);
  return rounded(Math.round(value / step) * step);
};

export function fuzzyActions({ scenario, result }: Context<"newsvendor">): Action[] {
  const show = (path: string, value: unknown, chart?: string) => () =>
    batch(() => {
      edit(path, value);
      setView({ tab: "plan", second: "membership", ...(chart && { chart }) });
    });
  const crisp = Object.entries(scenario.limits ?? {}).flatMap(([name, capacity]) =>
    typeof capacity === "number"
      ? [
          {
            label: `Make the ${name} fuzzy`,
            run: show(`limits.${name}`, { capacity, tolerance: rounded(0.2 * capacity, 2) }, `tolerance-${name}`),
          },
        ]
      : [],
  );
  // A goal a little beyond the plan's reach, so that there is something to compromise on. Where the tolerances
  // already imply a goal, this one starts at the present profit, so that the limits must stretch further.
  const implied = result.goal?.tolerance;
  const reach = implied || 0.12 * Math.abs(result.profit) || 100;
  const goal = {
    profit: snapped(result.profit + (implied ? reach : reach / 2), 5 * reach),
    tolerance: snapped(reach, 5 * reach),
  };
  return [
    ...crisp,
    scenario.goal
      ? { label: "Remove the goal", run: () => edit("goal", undefined) }
      : { label: "+ Fuzzy goal", run: show("goal", goal) },
  ];
}

const toleranceChart = (name: "space" | "budget"): Chart<"newsvendor"> => ({
  id: `tolerance-${name}`,
  label: `The fuzzy ${name}`,
  applies: ({ result }) => Boolean(result.limits[name]?.tolerance),
  draw(_, context) {
    const { capacity = 0, tolerance = 0, allowed = 0 } = context.result.limits[name] ?? {};
    const { satisfaction = 0 } = context.result;
    const { many, measure } = limitWording(context, name);
    const x = [Math.max(0, capacity - 0.8 * tolerance), capacity, capacity + tolerance, capacity + 1.5 * tolerance];
    const y = [1, 1, 0, 0];
    return {
      title: `How far the ${name} may stretch`,
      caption: `Up to ${measure(capacity)} is fully acceptable, and ${measure(capacity + tolerance)} not at all. The plan may use ${measure(allowed)}.`,
      x: { label: `${many} used` },
      y: SATISFACTION,
      marks: [
        area(x, y, ORANGE, { opacity: 0.1 }),
        line(x, y, ORANGE, { weight: "bold" }),
        level(satisfaction),
        dot(allowed, satisfaction, INK, { label: `${share(satisfaction)} at ${measure(allowed)}` }),
        handle({
          x: capacity + tolerance,
          y: 0,
          label: "at most",
          move: (to) =>
            edit(`limits.${name}.tolerance`, Math.max(0.01 * capacity, snapped(to - capacity, capacity / 5))),
        }),
      ],
      table: tableOf({ Used: x, Satisfaction: y }),
    };
  },
});

const compromise: Chart<"newsvendor"> = {
  id: "membership",
  label: "The goal against the limits",
  curve: "membership",
  slow: true,
  why: true,
  applies: ({ result }) => result.goal !== undefined,
  draw({ stretch, goal, limits, profit }, { result, units }) {
    const { satisfaction = 0, status } = result;
    const { profit: best = 0, tolerance = 0, derived } = result.goal ?? {};
    const [least, most] = [Math.min(best - tolerance, ...profit), Math.max(best, ...profit)];
    const margin = 0.18 * (most - least || Math.abs(most) || 1);
    const stretches = limitsOf(result).some(([, limit]) => limit.tolerance);
    const moveTo = (top: number, bottom: number) =>
      edit("goal", { profit: snapped(top, margin * 5), tolerance: Math.max(0, snapped(top - bottom, margin * 5)) });
    return {
      title: "The compromise: goal against limits",
      caption:
        status === "infeasible"
          ? "Even with the limits fully stretched, the profit stays short of the goal, so the lines never cross."
          : satisfaction >= 1
            ? "The goal is met in full with no limit stretched, so there is nothing to compromise on. Drag the goal."
            : !stretches
              ? "No limit can stretch, so the plan earns what it can, and the goal grades that. Drag the goal."
              : derived
                ? "The plan is where the lines cross. The tolerances set this goal, until you drag it."
                : "More profit pleases the goal, but stretches the limits. The plan is where the lines cross. Drag the goal.",
      x: { label: "expected profit", domain: [least - margin, most + margin], format: units.moneyTick },
      y: SATISFACTION,
      marks: [
        line([least - margin, best - tolerance, best, most + margin], [0, 0, 1, 1], BLUE, {
          label: "the goal",
          weight: "bold",
        }),
        line([least - margin, ...profit], [1, ...limits], stretches ? ORANGE : GREY, {
          label: "the limits",
          weight: "bold",
        }),
        level(satisfaction),
        dot(result.profit, satisfaction, INK, {
          label: `${stretches && status !== "infeasible" ? "both " : ""}${share(satisfaction)}`,
        }),
        handle({
          x: best,
          y: 1,
          label: `goal ${units.money(best)}`,
          move: (to) => moveTo(to, Math.min(to, best - tolerance)),
        }),
        handle({ x: best - tolerance, y: 0, label: "at least", move: (to) => moveTo(best, to) }),
      ],
      table: tableOf({ "Tolerance used": stretch, Profit: profit, Goal: goal, Limits: limits }),
    };
  },
};

export const fuzzyCharts = [compromise, toleranceChart("space"), toleranceChart("budget")];

// Tables 3 to 5 of Kar, Roy and Maiti. The paper's goal of 165 cannot be reached by its own equations, so 25 stands in.
const TOLERANCE_SCENARIO: NewsvendorScenario = {
  ...(withTitle(library.published?.find(({ id }) => id === "kar-fuzzy") as Published, library) as NewsvendorScenario),
  name: "Kar, Roy & Maiti's tolerance tables, with a goal of 25",
  goal: { profit: 25, tolerance: 30 },
};

export const toleranceTables: Action[] = [
  { label: "Table 3: goal tolerance", path: "goal.tolerance", values: [15, 20, 30, 50, 70, 100, 120, 150, 165, 170] },
  { label: "Table 4: space tolerance", path: "limits.space.tolerance", values: [1, 4, 8, 10, 12, 30, 50] },
  { label: "Table 5: budget tolerance", path: "limits.budget.tolerance", values: [10, 30, 50, 70, 100, 1000] },
].map(({ label, path, values }) => ({
  label,
  run: () =>
    openExample(TOLERANCE_SCENARIO, {
      tab: "sweep",
      began: "paper",
      sweep: { path, values, from: values[0] ?? 0, to: values.at(-1) ?? 0, steps: values.length },
    }),
}));
