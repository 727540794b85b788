import { InputError, quote } from "../../messages.ts";
import type { Notes } from "../notes.ts";

function decodeAs(bytes: Uint8Array, encoding: string): string {
  // Streaming avoids a shortcut in some versions of Node, which reads Windows-1252 as Latin-1 and loses the euro sign.
  const decoder = new TextDecoder(encoding, { fatal: true });
  return encoding === "utf-8" ? decoder.decode(bytes) : decoder.decode(bytes, { stream: true }) + decoder.decode();
}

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

function decodeKnown(bytes: Uint8Array, encoding: string): string {
  try {
    return decodeAs(bytes, encoding);
  } catch (error) {
    if (error instanceof RangeError)
      throw new InputError("encoding", `${quote(encoding)} is not a known encoding. Try windows-1250 or shift_jis.`);
    throw new InputError("encoding", `The file is not valid ${encoding} text. Save it again as UTF-8.`);
  }
}

/** By the file's own mark, then by `encoding`, then as UTF-8, and last as Windows-1252, with a note. */
export function decode(bytes: Uint8Array, encoding: string | undefined, notes: Notes): string {
  const known = markedEncoding(bytes) ?? encoding;
  let text: string;
  try {
    text = decodeKnown(bytes, known ?? "utf-8");
  } catch (error) {
    if (known) throw error;
    text = decodeAs(bytes, "windows-1252");
    notes.add(
      "warning",
      "encoding",
      "The file is not UTF-8, so it was read as Windows-1252. If names look wrong, choose its encoding.",
      { option: "--encoding" },
    );
  }
  // Old DOS programs end a file with Ctrl-Z, and some pad it with zero bytes.
  let end = text.length;
  while (end > 0 && [0, 0x1a].includes(text.charCodeAt(end - 1))) end--;
  text = text.slice(0, end).replace(/^\ufeff+/, "");
  if (text.includes("\0"))
    throw new InputError("not-text", "The file is not text. Save it as CSV in UTF-8, or as xlsx.");
  return text;
}
