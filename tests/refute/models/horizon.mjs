import { some, spread, sum, typed } from "../draw.mjs";

const COSTS = ["low", "centre", "high"];
const middleOf = (range) => (typeof range === "number" ? range : (range.low + range.high) / 2);
const fits = (result) => result.model && !result.messages.some(({ code }) => code === "limit-exceeded");

function leadOf({ leadTime }) {
  if (typeof leadTime === "number") return { low: leadTime, high: leadTime };
  const { kind, low, mode = 0, high } = leadTime;
  const share = { interval: 1, triangular: 1 / 2, parabolic: 2 / 3 }[kind];
  return { low: mode + share * (low - mode), high: mode + share * (high - mode) };
}

const extraLeadTimes = ({ start, end }) => (start === "shortage") - (end === "empty");

/** The count that is typed, or that a horizon with two ends fixes. */
function fixedCount(scenario) {
  const [{ cycles, horizon }, lead] = [scenario, leadOf(scenario)];
  if (typeof horizon === "number") return cycles;
  return Math.round((horizon.high - horizon.low) / (lead.high - lead.low)) - extraLeadTimes(scenario);
}

function turnsNegative({ demand: { a = 0, b = 0, c } }, until) {
  const times = [until, a > 0 ? Math.min(until, Math.max(0, -b / (2 * a))) : 0];
  return times.some((t) => a * t * t + b * t + c < -1e-9 * (Math.abs(a) * t * t + Math.abs(b) * t + c));
}

/** Through three rates: at the start, the middle and the end. It rises, falls, peaks or dips. */
function drawDemand(random, horizon) {
  const c = spread(random, 1, 1e4);
  if (random.chance(0.1)) return { c };
  const end = c * random.pick([random.spread(0.02, 1), random.spread(1, 30)]);
  const bulge = random.pick([0, random.between(-0.5, 2)]) * (c + end);
  const demand = { a: typed(random, (-2 * bulge) / horizon ** 2), b: (end - c + 2 * bulge) / horizon, c };
  return turnsNegative({ demand }, horizon) ? { b: (end - c) / horizon, c } : demand;
}

function draw(engine, random) {
  const horizon = spread(random, 0.5, 100);
  const demand = drawDemand(random, horizon);
  const unitCost = spread(random, 0.5, 200);
  const holdingCost = spread(random, (0.03 * unitCost) / horizon, (10 * unitCost) / horizon);
  const mode = spread(random, horizon / 500, horizon / 3);
  const [low, high] = [mode * random.between(0.05, 1), mode * random.between(1, 2.5)];
  const vague = random.chance(0.4) ? { kind: "interval" } : { kind: random.pick(["triangular", "parabolic"]), mode };
  const free = random.chance(0.4);
  const season = {
    version: 1,
    model: "horizon",
    horizon,
    demand,
    unitCost,
    holdingCost,
    shortageCost: spread(random, holdingCost / 10, holdingCost * 50),
    orderCost: typed(random, (holdingCost * demand.c * horizon ** 2) / random.spread(1, random.pick([300, 1e5]))),
    leadTime: random.chance(0.75)
      ? { ...vague, low, high }
      : random.pick([mode, mode, horizon / random.whole(2, 20), 0]),
    lostSaleCost: random.pick([0, spread(random, unitCost / 2, unitCost * 4), spread(random, unitCost, unitCost * 2)]),
    backlogFraction: random.pick([1, 1, 0, random.between(0, 1), random.between(0.5, 1)]),
    start: random.pick(["stock", "shortage"]),
    end: random.pick(["backlog", "empty", "lost"]),
    priority: random.pick(COSTS),
    ...(free ? { schedule: "free" } : some(random, 0.2, { shortageDemand: "frozen" })),
    ...some(random, 0.3, { cycles: Math.round(random.spread(1, 40)) }),
    ...some(random, 0.35, { situation: random.pick(["at-receipt", "in-stock", "at-stockout", "in-shortage"]) }),
  };
  if (season.leadTime && random.chance(0.25))
    season.expediteCost = spread(random, (unitCost * mode) / 100, unitCost * mode);
  const lead = leadOf(season);
  const leeway = ((lead.high - lead.low) * random.between(2, 12)) / 2;
  if (!season.cycles && leeway > 0 && leeway < horizon && random.chance(0.15))
    season.horizon = { low: horizon - leeway, high: horizon + leeway };
  const goal = { membership: random.pick(["linear", "quadratic", "exponential"]) };
  const { cost } = !free && random.chance(0.25) ? engine.solve(season) : {};
  const name = random.pick(COSTS);
  const worst = cost && Math.abs(cost[name]) * random.between(0.97, 1.05);
  return { ...season, goals: { [name]: cost ? { ...goal, best: 0.9 * worst, worst } : goal } };
}

