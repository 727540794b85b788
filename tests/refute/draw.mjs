// What the models' generators share.

export const some = (random, share, fields) => (random.chance(share) ? fields : {});
export const sum = (list, term) => list.reduce((total, member, index) => total + term(member, index), 0);
export const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

/** As people type numbers. Few digits make the exact ties and whole-number bounds that long ones never do. */
export const typed = (random, value) => Number(value.toPrecision(random.pick([1, 2, 3, 3, 6])));
export const spread = (random, low, high) => typed(random, random.spread(low, high));

/** Some of the items are copies of earlier ones. */
export function drawItems(random, count, drawItem) {
  const items = [];
  while (items.length < count) items.push(items.length && random.chance(0.12) ? random.pick(items) : drawItem());
  return items;
}

/** A pack size, and bounds that hold at least one allowed lot near `size`. */
export function drawLotRules(random, size, wholeUnits) {
  const packSize = random.pick(wholeUnits ? [2, 6, 25] : [0.1, 0.3, 2.5, 6, 25]);
  const rules = some(random, 0.2, { packSize });
  const unit = rules.packSize ?? (wholeUnits ? 1 : spread(random, size / 100, size / 10));
  const times = (count) => Number((count * unit).toPrecision(12));
  const least = Math.ceil(random.spread(0.05, 1.5) * (size / unit));
  const most = least + random.pick([0, 1, Math.ceil(random.between(0, 2) * (size / unit))]);
  return {
    ...rules,
    ...some(random, 0.25, { minQuantity: times(least - random.pick([0, 0, 0.5])) }),
    ...some(random, 0.2, { maxQuantity: times(most + random.pick([0, 0, 0.5])) }),
  };
}

/** Limits around what the plan without them uses, or what the least lots use: tight, exact, tiny and zero. */
export function drawLimits(engine, random, scenario, uses, leastRow) {
  const { items: rows } = engine.solve(scenario);
  const tightness = random.pick([random.between(0.3, 1), random.spread(0.01, 1)]);
  const limits = {};
  for (const [name, use] of Object.entries(uses).filter(() => random.chance(0.65))) {
    const free = (rows && sum(rows, (row, index) => use(scenario.items[index], row))) || random.spread(1, 1e5);
    const least = leastRow ? Number(sum(scenario.items, (item) => use(item, leastRow(item))).toPrecision(12)) : 0;
    const usual = typed(random, least + Math.abs(free - least) * tightness * random.between(0.8, 1.2));
    const odd = [0, free, 2 * free, free * random.spread(1e-9, 1e-2), free * random.spread(1e-50, 1e-9)];
    if (least > 0) odd.push(least, least, least, least * 0.99, least * (1 + random.spread(1e-6, 0.1)));
    limits[name] = random.chance(0.72) ? usual : random.pick(odd);
  }
  return limits;
}
