// The scenario being edited, with its history, and how it is being viewed.

import { batch, computed, signal, type Signal } from "@preact/signals";
import MODELS from "lotwise:fields";
import { valueAt, withValue, type ModelDescription, type ModelName, type Scenario } from "../../../wasm/src/index.ts";
import { notify } from "../ui/notices.ts";
import { isSame } from "./changes.ts";
import type { Source } from "./source.ts";
import { FIRST_VIEW, FORMAT_VERSION, isForClass, workOf, type View, type Work } from "./work.ts";

const MOST_UNDOS = 200;
// Edits of one field this close together, as in a drag or a typed number, are undone as one.
const SAME_EDIT = 800;
// More items than this open in the table.
const MOST_ON_WORKSHEET = 12;

/** One piece of work, from when it is opened. It holds what Undo leaves alone, and is saved in a slot of its own. */
export interface Opening {
  /** Tells one opening from the next, for parts of the page that must start afresh with each. */
  serial: number;
  view: Signal<View>;
  source?: Source;
}

interface Snapshot {
  scenario: Scenario;
  origin: Scenario;
  examples: string[];
  kept: Scenario[];
  opening: Opening;
}

/** The pin outlasts the work that it was made in, so that two works can be compared. */
interface Pin {
  scenario: Scenario;
  /** The work that it was made in. That is unknown for a pin from storage or from a link. */
  from?: Opening;
}

let openings = 0;

// Empty only until `beginWith`.
const present = signal(snapshotOf({ version: FORMAT_VERSION, scenario: {} as Scenario, view: FIRST_VIEW }));
export const past = signal<Snapshot[]>([]);
export const future = signal<Snapshot[]>([]);
const pin = signal<Pin | undefined>(undefined);

export const scenario = computed(() => present.value.scenario);
export const origin = computed(() => present.value.origin);
export const examples = computed(() => present.value.examples);
export const opening = computed(() => present.value.opening);
export const view = computed(() => opening.value.view.value);
export const kept = computed(() => present.value.kept);
export const pinned = computed(() => pin.value?.scenario);
export const timeUnits = computed(() => view.value.timeUnits);
export const practising = computed(() => view.value.practice);
export const source = computed(() => opening.value.source);
export const modelNamed = (name: ModelName) => MODELS.find((one) => one.name === name) as ModelDescription;
export const model = computed(() => modelNamed(scenario.value.model));
export const itemsOf = (one: Scenario): { name?: string }[] => ("items" in one ? one.items : []);

export const mode = computed(() => {
  const { mode: chosen, tab } = view.value;
  if (!("items" in scenario.value) || isForClass(view.value)) return "worksheet";
  if (chosen === "table" || chosen === "worksheet") return chosen;
  return itemsOf(origin.value).length > MOST_ON_WORKSHEET && tab === "plan" ? "table" : "worksheet";
});

export const work = computed<Work>(() => ({
  version: FORMAT_VERSION,
  scenario: scenario.value,
  origin: origin.value,
  view: view.value,
  pinned: pinned.value,
  kept: kept.value,
  examples: examples.value,
  source: source.value,
}));

let lastEdit = { path: "", time: 0 };

function advanceTo(next: Snapshot, path = ""): void {
  const merges = path !== "" && path === lastEdit.path && performance.now() - lastEdit.time < SAME_EDIT;
  lastEdit = { path, time: performance.now() };
  batch(() => {
    if (!merges) past.value = [...past.value.slice(-MOST_UNDOS), present.value];
    if (future.value.length) future.value = [];
    present.value = next;
  });
}

/** Whether `next` differs from the scenario in nothing but the sliders that were chosen for a class. */
function movesOnlySliders(next: Scenario): boolean {
  const now = scenario.value;
  // A lone item's slider may move the default that the item inherits.
  const paths = Object.keys(view.value.sliders).flatMap((path) => [path, path.replace(/^items\.0\./, "defaults.")]);
  const moved = paths.filter((path) => valueAt(next, path) !== valueAt(now, path));
  return isSame(
    now,
    moved.reduce((undone, path) => withValue(undone, path, valueAt(now, path)), next),
  );
}

