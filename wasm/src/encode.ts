// Flattens a plain value into the entries that core/scenario/document.hpp reads in place. At 100,000 items this is
// several times faster than writing and parsing JSON.

import { isTypedArray } from "./columns.ts";

const ENTRY_BYTES = 16;
const FIRST_PAGE = 512;
const LARGEST_PAGE = 65_536;
const MOST_ENTRIES = 12_000_000;
const MOST_IN_BLOCKS = 40_000_000;
const MOST_TEXT = 100_000_000;
// Longer texts are stored each time, so that they count toward the limit on size.
const LONGEST_SHARED = 32;
export const DEEPEST = 32;
const TOO_DEEP = `The input is nested more than ${DEEPEST} deep, or contains itself.`;
const TOO_MANY = "The input holds over 12,000,000 values. A scenario may have up to 200,000 items and 100 MB.";

const Type = { null: 0, boolean: 1, number: 2, text: 3, list: 4, object: 5, other: 6, block: 7 } as const;

export class TooLarge extends Error {}

/** A column or a list of numbers, which is copied in whole. */
export class Block {
  constructor(readonly numbers: ArrayLike<number>) {}
}

export interface EncodedDocument {
  /** The entries, in pages, so that none is copied as the document grows. */
  pages: Uint8Array[];
  /** The core holds them in one buffer, each after its length. */
  blocks: ArrayLike<number>[];
  text: Uint8Array;
  textEnds: Uint32Array;
}

/** A member's name. In a list of like objects, both what follows it and its text are usually the same as last time. */
interface Key {
  name: string;
  index: number;
  firstMember?: Key;
  next?: Key;
  lastText: number;
}

const newKey = (name: string, index: number): Key => ({
  name,
  index,
  firstMember: undefined,
  next: undefined,
  lastText: 0,
});

function encodeTexts(texts: string[], length: number): Pick<EncodedDocument, "text" | "textEnds"> {
  const encoder = new TextEncoder();
  const text = new Uint8Array(3 * length);
  const textEnds = new Uint32Array(texts.length);
  // Where every character is one byte, a single call does for all the texts.
  const plain = encoder.encodeInto(texts.join(""), text).written === length;
  let end = 0;
  texts.forEach((piece, index) => {
    end += plain ? piece.length : encoder.encodeInto(piece, text.subarray(end)).written;
    textEnds[index] = end;
  });
  return { text: text.subarray(0, end), textEnds };
}

class Encoder {
  private readonly fullPages: Uint8Array[] = [];
  private readonly blocks: ArrayLike<number>[] = [];
  private inBlocks = 0;
  private numbers = new Float64Array(2 * FIRST_PAGE);
  private words = new Uint32Array(this.numbers.buffer);
  private inPage = 0;
  private count = 0;
  private readonly texts = [""];
  private textLength = 0;
  private readonly keys = new Map<string, Key>();
  readonly unnamed: Key = newKey("", 0);

  add(value: unknown, key: Key, depth: number): void {
    if (typeof value === "number") this.entry(Type.number, key, value);
    else if (typeof value === "string") this.entry(Type.text, key, this.textUnder(key, value));
    else if (typeof value === "boolean") this.entry(Type.boolean, key, Number(value));
    else if (value === null || value === undefined) this.entry(Type.null, key, 0);
    else if (value instanceof Block) this.block(value.numbers, key);
    else if (typeof value === "object") this.container(value, key, depth + 1);
    else this.entry(Type.other, key, 0);
  }

  finish(): EncodedDocument {
    const last = new Uint8Array(this.numbers.buffer, 0, this.inPage * ENTRY_BYTES);
    return { pages: [...this.fullPages, last], blocks: this.blocks, ...encodeTexts(this.texts, this.textLength) };
  }

  /** A container's number is the count of entries that it spans, itself included. */
  private container(value: object, key: Key, depth: number): void {
    if (depth > DEEPEST) throw new TooLarge(TOO_DEEP);
    const start = this.count;
    const isList = Array.isArray(value) || isTypedArray(value);
    this.entry(isList ? Type.list : Type.object, key, 0);
    const page = this.numbers;
    const place = 2 * (this.inPage - 1);
    if (isList) for (let index = 0; index < value.length; index++) this.add(value[index], this.unnamed, depth);
    else this.members(value as Record<string, unknown>, key, depth);
    page[place] = this.count - start;
  }

  private block(numbers: ArrayLike<number>, key: Key): void {
    this.entry(Type.block, key, this.inBlocks);
    this.blocks.push(numbers);
    this.inBlocks += 1 + numbers.length;
    if (this.inBlocks > MOST_IN_BLOCKS) throw new TooLarge("The input's columns hold over 40,000,000 numbers.");
  }

  private members(object: Record<string, unknown>, parent: Key, depth: number): void {
    let key: Key | undefined;
    for (const name in object) {
      const member = object[name];
      if (member === undefined) continue;
      if (key) key = key.next?.name === name ? key.next : (key.next = this.key(name));
      else key = parent.firstMember?.name === name ? parent.firstMember : (parent.firstMember = this.key(name));
      this.add(member, key, depth);
    }
  }

  private entry(type: number, key: Key, number: number): void {
    if (2 * this.inPage === this.numbers.length) this.startPage();
    const at = this.inPage++;
    this.numbers[2 * at] = number;
    this.words[4 * at + 2] = key.index;
    this.words[4 * at + 3] = type;
    this.count++;
  }

  private startPage(): void {
    if (this.count >= MOST_ENTRIES) {
      throw new TooLarge(TOO_MANY);
    }
    this.fullPages.push(new Uint8Array(this.numbers.buffer));
    this.numbers = new Float64Array(2 * Math.min(this.count, LARGEST_PAGE, MOST_ENTRIES - this.count));
    this.words = new Uint32Array(this.numbers.buffer);
    this.inPage = 0;
  }

  private key(name: string): Key {
    let key = this.keys.get(name);
    if (!key) this.keys.set(name, (key = newKey(name, this.text(name))));
    return key;
  }

  private textUnder(key: Key, piece: string): number {
    if (piece.length > LONGEST_SHARED || this.texts[key.lastText] !== piece) key.lastText = this.text(piece);
    return key.lastText;
  }

  private text(piece: string): number {
    this.textLength += piece.length;
    if (this.textLength > MOST_TEXT) throw new TooLarge("The input holds over 100 MB of text.");
    return this.texts.push(piece) - 1;
  }
}

export function encode(value: unknown): EncodedDocument {
  const encoder = new Encoder();
  encoder.add(value, encoder.unnamed, 0);
  return encoder.finish();
}
