// The search for models that are sums over items. One call of `evaluate` values many decisions for each item, on a
// scenario that repeats the item. The best combination that fits is then found exactly, and the next round looks closer.

import { sum } from "./draw.mjs";

const MOVED_TOGETHER = 3;
/** The size of each round's moves. Infinity is a jump to anywhere. */
const FROM_THE_PLAN = [Infinity, 0.1, 0.01, 0.001];
const FROM_ELSEWHERE = [Infinity, Infinity, 1, 0.3, 0.1, 0.02, 0.004];

const capacityOf = (limit, satisfaction) => limit.capacity + (1 - satisfaction) * limit.tolerance || limit.capacity;

/** The scenario's limits as `{ name, use, capacity }`, stretched as far as `satisfaction` allows. */
export const limitsAt = (scenario, uses, satisfaction = 0) =>
  Object.entries(scenario.limits ?? {}).map(([name, limit]) => ({
    name,
    use: uses[name],
    capacity: typeof limit === "number" ? limit : capacityOf(limit, satisfaction),
  }));

/** One option from each list: the least excess over the limits, and then the most gain. */
function bestCombination(lists, limits) {
  const hopes = [{ gain: 0, used: limits.map(() => 0) }];
  for (const list of lists.toReversed()) {
    list.sort((a, b) => b.gain - a.gain);
    const used = hopes[0].used.map((later, k) => later + Math.min(...list.map((option) => option.used[k])));
    hopes.unshift({ gain: hopes[0].gain + list[0].gain, used });
  }
  let best = { excess: Infinity, gain: -Infinity, options: lists.map(([first]) => first) };
  const options = [];
  const totals = hopes.map(() => limits.map(() => 0));
  const extend = (depth, gain) => {
    let excess = 0;
    for (let k = 0; k < limits.length; k++) {
      const size = Math.abs(limits[k].capacity);
      const over = totals[depth][k] + hopes[depth].used[k] - limits[k].capacity - 1e-14 * size;
      if (over > 0) excess += over / (size || 1);
    }
    if (excess > best.excess || (excess === best.excess && gain + hopes[depth].gain <= best.gain)) return;
    if (depth === lists.length) return void (best = { excess, gain, options: [...options] });
    for (const option of lists[depth]) {
      options[depth] = option;
      for (let k = 0; k < limits.length; k++) totals[depth + 1][k] = totals[depth][k] + option.used[k];
      extend(depth + 1, gain + option.gain);
    }
  };
  extend(0, 0);
  return best.options;
}

function search(engine, random, model, scenario, aim, start, steps) {
  const { items } = scenario;
  const { limits, gain, terms = {}, shared = {} } = aim;
  const bare = { ...scenario, limits: undefined, ...terms };
  let held = items.map(() => undefined);
  for (const step of steps) {
    const first = held[0] === undefined;
    const order = items.map((item, index) => [random.between(0, 1), index]).sort(([a], [b]) => a - b);
    const moved = order.slice(0, MOVED_TOGETHER).map(([, index]) => index);
    const keepsPlan = first && steps === FROM_THE_PLAN;
    const tried = items.flatMap((item, index) => {
      const from = held[index]?.row ?? start?.[index];
      const moves = moved.includes(index) ? (model.moves ?? 10) : Number(first && !keepsPlan);
      const decisions = Array.from({ length: moves }, () => model.move(random, bare, item, from, step));
      if (keepsPlan) decisions.push(from);
      return decisions.map((decision) => ({ index, decision }));
    });
    const valued = engine.evaluate(
      { ...bare, items: tried.map(({ index }) => items[index]) },
      { ...shared, items: tried.map(({ decision }) => decision) },
    );
    if (!valued.items) throw new Error(`not-valued: ${valued.messages[0].text}`);
    const lists = held.map((option) => (option ? [option] : []));
    tried.forEach(({ index }, position) => {
      const row = valued.items[position];
      const used = limits.map(({ use }) => use(items[index], row, index));
      lists[index].push({ row, used, gain: gain ? gain(row, index) : (row.profit ?? -row.cost) });
    });
    held = bestCombination(lists, limits);
  }
  return { ...shared, items: held.map(({ row }) => row) };
}

/**
 * Completes a model that gives:
 * - `uses`: for each limit, what `(item, row)` takes of it.
 * - `move(random, scenario, item, row, step)`: an allowed decision about `step` from `row`, which may be undefined.
 * - `moves`, optional: how many to try for an item in a round, if they are slow to value.
 * - `rules(scenario, result)`, optional: what a plan breaks, beyond the limits.
 * - `aims(random, scenario, result)`, optional: the searches to run, the plan's own first. Each has `limits`, and may
 *   have a row's `gain`, the `terms` under which rows are valued, and the plan's `shared` fields.
 */
export const itemwise = (model) => ({
  ...model,
  *breaches(scenario, result, allowance) {
    for (const { name, use, capacity } of limitsAt(scenario, model.uses, result.satisfaction)) {
      const used = sum(result.items, (row, index) => use(scenario.items[index], row));
      if (!(used <= capacity * (1 + allowance))) yield `limit-broken: ${name} is ${used} of ${capacity}`;
    }
    yield* model.rules?.(scenario, result) ?? [];
  },
  *rivals(engine, random, scenario, result) {
    const aims = model.aims?.(random, scenario, result) ?? [{ limits: limitsAt(scenario, model.uses) }];
    if (result.items) yield search(engine, random, model, scenario, aims[0], result.items, FROM_THE_PLAN);
    for (const aim of aims) yield search(engine, random, model, scenario, aim, result.items, FROM_ELSEWHERE);
  },
});
