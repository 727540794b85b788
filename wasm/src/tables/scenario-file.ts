import { getNodeValue, parseTree, printParseErrorCode, type Node, type ParseError } from "jsonc-parser";
import { DEEPEST } from "../encode.ts";
import { InputError, quote } from "../messages.ts";

const TOO_DEEP = `the file is nested more than ${DEEPEST} deep`;
// Above this a file was not edited by hand, and the plain parser is many times faster.
const HAND_EDITED = 2_000_000;

const FAULTS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  CommaExpected: "a comma is missing",
  ColonExpected: "a colon is missing",
  ValueExpected: "a value is missing",
  PropertyNameExpected: "a field's name in double quotes is missing",
  CloseBraceExpected: "a closing } is missing",
  CloseBracketExpected: "a closing ] is missing",
  EndOfFileExpected: "there is more after the scenario's end",
  UnexpectedEndOfString: "a closing quotation mark is missing",
  InvalidSymbol: "this is not JSON. Text needs straight double quotes, and numbers a decimal point",
  InvalidEscapeCharacter: "a backslash in text must be written twice",
};

function faultAt(text: string, offset: number, length: number, fault: string): InputError {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  const found = length > 0 ? ` (at ${quote(text.slice(offset, offset + length))})` : "";
  return new InputError("syntax", `Line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}${found}: ${fault}.`);
}

function checkDepth(text: string): void {
  let depth = 0;
  let quoted = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (quoted && character === "\\") at++;
    else if (character === '"' || character === "\n") quoted = !quoted && character === '"';
    else if (!quoted && (character === "}" || character === "]")) depth = Math.max(0, depth - 1);
    else if (!quoted && (character === "{" || character === "[") && ++depth > DEEPEST) {
      throw faultAt(text, at, 0, TOO_DEEP);
    }
  }
}

/** JSON would keep the last of two fields of one name, and lose the other in silence. */
function checkRepeats(text: string, node: Node): void {
  const seen = new Set<unknown>();
  for (const child of node.children ?? []) {
    const name = node.type === "object" ? child.children?.[0] : undefined;
    if (name && seen.has(name.value)) throw faultAt(text, name.offset, name.length, "this field is given twice");
    seen.add(name?.value);
    checkRepeats(text, child);
  }
}

/** JSON, with comments and trailing commas allowed. A fault is reported with its line and column. */
export function parseScenario(source: string): unknown {
  checkDepth(source);
  try {
    if (source.length > HAND_EDITED) return JSON.parse(source);
  } catch {
    // The forgiving parser below says where.
  }
  // Text pasted from a web page is often indented with no-break spaces.
  const text = source.replace(/"(?:[^"\\\n]|\\.)*"|[\u00a0\u3000\u200b]/g, (found) =>
    found.length === 1 ? " " : found,
  );
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  const [first] = errors;
  if (first || !tree) {
    const fault = first && FAULTS[printParseErrorCode(first.error)];
    throw faultAt(text, first?.offset ?? 0, first?.length ?? 0, fault ?? "this is not valid JSON");
  }
  checkRepeats(text, tree);
  return structuredClone(getNodeValue(tree));
}
