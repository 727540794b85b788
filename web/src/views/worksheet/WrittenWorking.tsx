// The working as it is read: on screen, and on paper.

import type { Worked, WorkedLine, WorkedStep } from "../../models/shared/working/worked.ts";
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

function Figures({ table: { columns, rows }, title }: { table: NonNullable<WorkedStep["table"]>; title: string }) {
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

/** `shown` is how many steps are open. */
export function WrittenWorking({ worked: { given, legend, steps }, shown }: { worked: Worked; shown?: number }) {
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
            {table && <Figures table={table} title={title} />}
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
