// An xlsx workbook, without its hidden sheets. It is a zip archive of XML parts, which name one another in links.

import { InputError, quote } from "../../messages.ts";
import type { FileNote } from "./decode.ts";
import type { Grid } from "./grid.ts";
import { readStyles } from "./number-formats.ts";
import { readSheet, readStrings, type Book } from "./read-worksheet.ts";
import { elements, isTrue, type Attributes } from "./xml.ts";
import { unzip } from "./zip.ts";

const ROW_START = 'row r="';
const UNREADABLE = "The file is not a workbook that can be read. Save it again as xlsx or CSV.";

/** Says what else a zip archive is, if it is not an xlsx workbook. */
function notWorkbook(names: string[]): InputError {
  const has = (pattern: RegExp) => names.some((name) => pattern.test(name));
  const text = has(/workbook\.bin$|^content\.xml$|\.iwa$/)
    ? "This is an xlsb, OpenDocument or Numbers file, and not a workbook that can be read. Save it as xlsx or CSV."
    : has(/\.(csv|tsv|txt|xlsx?)$/)
      ? "This is a zip archive, and not a workbook. Unpack it, and open the files in it."
      : UNREADABLE;
  return new InputError("syntax", text);
}

function readSheets(parts: Map<string, Uint8Array>, notes: FileNote[], progress?: (share: number) => void): Grid[] {
  const textOf = (name: string) => parts.get(name) && new TextDecoder().decode(parts.get(name));
  const linksOf = (folder: string, file: string) => elements(textOf(`${folder}_rels/${file}.rels`), "Relationship");
  const ofType = (links: Attributes[], type: string) => links.find(({ Type }) => Type?.endsWith(`/${type}`));
  const pathOf = (target: string, folder = "") =>
    decodeURI(new URL(target, `file:///${folder}`).pathname)
      .slice(1)
      .toLowerCase();

  const main = pathOf(ofType(linksOf("", ""), "officeDocument")?.Target ?? "xl/workbook.xml");
  const workbook = main.endsWith(".xml") ? textOf(main) : undefined;
  const listed = elements(workbook, "sheet");
  if (listed.length === 0) throw notWorkbook([...parts.keys()]);
  const folder = main.replace(/[^/]*$/, "");
  const links = linksOf(folder, main.slice(folder.length));
  const linked = (target = "") => textOf(pathOf(target, folder));
  const part = (type: string) => linked(ofType(links, type)?.Target ?? `${type}.xml`);
  const book: Book = {
    strings: readStrings(part("sharedStrings")),
    styles: readStyles(part("styles"), isTrue(elements(workbook, "workbookPr")[0]?.date1904)),
    asksForCalculation: isTrue(elements(workbook, "calcPr")[0]?.fullCalcOnLoad),
    notes,
  };

  return listed.flatMap(({ name = "", id, state = "visible" }, index) => {
    const link = links.find(({ Id }) => Id === id);
    if (link?.Type && !link.Type.endsWith("/worksheet")) return [];
    if (state !== "visible") {
      const text = `The sheet ${quote(name)} is hidden, and passed over.`;
      notes.push({ level: "info", code: "sheet-skipped", path: "", text });
      return [];
    }
    const xml = linked(link?.Target);
    if (xml === undefined) throw new RangeError("No sheet");
    const rows = parseInt(xml.slice(xml.lastIndexOf(ROW_START) + ROW_START.length));
    let read = 0;
    const onRow = () => ++read % 2000 === 0 && read < rows && progress?.((index + read / rows) / listed.length);
    return [readSheet(name, xml, book, onRow)];
  });
}

export function readWorkbook(bytes: Uint8Array, notes: FileNote[], progress?: (share: number) => void): Grid[] {
  try {
    return readSheets(unzip(bytes), notes, progress);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError("syntax", UNREADABLE);
  }
}
