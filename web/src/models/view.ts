// What the page needs to know about a model, beyond the engine's table of fields.

import type { PlotOptions } from "@observablehq/plot";
import type { ComponentType } from "preact";
import type { Answer, CurveData, CurveName, ModelName, Planned, ScenarioOf } from "../../../wasm/src/types/index.ts";
import type { Units } from "../ui/format.ts";

export interface Context<M extends ModelName = ModelName> {
  scenario: ScenarioOf<M>;
  result: Planned<M>;
  curves: Map<string, Answer<unknown>>;
  units: Units;
  /** The chosen item, and a second one for charts of a pair. */
  item: number;
  other: number;
  name: (index: number) => string;
}

export interface Drawing {
  title: string;
  /** What the picture shows, in a sentence. */
  caption: string;
  plot: PlotOptions;
  /** The key is a solid line, unless it is "dashed" or a character such as ●. */
  legend?: [label: string, colour: string, key?: string][];
  /** The same data as rows. The first is the header. */
  table: (string | number | null | undefined)[][];
  /** The decisions that the axes stand for, so that a plan can be dragged on them. */
  decisions?: { x: string; y?: string };
}

export interface Chart<M extends ModelName = ModelName, N extends CurveName<M> = CurveName<M>> {
  id: string;
  label: string;
  curve: N;
  /** How many items the reader chooses for it. */
  picks?: 1 | 2;
  /** It solves many times, so it must not hold up a drag. */
  slow?: boolean;
  applies?: (context: Context<M>) => boolean;
  draw: (data: CurveData<M, N>, context: Context<M>) => Drawing;
}

/** One prediction: when the inputs in `set` change, does the result at `watch` rise, fall or stay? */
export interface LessonStep {
  ask: string;
  set: Record<string, unknown>;
  watch: string;
  moves: "rises" | "falls" | "stays";
  why: string;
}

export interface Teaching<M extends ModelName = ModelName> {
  question: string;
  when: string;
  assumes: string[];
  /** TeX, with a line on what it says. */
  formulas: [tex: string, meaning: string][];
  steps: (context: Context<M>) => string[];
  /** Each starts from the everyday example, with `start` applied. */
  lessons: { title: string; start: Record<string, unknown>; steps: LessonStep[] }[];
}

export interface ModelView<M extends ModelName = ModelName> {
  answer: (context: Context<M>) => string;
  /** The first that applies is the one beside the plan. */
  charts: { [N in CurveName<M>]: Chart<M, N> }[CurveName<M>][];
  /** The chart on which a plan is dragged. */
  dragChart: string;
  /** Result fields that follow from a changed decision, and so must not be kept from the best plan. */
  follows?: Record<string, string[]>;
  /** Shown under the plan's table. */
  Aside?: ComponentType<{ context: Context<M> }>;
  /** A tab of the model's own. */
  panel?: { label: string; View: ComponentType<{ context: Context<M> }> };
  teaching: Teaching<M>;
}

/** A phrase for each item, if there are few enough to name in one sentence. */
export function itemPhrases<Row>(rows: Row[], phrase: (row: Row, index: number) => string): string[] | undefined {
  return rows.length <= 4 ? rows.map(phrase) : undefined;
}
