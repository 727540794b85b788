// The working as plain text, and as LaTeX that needs no package.

import type { Worked, WorkedCell, WorkedLine, WorkedStep } from "./worked.ts";

type Table = NonNullable<WorkedStep["table"]>;

const rowsOf = ({ columns, rows }: Table, write: (cell: WorkedCell) => string, words: (text: string) => string) => [
  ...(columns.length ? [columns.map(words)] : []),
  ...rows.map(({ label, cells }) => [words(label), ...cells.map(write)]),
];

function textTable(table: Table): string[] {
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
const LATEX_COLUMNS = 12;

function latexTables(table: Table): string[] {
  const cell = ({ amount, mark }: WorkedCell) =>
    mark === "chosen" ? `\\fbox{${escaped(amount)}}` : mark ? `\\textbf{${escaped(amount)}}` : escaped(amount);
  const rows = rowsOf(table, cell, escaped);
  const parts = [];
  for (let first = 1; first < (rows[0]?.length ?? 0); first += LATEX_COLUMNS) {
    const part = rows.map((row) => [row[0], ...row.slice(first, first + LATEX_COLUMNS)]);
    const body = part.filter((row) => row.slice(1).some(Boolean)).map((row) => `${row.join(" & ")} \\\\`);
    if (table.columns.length) body.splice(1, 0, "\\hline");
    const columns = "l".padEnd(part[0]?.length ?? 0, "r");
    parts.push(
      [`{\\footnotesize\\setlength{\\tabcolsep}{3pt}\\begin{tabular}{${columns}}`, ...body, "\\end{tabular}}"].join(
        "\n",
      ),
    );
  }
  return parts;
}

export function asLatex({ title, given, legend, steps }: Worked): string {
  const line = ({ label, tex, amount, after }: WorkedLine) =>
    `${escaped(label)}: $${tex} =$ \\textbf{${escaped(amount)}} ${escaped(after)}`.trimEnd();
  const block = (heading: string, rows: string[]) => [
    `\\subsection*{${escaped(heading)}}`,
    ...rows.filter(Boolean).map((row) => `\\noindent ${row}\\par`),
  ];
  const written = steps.map(({ title, note, lines, table }, at) =>
    block(`${at + 1}. ${title}`, [...(table ? latexTables(table) : []), ...lines.map(line), escaped(note)]),
  );
  const blocks = [[`\\section*{${escaped(title)}}`], block("Given", [...given.map(line), escaped(legend)]), ...written];
  return blocks.map((rows) => rows.join("\n")).join("\n\n") + "\n";
}
