// What is saved and shared: format version 1. Anything that comes from outside is checked here before the page uses it.

import MODELS from "lotwise:fields";
import { InputError, isObject, quote, type Scenario } from "../../../wasm/src/index.ts";
import { TIME_UNITS, type TimeUnit } from "../../../wasm/src/tables/index.ts";
import { asSource, type Source } from "./source.ts";

export const FORMAT_VERSION = 1;

export interface SliderRange {
  min: number;
  max: number;
}

export interface SweepSetting {
  path: string;
  from: number;
  to: number;
  steps: number;
  values?: number[];
  /** The user has not set the range, so it may move to where there are plans. */
  automatic?: boolean;
}

/** What the Share dialog was last set to. */
export interface Sharing {
  /** What the reader gets: "all", "sliders" or "practice". */
  kind: string;
  /** The paths of the chosen sliders. */
  chosen: string[];
  mayOpen: boolean;
  embed: boolean;
}

export interface View {
  /** "worksheet" or "table"; otherwise the number of items decides. */
  mode: string;
  tab: string;
  /** The ids of the two pictures. */
  chart: string;
  second: string;
  item: number;
  other: number;
  /** Sliders whose range was set, or that were chosen for a class. */
  sliders: Record<string, SliderRange>;
  /** Show no input but those sliders. */
  slidersOnly: boolean;
  /** Hide the answer until the student has given theirs. */
  practice: boolean;
  /** The seed of the practice problem's numbers. With 0, they are the scenario's own. */
  variant: number;
  /** The reader of a class link may not leave its sliders, or its practice. */
  locked: boolean;
  sharing?: Sharing;
  /** The title of the lesson that is under way, its step, and the prediction that was made for that step. */
  lesson: string;
  lessonStep: number;
  lessonGuess: string;
  /** How the work began, where that matters later: "blank", or "paper" for a published example. */
  began: string;
  sweep?: SweepSetting;
  /** The decisions in which the user's own plan differs from the best. */
  ownPlan: Record<string, number | string | number[]>;
  /** The time unit that an input was typed in, by its path within an item. */
  timeUnits: Record<string, TimeUnit>;
  /** The table's columns, by their keys. */
  groupBy: string;
  hiddenColumns: string[];
  addedColumns: string[];
  seasons: number;
  seed: number;
}

export interface Work {
  version: typeof FORMAT_VERSION;
  scenario: Scenario;
  view: View;
  /** What Reset returns to. */
  origin?: Scenario;
  pinned?: Scenario;
  /** The scenario as it stood at each result that the user kept. Their figures are solved again. */
  kept?: Scenario[];
  /** The paths of values that are still examples. */
  examples?: string[];
  /** The files that the items were read from. It stays out of links and scenario files. */
  source?: Source;
}

export const FIRST_VIEW: View = {
  mode: "",
  tab: "plan",
  chart: "",
  second: "",
  item: 0,
  other: 1,
  sliders: {},
  slidersOnly: false,
  practice: false,
  variant: 0,
  locked: false,
  lesson: "",
  lessonStep: 0,
  lessonGuess: "",
  began: "",
  ownPlan: {},
  timeUnits: {},
  groupBy: "",
  hiddenColumns: [],
  addedColumns: [],
  seasons: 1000,
  seed: 1,
};

// The tabs of release 1.0 that have moved.
const MOVED_TABS = new Map([
  ["charts", "plan"],
  ["learn", "working"],
]);

let offered: string[] = [];

/** The models that the page can show, which may be fewer than the engine's. */
export function offerModels(names: string[]): void {
  offered = names;
}

function checkVersion(version: unknown): void {
  if (typeof version !== "number" || version <= FORMAT_VERSION) return;
  throw new InputError(
    "newer-version",
    `It has format version ${version}, and this Lotwise reads version ${FORMAT_VERSION}.`,
  );
}

/** Only the outline is checked. Bad values open, and are marked at their fields. */
export function asScenario(value: unknown): Scenario {
  const fault = (text: string) => new InputError("invalid", text);
  if (!isObject(value)) throw fault("It is not a scenario.");
  checkVersion(value.version);
  const { model, items } = value;
  if (typeof model !== "string") throw fault("It names no model.");
  if (!offered.includes(model)) throw fault(`Its model, ${quote(model)}, is not one of ${offered.join(", ")}.`);
  const takesItems = MODELS.some(({ name, fields }) => name === model && fields.some(({ key }) => key === "items"));
  if (!takesItems && items !== undefined) throw fault(`The ${model} model takes no items.`);
  if (takesItems && !(Array.isArray(items) && items.every(isObject))) throw fault("It has no list of items.");
  if (Array.isArray(items) && items.length > 200_000) throw fault("It has over 200,000 items.");
  return value as unknown as Scenario;
}

