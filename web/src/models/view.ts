// The contract between the page and a model's folder. The engine's table of fields gives the forms and the columns;
// the folder gives the words, the pictures, the examples and the lessons.

import type { ComponentChildren, ComponentType } from "preact";
import type {
  ColumnPlanned,
  CurveData,
  CurveName,
  Field,
  ModelName,
  Planned,
  Scenario,
  ScenarioOf,
} from "../../../wasm/src/index.ts";
import type { Drawing } from "../ui/figure/drawing.ts";
import type { GridColumn } from "../ui/grid/columns.ts";
import type { Solved } from "../work/solution.ts";
import type { Units } from "../work/units.ts";
import type { View } from "../work/work.ts";

type ItemIn<Whole> = Whole extends { items: (infer Item)[] } ? Item : never;

/** A scenario with its plan, as every part of a model is given them. */
export interface Context<M extends ModelName = ModelName> {
  model: ModelView;
  scenario: Extract<Scenario, { model: M }>;
  /** Its items are columns. */
  result: ColumnPlanned<M>;
  curves: Solved["curves"];
  units: Units;
  count: number;
  /** The item on the worksheet, and a second one for pictures of a pair. */
  item: number;
  other: number;
  name: (index?: number) => string;
  /** An item's results, and its inputs with the defaults filled in. Without an index, the worksheet's item. */
  row: (index?: number) => ItemIn<Planned<M>>;
  inputs: (index?: number) => ItemIn<Extract<Scenario, { model: M }>>;
}

export type Part<M extends ModelName = ModelName> = ComponentType<{ context: Context<M> }>;

/** Something made from one of the engine's curves, or with no `curve` from the result alone. */
export type Drawn<M extends ModelName, Made> = {
  /** The curve solves many times, so it must not hold up a drag. */
  slow?: boolean;
  /** While the user tries a plan of their own, the curve and the context are of that plan. */
  ofOwnPlan?: boolean;
  /** For the working: the one method to ask for. */
  method?: string;
} & (
  | { [N in CurveName<M>]: { curve: N; draw: (data: CurveData<M, N>, context: Context<M>) => Made } }[CurveName<M>]
  | { curve?: undefined; draw: (data: undefined, context: Context<M>) => Made }
);

export interface Picture extends Drawing {
  /** The decisions that the axes stand for, by path in the result, so that a plan can be dragged on them. */
  decisions?: {
    x: string;
    y?: string;
    /** With a label, the handle is always on the picture, and not only under Your plan. */
    label?: (x: number, y: number) => string;
  };
}

export type Chart<M extends ModelName = ModelName> = Drawn<M, Picture> & {
  id: string;
  label: string;
  /** It sets two items against each other. */
  pair?: boolean;
  /** It explains the plan as a whole, and is preferred for the right-hand place. */
  why?: boolean;
  applies?: (context: Context<M>) => boolean;
};

export interface Answer<M extends ModelName = ModelName> {
  headline: string;
  detail?: ComponentChildren;
  /** For a few items, a line such as "Order 124 Scarves, 278 Candles": its first word, and each item's figure. */
  each?: [lead: string, figure: (row: ItemIn<Planned<M>>) => string];
}

/** One prediction: when the inputs in `set` change, does the result at `watch` rise, fall or stay? */
export interface LessonStep {
  ask: string;
  set: Record<string, unknown>;
  /** The worksheet turns to the item in this path, or else to the first in `set`. */
  watch: string;
  moves: "rises" | "falls" | "stays";
  why: string;
}

export interface Lesson {
  title: string;
  /** Changes to the everyday example. */
  start: Record<string, unknown>;
  view?: Partial<View>;
  steps: LessonStep[];
}

export interface Published {
  id: string;
  title: string;
  source: string;
  /** Why the figures differ, or what had to be assumed for them to agree. */
  note?: string;
  scenario: Scenario;
  /** By path in the result. */
  printed: Record<string, number>;
}

/** An entry in the chooser. */
export interface Start {
  title: string;
  textbook: string;
  purpose: string;
  example: Scenario;
  blank: Scenario;
}

/** A folder's `library.ts`. It imports only types and JSON, so that tests can load it outside a browser. */
export interface Library<M extends ModelName = ModelName> {
  /** Made up, and in whole units if the goods are counted. */
  example: ScenarioOf<M>;
  /** One item, no limits and no input that a problem can do without. Its numbers are marked as examples until they are replaced. */
  blank: ScenarioOf<M>;
  /** Further blank starts, for problems that textbooks know by a name of their own. */
  starts?: Start[];
  lessons: Lesson[];
  published?: Published[];
  /** Words for the published examples' figures. */
  publishedUnits?: Scenario["units"];
}

export interface Action {
  label: string;
  run: () => void;
}

/** The chooser's first question, which is worded in views/library/Chooser.tsx. */
export type Situation = "steady" | "once" | "uncertain" | "changing";

export interface ModelView<M extends ModelName = ModelName> extends Library<M> {
  name: M;
  /** In plain words, and as textbooks call it: "Lot size" and "EOQ". */
  title: string;
  textbook: string;
  /** Its answers to the chooser's two questions. The second tells it from the others in its situation. */
  situation: Situation;
  purpose: string;
  assumes: string[];
  /** Further ready-made work for the Lessons dialog. */
  studies?: Action[];

  inputs: {
    /** Always on the worksheet, in this order: an item's keys, or with no items the scenario's. The rest show once set. */
    main: string[];
    /** The scenario's own keys that always show, under "Shared by all items". */
    shared?: string[];
    /** Above the table, while no item has its own: paths under `defaults` or `limits`, or at the top. */
    forAll?: string[];
    /** Keys that a panel of the model's own edits, so that they show only under More inputs. */
    elsewhere?: string[];
    /** An item's kinds of target, which replace each other in the row of the first. */
    targets?: string[];
    /** In place of the usual control, by key. */
    editors?: Record<string, ComponentType<{ path: string; field: Field }>>;
    /** Links under the inputs, such as "+ Fuzzy goal". */
    actions?: (context: Context<M>) => Action[];
  };

  answer: (context: Context<M>) => Answer<M>;
  /** The first that applies is on the left. */
  charts: Chart<M>[];
  ownPlan: {
    /** The id of the chart on which a plan is dragged or picked. */
    chart: string;
    /** The keys of the worksheet item's decisions, where it has only some of the model's. */
    decisions?: (context: Context<M>) => string[];
    /** For a decision's key, the result's keys beside it that follow from it, and so are not kept from the best plan. */
    follows?: Record<string, string[]>;
    /** In place of the table of decisions, where those are not single numbers. */
    Editor?: Part<M>;
  };
  /** Tabs of the model's own. The first has the id "model" in a link, and the others "model-2" and so on. */
  panels?: { label: string; View: Part<M> }[];
  /** Where the proof covers only some plans, which they are: "5 cycles". */
  proofCovers?: (context: Context<M>) => string;
  /** Under the answer: something that the reader must know before trusting it. */
  Caveat?: Part<M>;
  /** Added to the Details tab. */
  Details?: Part<M>;
  /** What one more unit of a limit brings, where its shadow price is not money. */
  shadowPriceInWords?: (price: number, result: ColumnPlanned<M>) => string | undefined;
  table?: {
    /** In place of the worksheet's. */
    answer?: (context: Context<M>) => Answer<M>;
    /** Given the usual columns, returns those to show. They are printed too. */
    columns?: (usual: GridColumn[], context: Context<M>) => GridColumn[];
  };
}
