// The working as plain text, and as LaTeX that needs no package.

import type { Worked, WorkedCell, WorkedLine, WorkedTable } from "./worked.ts";

const rowsOf = (
  { columns, rows }: WorkedTable,
  write: (cell: WorkedCell) => string,
  words: (text: string) => string,
) => [
  ...(columns.length ? [columns.map(words)] : []),
  ...rows.map(({ label, cells }) => [words(label), ...cells.map(write)]),
];

function textTable(table: WorkedTable): string[] {
  const rows = rowsOf(table, ({ amount, mark }) => (mark === "chosen" ? `[${amount}]` : amount), String);
  const widths = rows[0]?.map((_, at) => Math.max(...rows.map((row) => row[at]?.length ?? 0))) ?? [];
  const padded = (text: string, at: number) => (at ? text.padStart(widths[at] ?? 0) : text.padEnd(widths[0] ?? 0));
  return rows.map((row) => row.map(padded).join("  ").trimEnd());
}

export function asText({ title, given, legend, steps }: Worked): string {
  const line = ({ label, text, amount, after }: WorkedLine) => `${label}: ${text} = ${amount} ${after}`.trimEnd();
  const block = (heading: string, rows: string[]) =>
    [heading, ...rows.filter(Boolean).map((row) => `   ${row}`)].join("\n");
  const written = steps.map(({ title, note, lines, table }, at) =>
    block(`${at + 1}. ${title}`, [...(table ? textTable(table) : []), ...lines.map(line), note]),
  );
  return [title, block("Given", [...given.map(line), legend]), ...written].join("\n\n") + "\n";
}

const LATEX_SIGNS: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  "[": "{[}",
  "−": "$-$",
  "×": "$\\times$",
  "²": "$^2$",
  "³": "$^3$",
  "₂": "$_2$",
  Φ: "$\\Phi$",
};

const escaped = (text: string) => text.replace(/[\\^~<>|[−×²³₂Φ{}$&#%_]/g, (sign) => LATEX_SIGNS[sign] ?? `\\${sign}`);

/** So many columns of figures fit across a page. */
const PAGE_COLUMNS = 12;

/** A wide table in parts that each fit a page. A part leaves out the rows that are blank in it. */
export function pageWide({ columns, rows }: WorkedTable): WorkedTable[] {
  return Array.from({ length: Math.ceil((rows[0]?.cells.length ?? 0) / PAGE_COLUMNS) }, (_, part) => {
    const [first, end] = [part * PAGE_COLUMNS, (part + 1) * PAGE_COLUMNS];
    const cut = rows.map(({ label, cells }) => ({ label, cells: cells.slice(first, end) }));
    return {
      columns: [...columns.slice(0, 1), ...columns.slice(first + 1, end + 1)],
      rows: cut.filter(({ cells }) => cells.some(({ amount }) => amount)),
    };
  });
}

function latexTable(table: WorkedTable): string {
  const cell = ({ amount, mark }: WorkedCell) =>
    mark === "chosen" ? `\\fbox{${escaped(amount)}}` : mark ? `\\textbf{${escaped(amount)}}` : escaped(amount);
  const rows = rowsOf(table, cell, escaped);
  const body = rows.map((row) => `${row.join(" & ")} \\\\`);
  if (table.columns.length) body.splice(1, 0, "\\hline");
  const columns = "l".padEnd(rows[0]?.length ?? 0, "r");
  return [`{\\footnotesize\\setlength{\\tabcolsep}{3pt}\\begin{tabular}{${columns}}`, ...body, "\\end{tabular}}"].join(
    "\n",
  );
}

export function asLatex({ title, given, legend, steps }: Worked): string {
  const line = ({ label, tex, amount, after }: WorkedLine) =>
    `${escaped(label)}: $${tex} =$ \\textbf{${escaped(amount)}} ${escaped(after)}`.trimEnd();
  const block = (heading: string, rows: string[]) => [
    `\\subsection*{${escaped(heading)}}`,
    ...rows.filter(Boolean).map((row) => `\\noindent ${row}\\par`),
  ];
  const written = steps.map(({ title, note, lines, table }, at) =>
    block(`${at + 1}. ${title}`, [
      ...(table ? pageWide(table).map(latexTable) : []),
      ...lines.map(line),
      escaped(note),
    ]),
  );
  const blocks = [[`\\section*{${escaped(title)}}`], block("Given", [...given.map(line), escaped(legend)]), ...written];
  return blocks.map((rows) => rows.join("\n")).join("\n\n") + "\n";
}
