// Walks through XML, and resolves the character references of XML and HTML.

import { Parser } from "saxen";

export type Attributes = Record<string, string | undefined>;

interface Visitor {
  open?: (name: string, attributes: Attributes) => void;
  /** `text` is what stood since the last tag. */
  close?: (name: string, text: string) => void;
}

/** HTML's names for accented letters are a letter and one of these, as in `&eacute;`. */
const ACCENTS = new Map(
  Object.entries({
    grave: "\u0300",
    acute: "\u0301",
    circ: "\u0302",
    tilde: "\u0303",
    uml: "\u0308",
    ring: "\u030a",
    caron: "\u030c",
    cedil: "\u0327",
  }),
);
const NAMED = new Map(
  `amp& lt< gt> quot" apos' nbsp\u00a0 thinsp\u2009 shy\u00ad euro€ pound£ yen¥ cent¢ copy© reg® trade™ deg° microµ times×
   minus− ndash– mdash— lsquo‘ rsquo’ ldquo“ rdquo” laquo« raquo» hellip… middot· bull• ordmº ordfª sup2² sup3³ frac14¼ frac12½
   frac34¾ szligß aeligæ AEligÆ oeligœ OEligŒ oslashø OslashØ`
    .split(/[ \n]+/)
    .map((entry) => [entry.slice(0, -1), entry.slice(-1)]),
);
const LAST_CODE_POINT = 0x10ffff;

function characterOf(reference: string): string | undefined {
  if (reference.startsWith("#")) {
    const code = Number(reference.replace("#", "0"));
    return code > 0 && code <= LAST_CODE_POINT ? String.fromCodePoint(code) : undefined;
  }
  const accent = ACCENTS.get(reference.slice(1));
  return NAMED.get(reference) ?? (accent && (reference.charAt(0) + accent).normalize());
}

/** The parser's own decoder cuts characters above U+FFFF short. */
export const resolveReferences = (text: string): string =>
  text.includes("&") ? text.replace(/&(#?\w+);/g, (found, reference: string) => characterOf(reference) ?? found) : text;

const local = (name: string) => name.slice(name.indexOf(":") + 1);

/** Names come without their namespace prefix, which differs from writer to writer. */
export function visit(xml: string | undefined, { open, close }: Visitor): void {
  if (!xml) return;
  const parser = new Parser();
  let text = "";
  parser.on("openTag", (name, read) => {
    const attributes: Attributes = {};
    const raw = read();
    for (const key in raw) attributes[local(key)] = resolveReferences(raw[key] ?? "");
    text = "";
    open?.(local(name), attributes);
  });
  parser.on("text", (piece) => (text += resolveReferences(piece)));
  parser.on("cdata", (piece) => (text += piece));
  parser.on("closeTag", (name) => {
    close?.(local(name), text);
    text = "";
  });
  parser.parse(xml);
}

/** The attributes of every element of that name. */
export function elements(xml: string | undefined, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  visit(xml, { open: (name, attributes) => name === wanted && found.push(attributes) });
  return found;
}

export const isTrue = (attribute: string | undefined): boolean => attribute === "1" || attribute === "true";
