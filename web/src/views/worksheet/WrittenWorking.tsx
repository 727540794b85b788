// The working as it is read: on screen, and on paper.

import { pageWide } from "../../models/shared/working/documents.ts";
import type { Worked, WorkedLine, WorkedTable } from "../../models/shared/working/worked.ts";
import { Formula } from "../../ui/Formula.tsx";

function Lines({ lines }: { lines: WorkedLine[] }) {
  return (
    <div class="lines">
      {lines.map(({ label, tex, amount, after }) => (
        <p title={label}>
          <span class="label">{label}</span>
          <span class="equation">
            <Formula source={tex} />{" "}
            <span class="outcome">
              =&nbsp;<b>{amount}</b> {after}
            </span>
          </span>
        </p>
      ))}
    </div>
  );
}

function Figures({ table: { columns, rows }, title }: { table: WorkedTable; title: string }) {
  return (
    <div class="figures-by-column" role="group" aria-label={title} tabIndex={0}>
      <table>
        {columns.length > 0 && (
          <thead>
            <tr>
              {columns.map((heading) => (
                <th scope="col">{heading}</th>
              ))}
            </tr>
          </thead>
        )}
        <tbody>
          {rows.map(({ label, cells }) => (
            <tr>
              <th scope="row">{label}</th>
              {cells.map(({ amount, text, mark }) => (
                <td class={mark} title={text || undefined}>
                  {mark === "chosen" ? <mark>{amount}</mark> : amount}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

interface Props {
  worked: Worked;
  /** How many steps are open. */
  shown?: number;
  /** Paper cannot scroll, so a wide table is set in parts. */
  onPaper?: boolean;
}

export function WrittenWorking({ worked: { given, legend, steps }, shown, onPaper }: Props) {
  return (
    <div class="written">
      <section class="given">
        <h2>Given</h2>
        <Lines lines={given} />
        {legend && <p class="help">{legend}</p>}
      </section>
      <ol>
        {steps.slice(0, shown).map(({ title, note, lines, table }, at) => (
          <li class={at === steps.length - 1 ? "last" : table ? "tabled" : undefined}>
            <h2>
              {at + 1} · {title}
            </h2>
            {table && (onPaper ? pageWide(table) : [table]).map((part) => <Figures table={part} title={title} />)}
            <div class="words">
              <Lines lines={lines} />
              {note && <p class="help">{note}</p>}
            </div>
          </li>
        ))}
      </ol>
    </div>
  );
}
