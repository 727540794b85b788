// The engine's formulas, such as "sqrt(2*D*K/h)", written as TeX or as plain text, with symbols or with numbers.

export interface Notation {
  symbol: (name: string) => string;
  /** From a number as the page writes it. */
  number: (written: string) => string;
  /** `implied` is true where the sign of a product may be left out. */
  times: (implied: boolean) => string;
  signs: Record<string, string>;
  /** What opens and closes each function. */
  functions: Record<string, [string, string]>;
  power: (exponent: string) => string;
}

const GREEK: Record<string, string> = Object.fromEntries(
  "alpha α beta β gamma γ delta δ epsilon ε theta θ lambda λ mu μ nu ν pi π rho ρ sigma σ tau τ Delta Δ Lambda Λ"
    .split(/(?<=[^ -~]) /)
    .map((pair) => pair.split(" ") as [string, string]),
);

const isGreek = (name: string) => Object.hasOwn(GREEK, name);
const upright = (name: string) =>
  isGreek(name) ? `\\${name} ` : /^[a-z]{2}/i.test(name) ? `\\mathrm{${name}}` : name === "l" ? "\\ell " : name;

export const TEX: Notation = {
  symbol(name) {
    const [base = "", ...below] = name.split("_");
    if (below[0] === "star") return `${upright(base)}^*`;
    return upright(base) + (below.length ? `_{${below.map(upright).join(",")}}` : "");
  },
  number: (written) =>
    written
      .replaceAll(",", "{,}")
      .replace("−", "-")
      .replace(/e\+?(-?\d+)/, "\\times10^{$1}"),
  times: (implied) => (implied ? "\\," : "\\cdot "),
  signs: { ",": ",\\ " },
  functions: {
    sqrt: ["\\sqrt{", "}"],
    floor: ["\\lfloor ", "\\rfloor "],
    ceil: ["\\lceil ", "\\rceil "],
    round: ["\\mathrm{round}(", ")"],
    exp: ["\\exp(", ")"],
    ln: ["\\ln(", ")"],
    min: ["\\min(", ")"],
    max: ["\\max(", ")"],
    Phi: ["\\Phi(", ")"],
    invPhi: ["\\Phi^{-1}(", ")"],
    invG: ["G^{-1}(", ")"],
    G2: ["G_2(", ")"],
  },
  power: (exponent) => `^{${exponent.replace(/^\((.*)\)$/, "$1")}}`,
};

export const TEXT: Notation = {
  symbol: (name) => name.replace("_star", "*").replace(/^[a-z]+/i, (base) => (isGreek(base) && GREEK[base]) || base),
  number: (written) => written,
  times: () => " × ",
  signs: { "+": " + ", "-": " − ", "/": " / ", ",": ", " },
  functions: { sqrt: ["√(", ")"], Phi: ["Φ(", ")"], invPhi: ["Φ⁻¹(", ")"], invG: ["G⁻¹(", ")"], G2: ["G₂(", ")"] },
  power: (exponent) => (exponent === "2" ? "²" : exponent === "3" ? "³" : `^${exponent}`),
};

const isName = (token = "") => /^[a-z]\w*$/i.test(token);
const isWord = (token = "") => isName(token) && !/^[a-z](_|$)/i.test(token) && !isGreek(token.split("_")[0] ?? "");

/** `numberOf` gives the number to write for a symbol, or nothing to leave it a symbol. */
export function writeFormula(
  formula: string,
  notation: Notation,
  numberOf: (symbol: string) => string | undefined,
): string {
  const tokens = formula.match(/[a-z]\w*\(?|\d+|./gi) ?? [];
  let at = 0;

  const isNumber = (token = "") => /^\d/.test(token) || (isName(token) && numberOf(token) !== undefined);

  function operand(first: boolean): string {
    const token = tokens[at++] ?? "";
    if (token.endsWith("(")) {
      const [open, close] = notation.functions[token.slice(0, -1)] ?? [token, ")"];
      const inside = expression();
      at++;
      return open + inside + close;
    }
    if (!isName(token)) return token;
    const number = numberOf(token);
    if (number === undefined) return notation.symbol(token);
    const bracketed = number.includes("e") || (number.startsWith("−") && (!first || tokens[at] === "^"));
    return bracketed ? `(${notation.number(number)})` : notation.number(number);
  }

  function expression(): string {
    let [written, first, divided] = ["", true, false];
    while (at < tokens.length && tokens[at] !== ")") {
      const token = tokens[at] ?? "";
      if (!"+-*/^,".includes(token)) {
        written += operand(first);
        first = false;
        continue;
      }
      const [before, after] = [tokens[at - 1], tokens[++at]];
      if (token === "^") {
        written += notation.power(operand(true));
        continue;
      }
      // After a division, a product with no sign would read as part of the divisor.
      const implied = !divided && !isNumber(after) && !isWord(before) && !isWord(after);
      const sign = token === "*" ? notation.times(implied) : (notation.signs[token] ?? token);
      written += first ? sign.trim() : sign;
      [first, divided] = [token === ",", token === "/"];
    }
    return written;
  }

  return expression();
}
