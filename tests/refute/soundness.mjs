// NaN and Infinity leave the core as `null`. So a check for them must know where `null` is an answer.

import { CHALLENGERS } from "./challengers.mjs";

/** A limit has no price in a plan that was only valued, with lots in steps, or where the first sliver gains infinitely. */
const unpriced = (limit, answer, scenario) =>
  answer.status === "evaluated" ||
  limit.capacity === 0 ||
  scenario.wholeUnits === true ||
  [scenario.defaults, ...scenario.items].some((item) => item?.packSize);

function mayBeNull(path, parent, answer, scenario) {
  if (path === "proof") return answer.status !== "optimal";
  // An item that is all backlog, under a full limit on average stock, gains as the root of the first sliver.
  const allBacklog = ({ peakStock, maxBacklog }) => peakStock === 0 && maxBacklog > 0;
  if (path === "limits.averageStock.shadowPrice" && parent.binding && answer.items.some(allBacklog)) return true;
  if (/^data\.fits\.\d+\.bestPrice$/.test(path)) return true;
  // The working has a z only for normal demand.
  if (path === "data.z" && scenario?.model === "newsvendor") return true;
  if (/^limits\.\w+\.shadowPrice$/.test(path) && unpriced(parent, answer, scenario)) return true;
  return CHALLENGERS.find(({ name }) => name === scenario?.model)?.mayBeNull?.(path, parent, answer, scenario);
}

/** The paths in an answer that hold NaN, an infinity, or a `null` that stands for one. */
export function unsoundPaths(answer, scenario) {
  const found = [];
  const visit = (parent, prefix) => {
    for (const [key, value] of Object.entries(parent)) {
      if (typeof value === "object" && value) visit(value, `${prefix}${key}.`);
      else if (value === null && !mayBeNull(prefix + key, parent, answer, scenario)) found.push(prefix + key);
      else if (typeof value === "number" && !Number.isFinite(value)) found.push(prefix + key);
    }
  };
  visit(answer, "");
  return found;
}
