// Checks a method of working by its own means: JavaScript evaluates each formula, with a normal table built here.

const density = (z) => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);

/** P(Z > z), by the power series near 0 and by Laplace's continued fraction in the tails. */
function over(z) {
  if (z < 0) return 1 - over(-z);
  let [term, sum] = [z, 0];
  if (z < 3) {
    for (let n = 1; n < 200; n += 2) [sum, term] = [sum + term, (term * z * z) / (n + 2)];
    return 0.5 - density(z) * sum;
  }
  for (let n = 200; n > 0; n--) sum = n / (z + sum);
  return density(z) / (z + sum);
}

const loss = (z) => density(z) - z * over(z);

function where(falling, value) {
  let [low, high] = [-40 - value, 40];
  for (let round = 0; round < 200; round++) {
    const middle = (low + high) / 2;
    [low, high] = falling(middle) > value ? [middle, high] : [low, middle];
  }
  return low;
}

const nudged = (round, way) => (x) => round(x + way * 1e-9 * Math.abs(x));

const FUNCTIONS = {
  sqrt: Math.sqrt,
  exp: Math.exp,
  ln: Math.log,
  min: Math.min,
  max: Math.max,
  floor: nudged(Math.floor, 1),
  ceil: nudged(Math.ceil, -1),
  round: nudged(Math.round, 1),
  Phi: (z) => over(-z),
  invPhi: (chance) => (chance < 0.5 ? -where(over, chance) : where(over, 1 - chance)),
  G: loss,
  invG: (value) => where(loss, value),
  G2: (z) => ((1 + z * z) * over(z) - z * density(z)) / 2,
};

const SYMBOL = /\b[a-z]\w*\b(?!\()/gi;
export const symbolsIn = (formula) => formula.match(SYMBOL) ?? [];

export function calculated(formula, valueOf) {
  const script = formula.replace(SYMBOL, (symbol) => `(${valueOf(symbol)})`).replaceAll("^", "**");
  return new Function(...Object.keys(FUNCTIONS), `return ${script}`)(...Object.values(FUNCTIONS));
}

/** How far rounding in its terms can move a formula's value. It matters where large terms cancel. */
function roundingIn(formula, values) {
  const exact = calculated(formula, (symbol) => values.get(symbol));
  const moved = (one) => calculated(formula, (symbol) => values.get(symbol) * (symbol === one ? 1 + 1e-10 : 1));
  return [...new Set(symbolsIn(formula))].reduce((sum, symbol) => sum + (Math.abs(moved(symbol) - exact) || 0), 1e-13);
}

/** Texts for each way in which a method breaks the rule. `mostCounted` is the largest plain number that it may use. */
export function* faultsIn({ given, constants = [], steps, closing = [], answer, conclusion }, mostCounted = 12) {
  const values = new Map();
  const unknown = (symbols) => symbols.filter((symbol) => !values.has(symbol)).map((one) => `from nowhere: ${one}`);
  function* add({ symbol, value, formula }) {
    if (values.has(symbol)) yield `twice: ${symbol}`;
    if (!Number.isFinite(value)) yield `no number: ${symbol}`;
    const missing = unknown(symbolsIn(formula ?? ""));
    yield* missing;
    if (formula && !missing.length) {
      if (formula.match(/\b[\d.]+/g)?.some((number) => !(/^\d+$/.test(number) && number <= mostCounted)))
        yield `a bare number: ${symbol} = ${formula}`;
      const result = calculated(formula, (one) => values.get(one));
      const miss = Math.abs(result - value) - 3e-6 * Math.abs(value);
      if (!(miss <= 0 || miss <= roundingIn(formula, values)))
        yield `wrong: ${symbol} = ${formula} is ${result}, not ${value}`;
    }
    values.set(symbol, value);
  }
  function* read(words) {
    yield* unknown([...words.matchAll(/\{(.*?)\}/g)].map(([, symbol]) => symbol));
    if (/\d/.test(words.replace(/\{.*?\}|period \d+/g, ""))) yield `a number in words: ${words}`;
  }

  for (const line of [...given, ...constants]) yield* add(line);
  for (const { title, note, lines, table } of steps) {
    yield* read(title);
    for (const line of lines) {
      if (!line.formula === !line.source) yield `unexplained: ${line.symbol}`;
      yield* add(line);
    }
    const cells = table?.rows.flatMap((row) => row.cells.filter(Boolean)) ?? [];
    yield* unknown(cells);
    for (const { symbol, tabled } of lines) if (tabled && !cells.includes(symbol)) yield `never shown: ${symbol}`;
    yield* read(note);
  }
  for (const line of closing) yield* add(line);
  yield* unknown(answer);
  yield* read(conclusion);
}