/** The stock spans at which a rule of equal cycles may begin to bind. Those that are allowed lie between two of them. */
function landmarks(scenario, cycles) {
  const [length, lead] = [middleOf(scenario.horizon), leadOf(scenario)];
  const middle = middleOf(lead);
  const shortages = cycles + extraLeadTimes(scenario);
  const leaving = (shortage) => (length - shortages * shortage) / cycles;
  const spans = [0, leaving(middle), leaving(middle - lead.low), length - (cycles - 1) * middle];
  return spans.filter((span) => span >= 0);
}

/** The allowed equal cycles that `score` puts lowest, by ever finer scans. */
function bestEqual(engine, scenario, cycles, score, rounds) {
  const value = (stockSpan) => engine.evaluate(scenario, { cycles, stockSpan });
  const tried = landmarks(scenario, cycles).map(value).filter(fits);
  if (!tried.length) return undefined;
  const ends = tried.map(({ stockSpan }) => stockSpan);
  const [least, most] = [Math.min(...ends), Math.max(...ends)];
  const lowest = () => tried.reduce((best, one) => (score(one) < score(best) ? one : best));
  if (least < most) tried.push(value((least + most) / 2));
  for (let step = (most - least) / 4; step > (most - least) / 2 ** (rounds + 2); step /= 2) {
    const { stockSpan } = lowest();
    tried.push(...[stockSpan - step, stockSpan + step].filter((span) => span > least && span < most).map(value));
  }
  return lowest();
}

/** Moves time from one decision to another, keeping the season's length. */
function* nearbySchedules(random, scenario, { schedule, cycles }) {
  const lengthens = (index, key) =>
    scenario.start === "shortage" || (key === "stockSpan") === (scenario.end === "empty" && index === cycles - 1);
  for (let trial = 0; trial < 12; trial++) {
    const moved = schedule.slice(0, cycles).map(({ orderDelay, stockSpan }) => ({ orderDelay, stockSpan }));
    const pick = () => [random.whole(0, cycles - 1), random.pick(["orderDelay", "stockSpan"])];
    const [to, from] = [pick(), pick()];
    const time = (random.normal() * random.spread(1e-3, 1) * middleOf(scenario.horizon)) / cycles;
    if (lengthens(...to) && !lengthens(...from)) continue;
    moved[to[0]][to[1]] += time;
    if (lengthens(...to)) moved[from[0]][from[1]] -= time;
    yield { schedule: moved };
  }
}

function* rivals(engine, random, scenario, result) {
  const lead = middleOf(leadOf(scenario));
  const filling = Math.round(middleOf(scenario.horizon) / lead) - extraLeadTimes(scenario);
  const counts = result.model ? [result.cycles] : fixedCount(scenario) ? [fixedCount(scenario)] : [1, 2, 3, filling];
  const equal = { ...scenario, schedule: "equal" };
  for (const cycles of counts.filter((count) => count >= 1 && count <= 1000)) {
    const name = scenario.schedule === "free" ? "centre" : random.pick([...COSTS, undefined, undefined, undefined]);
    const score = name ? ({ cost }) => cost[name] : ({ satisfaction }) => -satisfaction;
    const best = bestEqual(engine, equal, cycles, score, cycles > 50 ? 3 : 8);
    if (best) yield best;
  }
  if (result.model && scenario.schedule === "free") yield* nearbySchedules(random, scenario, result);
}