const isNumber = (value: unknown): value is number => typeof value === "number" && Number.isFinite(value);

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const textsOf = (value: unknown) => listOf(value).filter((text) => typeof text === "string");

function membersOf<Member>(value: unknown, keep: (member: unknown) => boolean): Record<string, Member> {
  const kept = Object.entries(isObject(value) ? value : {}).filter(([, member]) => keep(member));
  return Object.fromEntries(kept.slice(0, 1000)) as Record<string, Member>;
}

function asSharing({ kind, chosen, mayOpen, embed }: Record<string, unknown>): Sharing {
  return { kind: String(kind), chosen: textsOf(chosen), mayOpen: mayOpen === true, embed: embed === true };
}

function asView(value: unknown): View {
  const given = isObject(value) ? value : {};
  const plain = Object.entries(FIRST_VIEW).map(([key, first]: [string, unknown]) => {
    const usable =
      typeof given[key] === typeof first &&
      (typeof first !== "number" || (Number.isSafeInteger(given[key]) && Number(given[key]) >= 0));
    return [key, usable ? given[key] : first];
  });
  const { sweep, sharing } = given;
  const hasSweep =
    isObject(sweep) && typeof sweep.path === "string" && [sweep.from, sweep.to, sweep.steps].every(isNumber);
  const view = Object.fromEntries(plain) as View;
  return {
    ...view,
    tab: MOVED_TABS.get(view.tab) ?? view.tab,
    timeUnits: membersOf(given.timeUnits, (unit) => TIME_UNITS.includes(unit as TimeUnit)),
    hiddenColumns: textsOf(given.hiddenColumns),
    addedColumns: textsOf(given.addedColumns),
    sliders: membersOf(given.sliders, (range) => isObject(range) && isNumber(range.min) && isNumber(range.max)),
    ownPlan: membersOf(given.ownPlan, (decision) => [decision].flat().every(isNumber) || typeof decision === "string"),
    ...(hasSweep && { sweep: sweep as unknown as SweepSetting }),
    ...(isObject(sharing) && { sharing: asSharing(sharing) }),
  };
}

/** The further scenarios that a work record holds, and that a shared file holds in its view. */
function companionsIn({ pinned, kept }: Record<string, unknown>): Pick<Work, "pinned" | "kept"> {
  return { kept: listOf(kept).map(asScenario), ...(pinned !== undefined && { pinned: asScenario(pinned) }) };
}

/** A scenario file may carry a view, which the page keeps apart from the scenario. */
export function workOf(file: Scenario): Work {
  const { view, ...scenario } = file;
  const first = { version: FORMAT_VERSION, view: asView(view) } as const;
  return isObject(view) ? { ...first, scenario, ...companionsIn(view) } : { ...first, scenario: file };
}

/** Whether the view is one that a teacher made for a class. */
export const isForClass = ({ slidersOnly, practice }: View): boolean => slidersOnly || practice;

/** A file that is shared in place of a link holds the view, as does one for a class. Otherwise the view stays out. */
export function fileOf({ scenario, view, pinned, kept }: Work, shared: boolean): object {
  if (shared) return { ...scenario, view: { ...view, pinned, kept: kept?.length ? kept : undefined } };
  return isForClass(view) ? { ...scenario, view } : scenario;
}

/** A new member of `Work` is checked here. Storage and links then carry it with no more code. */
export function asWork(value: unknown): Work {
  if (!isObject(value)) throw new InputError("invalid", "It holds no scenario.");
  checkVersion(value.version);
  return {
    ...workOf(asScenario(value.scenario)),
    ...(value.view !== undefined && { view: asView(value.view) }),
    ...companionsIn(value),
    examples: textsOf(value.examples),
    ...(value.source !== undefined && { source: asSource(value.source) }),
    ...(value.origin !== undefined && { origin: asScenario(value.origin) }),
  };
}
