// A workbook is a zip archive of XML parts.

import { Unzip, UnzipInflate } from "fflate";
import { Parser } from "saxen";
import { checkSize } from "../../messages.ts";

const CHUNK = 16_384;

/** Unpacks a little at a time, so that a workbook that inflates past the limit is refused before it fills memory. */
export function unpack(bytes: Uint8Array): Map<string, string> {
  const parts = new Map<string, string>();
  let total = 0;
  const unzip = new Unzip((file) => {
    if (!/\.(xml|rels)$/i.test(file.name)) return;
    checkSize(total + (file.originalSize ?? 0), "Unpacked, the workbook");
    const name = file.name.replaceAll("\\", "/").toLowerCase();
    const decoder = new TextDecoder();
    file.ondata = (error, chunk) => {
      if (error) throw error;
      checkSize((total += chunk.length), "Unpacked, the workbook");
      parts.set(name, (parts.get(name) ?? "") + decoder.decode(chunk, { stream: true }));
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += CHUNK)
    unzip.push(bytes.subarray(at, at + CHUNK), at + CHUNK >= bytes.length);
  return parts;
}

export type Attributes = Record<string, string | undefined>;

interface Visitor {
  open?: (name: string, attributes: Attributes) => void;
  /** `text` is what stood since the last tag opened. */
  close?: (name: string, text: string) => void;
}

const local = (name: string) => name.slice(name.indexOf(":") + 1);

/** Names come without their namespace prefix, which differs from writer to writer. */
export function visit(xml: string | undefined, { open, close }: Visitor): void {
  if (!xml) return;
  const parser = new Parser();
  let text = "";
  parser.on("openTag", (name, read, decode) => {
    const attributes: Attributes = {};
    const raw = read();
    for (const key in raw) attributes[local(key)] = decode(raw[key] ?? "");
    text = "";
    open?.(local(name), attributes);
  });
  parser.on("text", (piece, decode) => (text += decode(piece)));
  parser.on("cdata", (piece) => (text += piece));
  parser.on("closeTag", (name) => close?.(local(name), text));
  parser.parse(xml);
}

/** The attributes of every element of that name. */
export function elements(xml: string | undefined, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  visit(xml, { open: (name, attributes) => name === wanted && found.push(attributes) });
  return found;
}

export const isTrue = (attribute: string | undefined): boolean => attribute === "1" || attribute === "true";
