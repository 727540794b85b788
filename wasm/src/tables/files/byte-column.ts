// One column of a text file while it is read. Equal cells are found by their bytes, and each becomes a text only once.

import type { GridColumn } from "./grid.ts";
import { unescapeCell } from "./scan.ts";
import type { Cell } from "./sheet.ts";

const MOST_MISSES = 65_536;
const MOST_PROBES = 32;
const BATCH = 4096;

function resized(numbers: Uint32Array, length: number): Uint32Array<ArrayBuffer> {
  const copy = new Uint32Array(length);
  copy.set(numbers.subarray(0, length));
  return copy;
}

const [SPACE, DASH, NINE, COLON, LETTER_T] = [32, 45, 57, 58, 84];

/** Where the date of "2025-03-18 09:15" or "3/18/25 9:15 AM" ends. Of any other cell, its own end. */
function endOfDate(bytes: Uint8Array, start: number, end: number): number {
  let [at, separators] = [start, 0];
  // The digits follow "-", "." and "/" in ASCII.
  for (let byte = bytes[at] ?? 0; at < end && byte >= DASH && byte <= NINE; byte = bytes[++at] ?? 0)
    if (byte < DASH + 3) separators++;
  const hasTime =
    (bytes[at] === SPACE || bytes[at] === LETTER_T) && (bytes[at + 2] === COLON || bytes[at + 3] === COLON);
  return separators === 2 && hasTime && at + 4 < end ? at : end;
}

export class ByteColumn {
  private codes = new Uint32Array(0);
  /** Where each different cell starts and ends in the file, by its code. Code 0 is the blank. */
  private spans = new Uint32Array(8);
  private count = 1;
  private readonly escaped = new Set<number>();
  /** A hash table of codes, with linear probing. It is never more than half full. */
  private slots = new Uint32Array(8);
  /** Counts searches that found nothing, less those that found something. */
  private misses = 0;
  private isTimed = false;
  private lastCode = 0;

  constructor(private readonly bytes: Uint8Array) {}

  /** `expectedRows` saves growing the column many times. */
  set(row: number, start: number, end: number, isEscaped: boolean, expectedRows: number): void {
    if (row >= this.codes.length) this.codes = resized(this.codes, Math.max(2 * row + 1, expectedRows));
    // In a long column in which hardly anything comes again, only time stamps are worth searching for, by their day.
    const isNovel = this.misses > MOST_MISSES;
    const kept = isNovel || this.isTimed ? endOfDate(this.bytes, start, end) : end;
    this.isTimed ||= kept < end;
    if (!this.holds(this.lastCode, start, kept)) {
      this.lastCode = isNovel && kept === end ? this.add(start, end) : this.findOrAdd(start, kept);
      if (isEscaped) this.escaped.add(this.lastCode);
    }
    this.codes[row] = this.lastCode;
  }

  finish(height: number): GridColumn {
    const values = new Array<Cell>(this.count).fill(null);
    for (let first = 1; first < this.count; first += BATCH)
      this.texts(first, Math.min(first + BATCH, this.count)).forEach((text, at) => (values[first + at] = text));
    for (const code of this.escaped) values[code] = unescapeCell(values[code] as string);
    return {
      values,
      codes: height <= this.codes.length ? this.codes.subarray(0, height) : resized(this.codes, height),
    };
  }

  private startOf(code: number): number {
    return this.spans[2 * code] ?? 0;
  }

  private endOf(code: number): number {
    return this.spans[2 * code + 1] ?? 0;
  }

  /** From the end, where codes and times differ first. */
  private holds(code: number, start: number, end: number): boolean {
    const { bytes } = this;
    let own = this.endOf(code);
    if (own - this.startOf(code) !== end - start) return false;
    while (end > start) if (bytes[--end] !== bytes[--own]) return false;
    return true;
  }

  private add(start: number, end: number): number {
    if (2 * this.count === this.spans.length) this.spans = resized(this.spans, 4 * this.count);
    this.spans[2 * this.count] = start;
    this.spans[2 * this.count + 1] = end;
    return this.count++;
  }

  /** The slot that holds these bytes, or else the free one where they belong. The hash is FNV-1a. */
  private slotOf(start: number, end: number): number {
    const { bytes, slots } = this;
    let hash = 0x811c9dc5 | 0;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ (bytes[at] ?? 0), 0x01000193);
    let slot = (hash ^ (hash >>> 15)) & (slots.length - 1);
    for (let probes = 0; probes < MOST_PROBES; probes++) {
      const code = slots[slot] ?? 0;
      if (code === 0 || this.holds(code, start, end)) return slot;
      slot = (slot + 1) & (slots.length - 1);
    }
    // Texts that crowd one place displace each other, so that no file can make the search slow.
    slots[slot] = 0;
    return slot;
  }

  private findOrAdd(start: number, end: number): number {
    const slot = this.slotOf(start, end);
    const known = this.slots[slot];
    this.misses = known ? Math.max(0, this.misses - 1) : this.misses + 1;
    if (known) return known;
    const code = (this.slots[slot] = this.add(start, end));
    if (2 * this.count > this.slots.length) {
      this.slots = new Uint32Array(4 * this.slots.length);
      for (let old = 1; old < this.count; old++) this.slots[this.slotOf(this.startOf(old), this.endOf(old))] = old;
    }
    return code;
  }

  /** Decoding has a high cost for each call, so many cells are decoded at once, with zero bytes between them. */
  private texts(first: number, last: number): string[] {
    const { bytes } = this;
    let size = 0;
    for (let code = first; code < last; code++) size += this.endOf(code) - this.startOf(code) + 1;
    const joined = new Uint8Array(size - 1);
    for (let code = first, to = 0; code < last; code++, to++)
      for (let at = this.startOf(code), end = this.endOf(code); at < end;) joined[to++] = bytes[at++] ?? 0;
    return new TextDecoder("utf-8", { ignoreBOM: true }).decode(joined).split("\0");
  }
}