/** A published example that has been changed is no longer the paper's, and its title says so. */
function retitled(next: Scenario): Scenario {
  const { name } = origin.value;
  const edited = view.value.began === "paper" && next.name === name && !isSame(next, origin.value);
  return edited ? { ...next, name: `Edited from: ${name}` } : next;
}

/** Every edit passes through here, whether it was typed, dragged or pasted. */
export function replaceScenario(wanted: Scenario, path?: string): void {
  if (view.value.slidersOnly && wanted !== origin.value && !movesOnlySliders(wanted))
    return notify("info", "Only the sliders that were chosen for this class can be changed here.");
  const next = retitled(wanted);
  const stillExample = (at: string) => at !== path && valueAt(next, at) === valueAt(scenario.value, at);
  advanceTo({ ...present.value, scenario: next, examples: examples.value.filter(stillExample) }, path);
}

/** Marks values of the scenario as it stands. This is no step of its own for Undo. */
export function setExamples(paths: string[]): void {
  present.value = { ...present.value, examples: paths };
}

export function setKept(scenarios: Scenario[]): void {
  advanceTo({ ...present.value, kept: scenarios });
}

/** `undefined` removes the field. Text that is not a number is kept as typed, for the engine to refuse. */
export const edit = (path: string, value: unknown): void =>
  replaceScenario(withValue(scenario.value, path, value), path);

export const reset = (): void => replaceScenario(origin.value);

export function setView(changes: Partial<View>): void {
  opening.value.view.value = { ...view.value, ...changes };
}

function travel(from: typeof past, to: typeof past): void {
  const next = from.value.at(-1);
  lastEdit.path = "";
  if (!next) return;
  batch(() => {
    to.value = [...to.value, present.value];
    from.value = from.value.slice(0, -1);
    present.value = next;
  });
}

export const undo = (): void => travel(past, future);
export const redo = (): void => travel(future, past);

function snapshotOf(saved: Work): Snapshot {
  const { scenario, origin = scenario, examples = [], view, kept = [] } = saved;
  return {
    scenario,
    origin: isSame(origin, scenario) ? scenario : origin,
    examples,
    kept,
    opening: { serial: ++openings, view: signal(view), source: saved.source },
  };
}

/** Opens work with nothing to undo. */
export function restore(saved: Work): void {
  batch(() => {
    present.value = snapshotOf(saved);
    pin.value = saved.pinned && { scenario: saved.pinned };
  });
}

/** Opens other work in place of this, which stays saved. Undo brings it back too. */
export function openWork(next: Work): void {
  batch(() => {
    advanceTo(snapshotOf(next));
    if (next.pinned) pin.value = { scenario: next.pinned };
  });
}

export function openScenario(
  file: Scenario,
  changes: Partial<View> = {},
  examplePaths: string[] = [],
  from?: Source,
): void {
  const next = workOf(file);
  openWork({ ...next, view: { ...next.view, ...changes }, examples: examplePaths, source: from });
}

const untouched = new WeakSet<Scenario>();

export const markUntouched = (example: Scenario): void => void untouched.add(example);
export const isUntouched = ({ scenario, kept, view }: Work): boolean =>
  untouched.has(scenario) && !kept?.length && !view.slidersOnly && !view.sharing;

export function pinScenario(): void {
  // An example that is reset afterwards still holds the user's work, in its pin.
  if (!untouched.has(scenario.value)) untouched.delete(origin.value);
  pin.value = { scenario: scenario.value, from: opening.value };
}

export const unpin = (): void => void (pin.value = undefined);

/** A pin that may come from other work opens as a work of its own, so that it never writes over this one. */
export function returnToPin(): void {
  if (!pin.value) return;
  const { scenario: earlier, from } = pin.value;
  if (from === opening.value) return replaceScenario(earlier);
  const { tab, timeUnits } = view.value;
  batch(() => {
    openScenario(earlier, { tab, timeUnits: from?.view.value.timeUnits ?? timeUnits }, [], from?.source);
    pin.value = { scenario: earlier, from: opening.value };
  });
}

/** Call the result to come back to this work as it is now. */
export function bookmark(): () => void {
  const here = present.value;
  return () => advanceTo(here);
}

export function beginWith(example: Scenario): void {
  markUntouched(example);
  restore(workOf(example));
}

export function openExample(example: Scenario, changes?: Partial<View>): void {
  markUntouched(example);
  openScenario(example, changes);
}
