// The one way in for a file, whether the page or the command line was given it.

import { checkSize, InputError } from "../messages.ts";
import type { Message } from "../types/index.ts";
import { decode } from "./decode.ts";
import { readDelimited } from "./delimited.ts";
import { parseScenario } from "./scenario-file.ts";
import { isBlank, type Sheet } from "./sheet.ts";
import { readWorkbook } from "./workbook.ts";

export type Opened = { notes: Message[] } & (
  { kind: "scenario"; scenario: unknown } | { kind: "table"; sheets: Sheet[] }
);

function tableOf(sheets: Sheet[], notes: Message[]): Opened {
  const filled = sheets.filter(({ rows }) => rows.some((row) => !row.every(isBlank)));
  if (filled.length === 0) throw new InputError("empty", "The file is empty.");
  return { kind: "table", sheets: filled, notes };
}

/** The content decides what a file is. Its name only tells a broken scenario from a table. */
export async function openFile(bytes: Uint8Array, name: string, encoding?: string): Promise<Opened> {
  checkSize(bytes.length);
  const startsWith = (...magic: number[]) => magic.every((byte, at) => bytes[at] === byte);
  if (startsWith(0x50, 0x4b, 0x03, 0x04)) return tableOf(await readWorkbook(bytes), []);
  if (startsWith(0xd0, 0xcf, 0x11, 0xe0)) {
    throw new InputError(
      "not-text",
      "This is an old or password-protected Excel file. Save it as xlsx or CSV, without a password.",
    );
  }
  const notes: Message[] = [];
  const text = decode(bytes, encoding, notes);
  const looksLikeJson = /^\s*(\{|\[\s*[[{]|\/[/*])/.test(text) || (/\.jsonc?$/i.test(name) && text.trim() !== "");
  return looksLikeJson
    ? { kind: "scenario", scenario: parseScenario(text), notes }
    : tableOf([readDelimited(text)], notes);
}