/** No other count is judged less: by the larger of its least centre cost and that plan's cost at the middle lead time. */
function* audit(engine, scenario, result) {
  if (fixedCount(scenario) || scenario.schedule === "free" || result.cycles > 30) return;
  const steady = { ...scenario, leadTime: middleOf(leadOf(scenario)) };
  const judged = (cycles) => {
    const best = cycles && bestEqual(engine, scenario, cycles, ({ cost }) => cost.centre, 9);
    return best ? Math.max(best.cost.centre, engine.evaluate(steady, best).cost.centre) : Infinity;
  };
  const other = [result.cycles - 1, result.cycles + 1, result.cycles >> 1][Math.round(result.cost.low * 1e3) % 3] ?? 1;
  // The scan's last step leaves the span, and so the second cost, a little off.
  if (judged(other) < judged(result.cycles) * (1 - 1e-3)) yield `wrong-count: ${other} beats ${result.cycles}`;
}

/** How far each order that follows an arrival is from where it may be placed. */
function mistimings(scenario, { schedule, cycles, leadTime }) {
  return schedule.slice(1, scenario.start === "shortage" ? cycles : undefined).map(({ orderTime }, index) => {
    const sinceArrival = orderTime - schedule[index].arrival;
    const sinceStockOut = sinceArrival - schedule[index].stockSpan;
    const forced = {
      "at-receipt": sinceArrival,
      "in-stock": sinceStockOut,
      "at-stockout": Math.abs(sinceStockOut),
      "in-shortage": -sinceStockOut,
    };
    return Math.max(-sinceArrival, -sinceStockOut - leadTime.low, forced[scenario.situation] ?? 0);
  });
}

export default {
  draw,
  rivals,
  audit,
  *breaches(scenario, result) {
    const { cost, breakdown, seasonLength } = result;
    const length = middleOf(scenario.horizon);
    if (Math.abs(middleOf(seasonLength) - length) > 1e-9 * length) yield "wrong-length: the spans miss the horizon";
    if (Math.max(...mistimings(scenario, result)) > 1e-11 * length) yield "mistimed-order: it breaks a rule";
    if (turnsNegative(scenario, seasonLength.high)) yield "negative-demand: the longest season reaches it";
    const parts = [...Object.values(cost), ...Object.values(breakdown)];
    if (Math.min(...parts) < -1e-12 * sum(parts, Math.abs)) yield "negative-cost: in the total or a part";
  },
  comparable: (result, rival) => rival.cycles === result.cycles,
  *judge(scenario, result, rival) {
    if (rival.cycles !== result.cycles) return;
    const below = (name, level) => rival.cost[name] < level * (1 - 1e-8);
    if (scenario.schedule === "free" && below("centre", result.cost.centre))
      yield `free-schedule-improved: ${rival.cost.centre}, against ${result.cost.centre}`;
    if (result.payoff && COSTS.some((name, index) => below(name, result.payoff[index][index])))
      yield "payoff-beaten: a cost is below its minimiser's";
  },
  mayRefuse(scenario, code) {
    const { low, high } = leadOf(scenario);
    const stretch = ((fixedCount(scenario) + extraLeadTimes(scenario)) * (high - low)) / 2;
    const longest = Math.max(middleOf(scenario.horizon) + (stretch || 0), scenario.horizon.high ?? 0);
    return code === "conflict" && turnsNegative(scenario, longest);
  },
  mayBeNull(path, parent, { cycles, schedule }, { start }) {
    const [, index, key] = path.match(/^schedule\.(\d+)\.(\w+)$/) ?? [];
    if (key === "situation") return index === "0" && start !== "shortage";
    if (key) return Number(index) === cycles && ["orderDelay", "stockSpan"].includes(key);
    // Unequal cycles have neither figure of equal ones.
    return schedule && ["orderDelay", "stockSpan"].includes(path) && (parent.orderDelay ?? parent.stockSpan) === null;
  },
};
