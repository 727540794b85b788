// Flattens a plain value into the entries that core/scenario/document.hpp reads in place. At 100,000 items this is
// several times faster than writing and parsing JSON.

const ENTRY_BYTES = 16;
const MOST_ENTRIES = 12_000_000;
const MOST_TEXT = 100_000_000;
const DEEPEST = 32;

const Type = { null: 0, boolean: 1, number: 2, text: 3, list: 4, object: 5, other: 6 } as const;

export class TooLarge extends Error {}

export interface EncodedDocument {
  entries: Uint8Array;
  text: Uint8Array;
  textEnds: Uint32Array;
}

class Encoder {
  private numbers = new Float64Array(1024);
  private words = new Uint32Array(this.numbers.buffer);
  private count = 0;
  private readonly texts = [""];
  private textLength = 0;
  private readonly keys = new Map<string, number>();

  add(value: unknown, key: number, depth: number): void {
    if (typeof value === "number") this.entry(Type.number, key, value);
    else if (typeof value === "string") this.entry(Type.text, key, this.text(value));
    else if (typeof value === "boolean") this.entry(Type.boolean, key, Number(value));
    else if (value === null || value === undefined) this.entry(Type.null, key, 0);
    else if (typeof value === "object") this.container(value, key, depth + 1);
    else this.entry(Type.other, key, 0);
  }

  finish(): EncodedDocument {
    const encoder = new TextEncoder();
    const text = new Uint8Array(3 * this.textLength);
    const textEnds = new Uint32Array(this.texts.length);
    let end = 0;
    this.texts.forEach((piece, index) => {
      end += encoder.encodeInto(piece, text.subarray(end)).written;
      textEnds[index] = end;
    });
    const entries = new Uint8Array(this.numbers.buffer, 0, this.count * ENTRY_BYTES);
    return { entries, text: text.subarray(0, end), textEnds };
  }

  /** A container's number is the count of entries that it spans, itself included. */
  private container(value: object, key: number, depth: number): void {
    if (depth > DEEPEST) throw new TooLarge(`The input is nested more than ${DEEPEST} deep, or contains itself.`);
    const start = this.count;
    if (Array.isArray(value) || value instanceof Float64Array) {
      this.entry(Type.list, key, 0);
      for (let index = 0; index < value.length; index++) this.add(value[index], 0, depth);
    } else {
      this.entry(Type.object, key, 0);
      for (const name in value) {
        const member = (value as Record<string, unknown>)[name];
        if (member !== undefined) this.add(member, this.key(name), depth);
      }
    }
    this.numbers[2 * start] = this.count - start;
  }

  private entry(type: number, key: number, number: number): void {
    if (2 * this.count === this.numbers.length) this.grow();
    this.numbers[2 * this.count] = number;
    this.words[4 * this.count + 2] = key;
    this.words[4 * this.count + 3] = type;
    this.count++;
  }

  private grow(): void {
    if (this.count >= MOST_ENTRIES) {
      throw new TooLarge("The input holds over 12,000,000 values. A scenario may have up to 200,000 items and 100 MB.");
    }
    const larger = new Float64Array(2 * Math.min(4 * this.count, MOST_ENTRIES));
    larger.set(this.numbers);
    this.numbers = larger;
    this.words = new Uint32Array(larger.buffer);
  }

  private key(name: string): number {
    let index = this.keys.get(name);
    if (index === undefined) this.keys.set(name, (index = this.text(name)));
    return index;
  }

  private text(piece: string): number {
    this.textLength += piece.length;
    if (this.textLength > MOST_TEXT) throw new TooLarge("The input holds over 100 MB of text.");
    return this.texts.push(piece) - 1;
  }
}

export function encode(value: unknown): EncodedDocument {
  const encoder = new Encoder();
  encoder.add(value, 0, 0);
  return encoder.finish();
}
