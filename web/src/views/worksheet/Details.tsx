// The proof, the messages and the figures behind the answer.

import { capitalised, inWords, limitsOf, OUTPUTS, totalOf, valueAt } from "../../../../wasm/src/index.ts";
import { figureAt } from "../../models/shared/context.ts";
import { limitWording } from "../../models/shared/limits.ts";
import { publishedAs } from "../../models/shared/published.ts";
import { spanAt } from "../../models/shared/spans.ts";
import type { Context } from "../../models/view.ts";
import { MessageList } from "../../ui/controls.tsx";
import { amount, plural } from "../../ui/format.ts";
import { TitledRows } from "../../ui/Table.tsx";
import { PrintedFigures, Studies, Verdict } from "../library/Papers.tsx";
import { proofOf } from "./Answer.tsx";

type Props = { context: Context };

export function Breakdown({ context: { result, units } }: Props) {
  const total = capitalised(OUTPUTS[result.model].total);
  const parts = Object.entries(result.breakdown).flatMap(([part, value]) =>
    value ? [[capitalised(inWords(part)), units.cents(value as number)]] : [],
  );
  return (
    <TitledRows
      label={`${total}, by part`}
      class="totalled"
      rows={[["Part", "Amount"], ...parts, [total, units.cents(totalOf(result))]]}
    />
  );
}

function Comparisons({ context: { result, units } }: Props) {
  return OUTPUTS[result.model].comparisons.map(({ key, label, members }) => {
    const rows = members.map((one) => [one.label, units.output(valueAt(result, `${key}.${one.key}`), one.kind)]);
    return <TitledRows label={label} rows={[["Way to order", "Amount"], ...rows]} />;
  });
}

export function LimitsTable({ context }: Props) {
  const rows = limitsOf(context.result).map(([name, { allowed, used, slack, binding, shadowPrice }]) => {
    const { measure } = limitWording(context, name);
    return [
      capitalised(inWords(name)),
      measure(allowed),
      measure(used),
      binding ? "binding" : measure(slack),
      amount(shadowPrice),
    ];
  });
  const limits = limitsOf(context.result).map(([, limit]) => limit);
  const notes = [
    limits.some(({ tolerance }) => tolerance) && "What is allowed includes the part of a tolerance that is taken up.",
    limits.some(({ shadowPrice }) => shadowPrice === null) &&
      "A dash means that the limit has no exact shadow price, as with whole units or packs.",
  ];
  return rows.length ? (
    <TitledRows
      label="Limits"
      note={notes.filter(Boolean).join(" ")}
      rows={[["Limit", "Allowed", "Used", "Slack", "Shadow price"], ...rows]}
    />
  ) : null;
}

/** The worksheet's item; or in a model with none, the plan's own rows. */
export function Figures({ context }: Props) {
  const { result, units, count, row, name } = context;
  const { columns, rows, rowLabel } = OUTPUTS[result.model];
  const isSpan = (key: string) => spanAt(context, `${rows}.0.${key}`);
  if (count > 0) {
    const figures = columns.flatMap(({ key, label, kind }) => {
      const value = valueAt(row(), key) ?? null;
      return value === null ? [] : [[label, isSpan(key) ? units.duration(Number(value)) : units.output(value, kind)]];
    });
    return <TitledRows label={`The plan for ${name()}`} rows={[["Figure", "Value"], ...figures]} />;
  }
  const header = columns.map(({ key, label }) => (isSpan(key) ? `${label}, ${plural(units.time)}` : label));
  const lines = (valueAt(result, rows) as unknown[]).map((one, at) => [
    at + 1,
    ...columns.map(({ key, kind }) => units.output(valueAt(one, key), kind)),
  ]);
  return (
    <div class="whole">
      <TitledRows label={`The ${rows}`} rows={[[rowLabel, ...header], ...lines]} />
    </div>
  );
}

export function Details({ context }: Props) {
  const { scenario, result, model } = context;
  const published = publishedAs(scenario, model.published);
  const figures = (path: string) => figureAt(result, path);
  const [badge, claim] = proofOf(context);
  return (
    <>
      <p class="verdict">
        <b>{badge}.</b> {claim}
      </p>
      {scenario.notes && <p>{scenario.notes}</p>}
      <MessageList messages={result.messages.filter(({ level }) => level !== "error")} most={3} />
      <div class="columns">
        {published && (
          <div class="titled">
            <h2>
              Against the printed figures <Verdict entry={published} figureAt={figures} />
            </h2>
            <p class="help">{published.note}</p>
            <PrintedFigures entry={published} figureAt={figures} />
            <Studies model={model} />
          </div>
        )}
        <Figures context={context} />
        <Breakdown context={context} />
        <LimitsTable context={context} />
        <Comparisons context={context} />
        {model.Details && <model.Details context={context} />}
        <div class="titled">
          <h2>What the model assumes</h2>
          <ul>
            {model.assumes.map((assumption) => (
              <li>{assumption}</li>
            ))}
          </ul>
        </div>
      </div>
    </>
  );
}
