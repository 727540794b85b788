// The scenario being edited, with its history, and how it is being viewed.

import { batch, computed, signal } from "@preact/signals";
import MODELS from "lotwise:fields";
import { withValue } from "../../../wasm/src/paths.ts";
import type { ModelDescription, ModelName, Scenario } from "../../../wasm/src/types/index.ts";
import { EVERYDAY } from "../../catalogue/everyday.ts";
import { keepEarlier } from "./storage.ts";
import { FIRST_VIEW, FORMAT_VERSION, type View, type Work } from "./work.ts";

const MOST_UNDOS = 200;
// Edits of one field this close together, as in a drag or a typed number, are undone as one.
const SAME_EDIT = 800;

interface Snapshot {
  scenario: Scenario;
  origin: Scenario;
}

const present = signal<Snapshot>({ scenario: EVERYDAY.newsvendor, origin: EVERYDAY.newsvendor });
export const past = signal<Snapshot[]>([]);
export const future = signal<Snapshot[]>([]);
export const view = signal<View>(FIRST_VIEW);
export const pinned = signal<Scenario | undefined>(undefined);

export const scenario = computed(() => present.value.scenario);
export const origin = computed(() => present.value.origin);
export const modelNamed = (name: ModelName) => MODELS.find((one) => one.name === name) as ModelDescription;
export const model = computed(() => modelNamed(scenario.value.model));
export const itemsOf = (one: Scenario): { name?: string }[] => ("items" in one ? one.items : []);

export const work = computed<Work>(() => ({
  version: FORMAT_VERSION,
  ...present.value,
  view: view.value,
  pinned: pinned.value,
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

export const replaceScenario = (next: Scenario, path?: string): void =>
  advanceTo({ scenario: next, origin: origin.value }, path);

/** `undefined` removes the field. Text that is not a number is kept as typed, for the engine to refuse. */
export const edit = (path: string, value: unknown): void =>
  replaceScenario(withValue(scenario.value, path, value), path);

export const reset = (): void => replaceScenario(origin.value);

export function setView(changes: Partial<View>): void {
  view.value = { ...view.value, ...changes };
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

const snapshotOf = (saved: Work): Snapshot => ({
  scenario: saved.scenario,
  origin:
    saved.origin && JSON.stringify(saved.origin) !== JSON.stringify(saved.scenario) ? saved.origin : saved.scenario,
});

export function restore(saved: Work): void {
  batch(() => {
    present.value = snapshotOf(saved);
    view.value = saved.view;
    pinned.value = saved.pinned;
  });
}

const examples = new WeakSet<Scenario>(Object.values(EVERYDAY));

/** Replaces the scenario. Unless that was an untouched example, it is kept as earlier work; and Undo brings it back. */
export function openWork(next: Work): void {
  if (!examples.has(scenario.value))
    keepEarlier({ ...work.value, view: FIRST_VIEW, origin: undefined, pinned: undefined });
  batch(() => {
    advanceTo(snapshotOf(next));
    view.value = next.view;
    if (next.pinned) pinned.value = next.pinned;
  });
}

export const openScenario = (next: Scenario, changes: Partial<View> = {}): void =>
  openWork({ version: FORMAT_VERSION, scenario: next, view: { ...FIRST_VIEW, ...changes } });

export function openExample(example: Scenario, changes?: Partial<View>): void {
  openScenario(example, changes);
  examples.add(example);
}
