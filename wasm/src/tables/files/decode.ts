// A text file in any encoding, as UTF-8. It stays bytes, since a long file would take twice the memory as text.

import { InputError, quote } from "../../messages.ts";
import type { Message } from "../../types/index.ts";

const PIECE = 65_536;
const MOST_CONTINUATION_BYTES = 3;

/** What opening a file has to say. `option` settles it on the command line. */
export type FileNote = Message & { option?: string };

export const textFrom = (utf8: Uint8Array): string => new TextDecoder().decode(utf8);

/** Enough to tell what kind of text it is. */
export const startOf = (utf8: Uint8Array): string => textFrom(utf8.subarray(0, PIECE));

function markedEncoding(bytes: Uint8Array): string | undefined {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  // Without a mark, UTF-16 shows in the zero byte of every digit and separator.
  const start = bytes.subarray(0, 2000);
  const zeros = (parity: number) => start.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (Math.max(zeros(0), zeros(1)) < start.length / 8 || start.length < 4) return undefined;
  return zeros(1) > zeros(0) ? "utf-16le" : "utf-16be";
}

/** The encoding that a web page or an XML file declares, if it is one that can be read. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 2000));
  const [, name = ""] = /<(?:meta[^>]*charset|\?xml[^>]*encoding)=["']?([\w-]+)/i.exec(start) ?? [];
  return isValid(bytes, name) && !/^utf-?16/i.test(name) ? name : undefined;
}

function* piecesOf(bytes: Uint8Array, encoding: string): Generator<string> {
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  // UTF-8 is far faster when it is not streamed, so it is cut between characters. The others must be streamed: some
  // versions of Node otherwise read Windows-1252 as Latin-1, and lose the euro sign.
  const stream = decoder.encoding !== "utf-8";
  const continuesCharacter = (at: number) => !stream && ((bytes[at] ?? 0) & 0xc0) === 0x80;
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    end = Math.min(start + PIECE, bytes.length);
    for (let step = 0; step < MOST_CONTINUATION_BYTES && continuesCharacter(end); step++) end++;
    yield decoder.decode(bytes.subarray(start, end), { stream });
  }
  yield decoder.decode();
}

function isValid(bytes: Uint8Array, encoding: string): boolean {
  try {
    for (const pieces = piecesOf(bytes, encoding); !pieces.next().done;);
    return true;
  } catch {
    return false;
  }
}

function converted(bytes: Uint8Array, encoding: string): Uint8Array {
  const pieces = Array.from(piecesOf(bytes, encoding), (text) => new TextEncoder().encode(text));
  const whole = new Uint8Array(pieces.reduce((size, { length }) => size + length, 0));
  pieces.reduce((at, piece) => (whole.set(piece, at), at + piece.length), 0);
  return whole;
}

/** Without the byte-order mark, and without the Ctrl-Z or zero bytes that old programs end a file with. */
function trimmed(utf8: Uint8Array): Uint8Array {
  let [start, end] = [0, utf8.length];
  while (utf8[start] === 0xef && utf8[start + 1] === 0xbb && utf8[start + 2] === 0xbf) start += 3;
  while (utf8[end - 1] === 0 || utf8[end - 1] === 0x1a) end--;
  const kept = utf8.subarray(start, end);
  if (kept.includes(0)) throw new InputError("not-text", "The file is not text. Save it as CSV in UTF-8, or as xlsx.");
  return new Uint8Array(kept.buffer, kept.byteOffset, kept.length);
}

function checked(bytes: Uint8Array, encoding: string): string {
  if (!isValid(new Uint8Array(), encoding))
    throw new InputError("encoding", `${quote(encoding)} is not a known encoding. Try windows-1250 or shift_jis.`);
  if (!isValid(bytes, encoding))
    throw new InputError("encoding", `The file is not valid ${encoding} text. Save it again as UTF-8.`);
  return encoding;
}

function encodingOf(bytes: Uint8Array, chosen: string | undefined, notes: FileNote[]): string {
  const known = markedEncoding(bytes) ?? chosen;
  if (known) return checked(bytes, known);
  const found = isValid(bytes, "utf-8") ? "utf-8" : declaredEncoding(bytes);
  if (found) return found;
  const text = "The file is not UTF-8, so it was read as Windows-1252. If names look wrong, choose its encoding.";
  notes.push({ level: "warning", code: "encoding", path: "", text, option: "--encoding NAME" });
  return "windows-1252";
}

/** By the file's own mark, then by `chosen`, then as UTF-8, and last as Windows-1252, with a note. */
export function asUtf8(bytes: Uint8Array, chosen: string | undefined, notes: FileNote[]): Uint8Array {
  const encoding = encodingOf(bytes, chosen, notes);
  return trimmed(encoding === "utf-8" ? bytes : converted(bytes, encoding));
}
