// Another problem like the teacher's, with round figures. The same seed always gives the same problem.

import { isObject, join, type Scenario } from "../../../../../wasm/src/index.ts";
import { rounded, roundStep } from "../../../ui/format.ts";
import { localPath, shownWording } from "../../../work/inputs.ts";

// The inputs that are drawn anew. Limits, price breaks, goals and the shapes of curves stay as the teacher set them.
const DEMAND = /^(demand(\.(\d+|mean|sd|min|max|values\.\d+|base|a))?|productionRate)$/;
const OTHERS =
  /^((order|jointOrder|setup|holding|backorder|shortage|unit)Cost|holdingRate|price|salvage|leadTime|reviewPeriod|horizon)$/;
const TARGET = /^min(FillRate|CycleService|OverallFillRate)$/;
const TARGETS = [0.9, 0.95, 0.96, 0.97, 0.98, 0.99];

/** A number in [0, 1) that follows from the text alone: its FNV-1a hash, with MurmurHash3's last mixing steps. */
function drawFor(text: string): number {
  let hash = [...text].reduce((sum, letter) => Math.imul(sum ^ letter.charCodeAt(0), 16777619), 2166136261);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return ((hash ^ (hash >>> 16)) >>> 0) / 2 ** 32;
}

/** To a step of about a tenth of itself. A figure that was whole stays whole. */
function roundFigure(value: number, was: number): number {
  const step = Math.max(roundStep(Math.abs(value) / 8), Number.isInteger(was) ? 1 : 0);
  return rounded(Math.sign(value) * Math.max(1, Math.round(Math.abs(value) / step)) * step);
}

/** Each figure is multiplied by a factor between 1/reach and reach. */
export function variantOf(scenario: Scenario, seed: string, reach: number): Scenario {
  const factorFor = (name: string) => reach ** (2 * drawFor(`${seed} ${name}`) - 1);
  const drawn = (value: number, path: string, holder: unknown): number => {
    const key = localPath(path);
    if (TARGET.test(key)) return TARGETS[Math.floor(drawFor(`${seed} ${path}`) * TARGETS.length)] ?? value;
    const hasBreaks = key === "unitCost" && isObject(holder) && holder.priceBreaks !== undefined;
    if (value === 0 || hasBreaks || !(DEMAND.test(key) || OTHERS.test(key))) return value;
    // An item's figures of demand move mostly together, so that a spread stays in proportion to its mean.
    const factor = DEMAND.test(key) ? factorFor(path.slice(0, -key.length)) * factorFor(path) ** 0.5 : factorFor(path);
    const wording = shownWording(scenario, path);
    const was = wording.shown(value);
    return rounded(roundFigure(was * factor, was) / wording.factor, 15);
  };
  const visit = (value: unknown, path: string, holder?: unknown): unknown => {
    if (typeof value === "number") return drawn(value, path, holder);
    if (Array.isArray(value)) return value.map((one, at) => visit(one, join(path, at)));
    if (!isObject(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([key, one]) => [key, visit(one, join(path, key), value)]));
  };
  return visit(scenario, "") as Scenario;
}
