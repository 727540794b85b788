// The one way in for a file, whether the page or the command line was given it.

import { checkSize, InputError } from "../../messages.ts";
import { Notes, type Note } from "../notes.ts";
import { parseScenario } from "../scenario-file.ts";
import { decode } from "./decode.ts";
import { readDelimited } from "./delimited.ts";
import { joinLongCells } from "./long-cells.ts";
import { readWorkbook } from "./read-workbook.ts";
import { isBlank, type Sheet } from "./sheet.ts";

export interface TableFile {
  kind: "table";
  name: string;
  sheets: Sheet[];
  notes: Note[];
}

export type Opened = TableFile | { kind: "scenario"; scenario: unknown; notes: Note[] };

export interface OpenOptions {
  encoding?: string;
  progress?: (share: number) => void;
}

function tableFile(name: string, sheets: Sheet[], notes: Notes): TableFile {
  const filled = sheets.filter(({ rows }) => rows.some((row) => !row.every(isBlank)));
  if (filled.length === 0) throw new InputError("empty", "The file is empty.");
  return { kind: "table", name, sheets: filled.map(joinLongCells), notes: notes.all };
}

/** The content decides what a file is. Its name only tells a broken scenario from a table. */
export function openFile(bytes: Uint8Array, name: string, { encoding, progress }: OpenOptions = {}): Opened {
  checkSize(bytes.length);
  const notes = new Notes();
  const startsWith = (...magic: number[]) => magic.every((byte, at) => bytes[at] === byte);
  if (startsWith(0x50, 0x4b, 0x03, 0x04)) return tableFile(name, readWorkbook(bytes, notes), notes);
  if (startsWith(0xd0, 0xcf, 0x11, 0xe0)) {
    throw new InputError(
      "not-text",
      "This is an old or password-protected Excel file. Save it as xlsx or CSV, without a password.",
    );
  }
  const text = decode(bytes, encoding, notes);
  const looksLikeJson = /^\s*(\{|\[\s*[[{]|\/[/*])/.test(text) || (/\.jsonc?$/i.test(name) && text.trim() !== "");
  return looksLikeJson
    ? { kind: "scenario", scenario: parseScenario(text), notes: notes.all }
    : tableFile(name, [readDelimited(text, progress)], notes);
}
