// The scenario being edited, with its history, and how it is being viewed.

import { batch, computed, signal, type Signal } from "@preact/signals";
import MODELS from "lotwise:fields";
import { valueAt, withValue, type ModelDescription, type ModelName, type Scenario } from "../../../wasm/src/index.ts";
import { isSame } from "./changes.ts";
import type { Source } from "./source.ts";
import { FIRST_VIEW, FORMAT_VERSION, workOf, type View, type Work } from "./work.ts";

const MOST_UNDOS = 200;
// Edits of one field this close together, as in a drag or a typed number, are undone as one.
const SAME_EDIT = 800;
// More items than this open in the table.
const MOST_ON_WORKSHEET = 12;

/** One piece of work, from when it is opened. It holds what Undo leaves alone, and is saved in a slot of its own. */
export interface Opening {
  view: Signal<View>;
  kept: Signal<Scenario[]>;
  source?: Source;
}

interface Snapshot {
  scenario: Scenario;
  origin: Scenario;
  examples: string[];
  opening: Opening;
}

// Empty only until `beginWith`.
const present = signal(snapshotOf({ version: FORMAT_VERSION, scenario: {} as Scenario, view: FIRST_VIEW }));
export const past = signal<Snapshot[]>([]);
export const future = signal<Snapshot[]>([]);
export const pinned = signal<Scenario | undefined>(undefined);

export const scenario = computed(() => present.value.scenario);
export const origin = computed(() => present.value.origin);
export const examples = computed(() => present.value.examples);
export const opening = computed(() => present.value.opening);
export const view = computed(() => opening.value.view.value);
export const kept = computed(() => opening.value.kept.value);
export const source = computed(() => opening.value.source);
export const modelNamed = (name: ModelName) => MODELS.find((one) => one.name === name) as ModelDescription;
export const model = computed(() => modelNamed(scenario.value.model));
export const itemsOf = (one: Scenario): { name?: string }[] => ("items" in one ? one.items : []);

export const mode = computed(() => {
  const { mode: chosen, tab, slidersOnly } = view.value;
  if (!("items" in scenario.value)) return "worksheet";
  if (chosen === "table" || chosen === "worksheet") return chosen;
  return itemsOf(origin.value).length > MOST_ON_WORKSHEET && tab === "plan" && !slidersOnly ? "table" : "worksheet";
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

export function replaceScenario(next: Scenario, path?: string): void {
  const stillExample = (at: string) => at !== path && valueAt(next, at) === valueAt(scenario.value, at);
  advanceTo({ ...present.value, scenario: next, examples: examples.value.filter(stillExample) }, path);
}

/** Marks values of the scenario as it stands. This is no step of its own for Undo. */
export function setExamples(paths: string[]): void {
  present.value = { ...present.value, examples: paths };
}

export function setKept(scenarios: Scenario[]): void {
  opening.value.kept.value = scenarios;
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
    opening: { view: signal(view), kept: signal(kept), source: saved.source },
  };
}

/** Opens work with nothing to undo. */
export function restore(saved: Work): void {
  batch(() => {
    present.value = snapshotOf(saved);
    pinned.value = saved.pinned;
  });
}

/** Opens other work in place of this, which stays saved. Undo brings it back too. */
export function openWork(next: Work): void {
  batch(() => {
    advanceTo(snapshotOf(next));
    if (next.pinned) pinned.value = next.pinned;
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
  untouched.has(scenario) && !kept?.length && !view.slidersOnly;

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
