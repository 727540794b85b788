// Shortages worked out from their definitions, by plain sums. It shares no formula with the core.

const CELLS = 1500;

function logGamma(x) {
  if (x < 15) return logGamma(x + 1) - Math.log(x);
  return (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + 1 / (12 * x) - 1 / (360 * x ** 3);
}

function counts(mean, variance) {
  const failure = 1 - mean / variance;
  const size = (mean * (1 - failure)) / failure;
  const logChance = (k) =>
    failure > 1e-9
      ? logGamma(size + k) - logGamma(size) + k * Math.log(failure) + size * Math.log(1 - failure)
      : k * Math.log(mean) - mean;
  const length = Math.ceil(mean + 10 * Math.sqrt(variance) + (30 * variance) / mean);
  return Array.from({ length }, (_, k) => [k, Math.exp(logChance(k) - logGamma(k + 1))]);
}

/** Narrow cells. A gamma's are spaced as a power, since its density may be infinite at 0. */
function cells(kind, mean, variance) {
  const [sd, scale] = [Math.sqrt(variance), variance / mean];
  const power = Math.max(1, (2 * scale) / mean);
  const points = Array.from({ length: CELLS }, (_, at) => {
    const u = (at + 0.5) / CELLS;
    if (kind === "normal") return [mean + sd * 14 * (u - 0.5), Math.exp(-((14 * (u - 0.5)) ** 2) / 2)];
    const x = (mean + 7 * sd + 15 * scale) * u ** power;
    return [x, Math.exp((mean / scale) * Math.log(x / mean) - (x - mean) / scale) / u];
  });
  const total = points.reduce((sum, [, weight]) => sum + weight, 0);
  return points.map(([x, weight]) => [x, weight / total]);
}

/** Pairs of a value and its chance. */
export function demandOver({ kind, mean, sd = Math.sqrt(mean) }, time) {
  if (time === 0 || sd === 0) return [[mean * time, 1]];
  return kind === "normal" || kind === "gamma"
    ? cells(kind, mean * time, sd * sd * time)
    : counts(mean * time, Math.max(sd * sd, mean) * time);
}

export const lossOf = (demand, level) => demand.reduce((sum, [x, chance]) => sum + chance * Math.max(x - level, 0), 0);

/** s(q) of a steady item with a review period. */
export function shortageOf({ demand, leadTime, reviewPeriod, onHand }, unmetDemand) {
  const [lead, period, both] = [leadTime, reviewPeriod, leadTime + reviewPeriod].map((time) =>
    demandOver(demand, time),
  );
  if (unmetDemand !== "lost") return (order) => lossOf(both, onHand + order) - lossOf(lead, onHand + order);
  if (onHand < 0) return (order) => lossOf(period, Math.max(onHand + order, 0));
  return (order) =>
    lead.reduce((sum, [x, chance]) => sum + chance * lossOf(period, Math.max(onHand - x, 0) + order), 0);
}

/** The least total, by dynamic programming over whole cents. Each item's options are pairs of cents and shortage. */
export function leastShortage(options, cents) {
  let best = new Float64Array(cents + 1);
  for (const choices of options) {
    const next = new Float64Array(cents + 1).fill(Infinity);
    for (const [cost, shortage] of choices) {
      for (let money = cost; money <= cents; money++)
        next[money] = Math.min(next[money], best[money - cost] + shortage);
    }
    best = next;
  }
  return best[cents];
}
