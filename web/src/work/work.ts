// What is saved and shared: format version 1. Anything that comes from outside is checked here before the page uses it.

import { InputError, quote } from "../../../wasm/src/messages.ts";
import { isObject } from "../../../wasm/src/paths.ts";
import type { Scenario } from "../../../wasm/src/types/index.ts";
import { EVERYDAY } from "../../catalogue/everyday.ts";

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
}

export interface View {
  tab: string;
  chart: string;
  item: number;
  other: number;
  /** Sliders that were added, or whose range was set. */
  sliders: Record<string, SliderRange>;
  /** Show no input but those sliders. */
  slidersOnly: boolean;
  sweep?: SweepSetting;
  /** The decisions in which the user's own plan differs from the best. */
  ownPlan: Record<string, number | string>;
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
}

export const FIRST_VIEW: View = {
  tab: "plan",
  chart: "",
  item: 0,
  other: 1,
  sliders: {},
  slidersOnly: false,
  ownPlan: {},
  seasons: 1000,
  seed: 1,
};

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
  if (!Object.hasOwn(EVERYDAY, model))
    throw fault(`Its model, ${quote(model)}, is not one of ${Object.keys(EVERYDAY).join(", ")}.`);
  if (model === "horizon" ? items !== undefined : !(Array.isArray(items) && items.every(isObject))) {
    throw fault(model === "horizon" ? "The horizon model takes no items." : "It has no list of items.");
  }
  if (Array.isArray(items) && items.length > 200_000) throw fault("It has over 200,000 items.");
  return value as unknown as Scenario;
}

const isNumber = (value: unknown): value is number => typeof value === "number" && Number.isFinite(value);

function membersOf<Member>(value: unknown, keep: (member: unknown) => boolean): Record<string, Member> {
  const kept = Object.entries(isObject(value) ? value : {}).filter(([, member]) => keep(member));
  return Object.fromEntries(kept.slice(0, 1000)) as Record<string, Member>;
}

function asView(value: unknown): View {
  const given = isObject(value) ? value : {};
  const plain = Object.entries(FIRST_VIEW).map(([key, first]: [string, unknown]) => {
    const usable =
      typeof given[key] === typeof first &&
      (typeof first !== "number" || (Number.isSafeInteger(given[key]) && Number(given[key]) >= 0));
    return [key, usable ? given[key] : first];
  });
  const { sweep } = given;
  const hasSweep =
    isObject(sweep) && typeof sweep.path === "string" && [sweep.from, sweep.to, sweep.steps].every(isNumber);
  return {
    ...(Object.fromEntries(plain) as View),
    sliders: membersOf(given.sliders, (range) => isObject(range) && isNumber(range.min) && isNumber(range.max)),
    ownPlan: membersOf(given.ownPlan, (decision) => isNumber(decision) || typeof decision === "string"),
    ...(hasSweep && { sweep: sweep as unknown as SweepSetting }),
  };
}

/** A scenario file may carry a view, which the page keeps apart from the scenario. */
export function workOf(file: Scenario): Work {
  const { view, ...scenario } = file as Scenario & { view?: unknown };
  return { version: FORMAT_VERSION, scenario: isObject(view) ? scenario : file, view: asView(view) };
}

/** A class view goes into the file. Any other view is the user's own, and stays out. */
export const fileOf = ({ scenario, view }: Work): object => (view.slidersOnly ? { ...scenario, view } : scenario);

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** A new member of `Work` is checked here. Storage and links then carry it with no more code. */
export function asWork(value: unknown): Work {
  if (!isObject(value)) throw new InputError("invalid", "It holds no scenario.");
  checkVersion(value.version);
  return {
    ...workOf(asScenario(value.scenario)),
    ...(value.view !== undefined && { view: asView(value.view) }),
    kept: listOf(value.kept).map(asScenario),
    examples: listOf(value.examples).filter((path) => typeof path === "string"),
    ...(value.origin !== undefined && { origin: asScenario(value.origin) }),
    ...(value.pinned !== undefined && { pinned: asScenario(value.pinned) }),
  };
}
