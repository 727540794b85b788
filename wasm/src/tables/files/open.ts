// The one way in for a file, whether the page or the command line was given it.

import { checkSize, InputError } from "../../messages.ts";
import { parseScenario } from "../scenario-file.ts";
import { asUtf8, startOf, textFrom, type FileNote } from "./decode.ts";
import { readDelimited } from "./delimited.ts";
import type { Grid } from "./grid.ts";
import { joinLongCells } from "./long-cells.ts";
import { isMarkup, readMarkup } from "./markup.ts";
import { readWorkbook } from "./read-workbook.ts";
import { isBlank } from "./sheet.ts";

export interface TableFile {
  kind: "table";
  name: string;
  grids: Grid[];
  notes: FileNote[];
}

export type Opened = TableFile | { kind: "scenario"; scenario: unknown; notes: FileNote[] };

export interface OpenOptions {
  encoding?: string;
  progress?: (share: number) => void;
}

function tableFile(name: string, all: Grid[], notes: FileNote[]): TableFile {
  const grids = all.filter(({ columns }) => columns.some(({ values }) => !values.every(isBlank))).map(joinLongCells);
  if (grids.length === 0) throw new InputError("empty", "The file is empty.");
  return { kind: "table", name, grids, notes };
}

/** The content decides what a file is. Its name only tells a broken scenario from a table. */
export function openFile(bytes: Uint8Array, name: string, { encoding, progress }: OpenOptions = {}): Opened {
  checkSize(bytes.length);
  const notes: FileNote[] = [];
  const startsWith = (...magic: number[]) => magic.every((byte, at) => bytes[at] === byte);
  if (startsWith(0x50, 0x4b, 0x03, 0x04)) return tableFile(name, readWorkbook(bytes, notes, progress), notes);
  if (startsWith(0xd0, 0xcf, 0x11, 0xe0)) {
    throw new InputError(
      "not-text",
      "This is an old or password-protected Excel file. Save it as xlsx or CSV, without a password.",
    );
  }
  if (startsWith(0x25, 0x50, 0x44, 0x46, 0x2d))
    throw new InputError("not-text", "This is a PDF file, which is not text. Export the table as xlsx or CSV.");
  const text = asUtf8(bytes, encoding, notes);
  const start = startOf(text);
  if (/^\s*(\{|\[\s*[[{]|\/[/*])/.test(start) || (/\.jsonc?$/i.test(name) && start.trim() !== ""))
    return { kind: "scenario", scenario: parseScenario(textFrom(text)), notes };
  return tableFile(name, isMarkup(start) ? readMarkup(textFrom(text)) : [readDelimited(text, progress)], notes);
}
