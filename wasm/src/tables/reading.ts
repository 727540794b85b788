// What the readers give back, and which sheet they read.

import { quote } from "../messages.ts";
import type { Message } from "../types/index.ts";
import type { Choices } from "./choices.ts";
import type { TableFile } from "./files/open.ts";
import type { Sheet } from "./files/sheet.ts";
import { asMessage, listed, named, type Note, type Notes, type Question } from "./notes.ts";
import type { Side, Source, TableRead } from "./table/table.ts";

/** How the files were read. */
export interface Reading {
  tables: TableRead[];
  notes: Note[];
  questions: Question[];
}

/** The sheet that was named, or else the one that `scoreOf` rates highest. */
export function sourceOf(
  file: TableFile,
  side: Side,
  all: Choices,
  notes: Notes,
  scoreOf: (sheet: Sheet) => number,
): Source {
  for (const { level, code, text, option } of file.notes) notes.add(level, code, text, { option });
  const { sheets } = file;
  const choices = all[side] ?? {};
  const names = sheets.map(({ name }) => name);
  const chosen = sheets.find(({ name }) => name === choices.sheet);
  const scores = chosen || sheets.length === 1 ? [0] : sheets.map(scoreOf);
  const sheet = chosen ?? sheets[scores.indexOf(Math.max(...scores))] ?? { name: "", rows: [] };
  if (choices.sheet !== undefined && !chosen && sheet.delimiter === undefined)
    notes.add("error", "usage", `There is no sheet ${quote(choices.sheet)}. The workbook shows ${named(names)}.`);
  if (sheets.length > 1) {
    const text = `The sheet ${quote(sheet.name)} was read${side === "sales" ? " for the sales" : ""}. The workbook has ${named(names)}.`;
    notes.ask(
      {
        text: `Which sheet has the ${side === "list" ? "items" : "sales"}?`,
        choice: [side, "sheet"],
        answers: names.map((name) => [name, name]),
        taken: sheet.name,
      },
      chosen
        ? undefined
        : { code: "sheet-chosen", text, option: side === "sales" && all.list ? "--sales-sheet NAME" : "--sheet NAME" },
    );
  }
  return { file: file.name, sheet, side, choices, notes };
}

/** The reading for the command line: a line for each table's columns, and then the notes. */
export function messagesOf({ tables, notes }: Reading): Message[] {
  // Where reading stopped early, no column has a use yet.
  const lines = tables
    .filter(({ columns }) => columns.some(({ role }) => role))
    .flatMap(({ side, columns }): Note[] => {
      const byReading = new Map<string, string[]>();
      // A column that is headed by its field's own path needs no word.
      for (const { header, role, reading } of columns.filter(
        (one) => one.reading !== "Not used" && (one.header !== one.role || one.reading.includes(",")),
      ))
        byReading.set(role === "label" ? "labels" : reading, [
          ...(byReading.get(role === "label" ? "labels" : reading) ?? []),
          quote(header),
        ]);
      const parts = [...byReading].map(
        ([reading, headers]) => `${listed(headers)} as ${reading.charAt(0).toLowerCase()}${reading.slice(1)}`,
      );
      const text = `Read from the ${side}: ${parts.join("; ")}.`;
      const unused = columns.filter(({ reading }) => reading === "Not used").map(({ header }) => header);
      return [
        ...(parts.length ? [{ level: "info", code: "columns", path: "", text } as const] : []),
        ...(unused.length
          ? [
              {
                level: side === "list" ? "warning" : "info",
                code: "unused-columns",
                path: "",
                text: `Not used: ${named(unused)}.`,
              } as const,
            ]
          : []),
      ];
    });
  const all = [...lines, ...notes];
  return [...all.filter(({ level }) => level === "error"), ...all.filter(({ level }) => level !== "error")].map(
    asMessage,
  );
}
