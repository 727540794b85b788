import { useEffect, useState } from "preact/hooks";
import { satisfactionOf, type Message } from "../../../../wasm/src/index.ts";
import { planned } from "../../models/index.ts";
import { FEW_ITEMS } from "../../models/shared/context.ts";
import { claimOf, type Claim } from "../../models/shared/proof.ts";
import type { Answer as Words, Context } from "../../models/view.ts";
import { colourOf } from "../../ui/colours.ts";
import { Busy } from "../../ui/controls.tsx";
import { counted, share } from "../../ui/format.ts";
import { Icon, Swatch } from "../../ui/Icon.tsx";
import { dragging, narrow } from "../../ui/screen.ts";
import { edit, mode, setView, view } from "../../work/document.ts";
import { itemOf } from "../../work/inputs.ts";
import { proving } from "../../work/proving.ts";
import {
  cancelSolve,
  latest,
  latestErrors,
  outOfDate,
  solveCancelled,
  solveNow,
  solving,
} from "../../work/solution.ts";
import { ExamplesBadge } from "./Examples.tsx";

const NO_PLAN: Record<string, string> = {
  invalid: "A value needs fixing",
  infeasible: "No plan meets these conditions",
  unbounded: "Profit can grow without end",
  unknown: "No plan was found",
};

const showDetails = () => setView({ mode: "worksheet", tab: "details" });

const isCurrent = () => !outOfDate.value && !solving.value;

/** A plan for other values than those on show has no claim to make. */
export const proofOf = (context: Context): Claim =>
  isCurrent() ? claimOf(context) : ["Out of date", "This plan is for the values as they were before the last change."];

function ProofBadge({ context }: { context: Context }) {
  // The style sheet keeps this out of sight for a moment, since most solves end within a frame.
  if (!isCurrent()) return <span class="badge pending">Solving…</span>;
  const [badge, detail] = claimOf(context);
  const proved = context.result.status === "optimal";
  return (
    <button
      class={`badge ${proved ? "proved" : "warning"}${dragging.peek() ? " returning" : ""}`}
      title={detail}
      onClick={showDetails}
    >
      {proved && <Icon name="check" />} {proving.value ? "Best found, proving…" : badge}
    </button>
  );
}

function Badges({ context }: { context: Context }) {
  const { result } = context;
  const satisfaction = satisfactionOf(result);
  const warnings = result.messages.filter(({ level }) => level === "warning");
  if (outOfDate.value) return <span class="badge warning">Out of date</span>;
  return (
    <>
      <ProofBadge context={context} />
      {satisfaction !== undefined && satisfaction < 1 && result.status !== "infeasible" && (
        <span class="badge">{share(satisfaction)} satisfied</span>
      )}
      {warnings.length > 0 && (
        <button class="badge warning" title={warnings[0]?.text} onClick={showDetails}>
          {counted(warnings.length, "warning")}
        </button>
      )}
      <ExamplesBadge />
    </>
  );
}

function Fault({ fault: { code, path, text } }: { fault: Message }) {
  const item = itemOf(path);
  const elsewhere = item >= 0 && (item !== view.value.item || mode.value === "table");
  const [label, mend] =
    code === "unknown-field"
      ? ["Remove it", () => edit(path, undefined)]
      : path === "version"
        ? ["Use version 1", () => edit(path, 1)]
        : [elsewhere && "Open the item", () => setView({ item, mode: "worksheet", tab: "plan" })];
  return (
    <p class="detail fault">
      <span>
        {text}{" "}
        {label && (
          <button class="link" onClick={mend}>
            {label}
          </button>
        )}
      </span>
    </p>
  );
}

function Detail({ context, words: { detail, each } }: { context: Context; words: Words }) {
  const { count, row, name } = context;
  if (!each || count < 2 || count > FEW_ITEMS || mode.value === "table")
    return <span>{detail ?? counted(count, "item")}</span>;
  return (
    <>
      <span>{each[0]}</span>
      {Array.from({ length: count }, (_, index) => (
        <span class="each">
          <Swatch colour={colourOf(index)} /> <b>{each[1](row(index))}</b> <span class="clipped">{name(index)}</span>
        </span>
      ))}
    </>
  );
}

/** A screen reader hears the answer once a drag has come to rest. */
function Spoken({ text }: { text: string }) {
  const [settled, setSettled] = useState("");
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), 500);
    return () => clearTimeout(timer);
  }, [text]);
  return (
    <p class="unseen" role="status">
      {settled}
    </p>
  );
}

const Solving = () => (
  <Busy
    what="Solving"
    task={{ busy: solving.value, cancelled: solveCancelled.value, cancel: cancelSolve, retry: () => void solveNow() }}
  />
);

export const wordsFor = (context: Context): Words =>
  ((mode.value === "table" && context.model.table?.answer) || context.model.answer)(context);

export function Answer() {
  const context = planned.value;
  const newest = latest.value?.result;
  const refusal = newest && !newest.model ? NO_PLAN[newest.status] : undefined;
  const errors = latestErrors.value;
  const words = context && wordsFor(context);
  const badges = context && <Badges context={context} />;
  const Caveat = context?.model.Caveat;
  const spoken = refusal
    ? `${refusal}. ${errors[0]?.text}`
    : context && `${words?.headline}. ${outOfDate.value ? "Out of date" : claimOf(context)[0]}.`;
  return (
    <section class={context ? "answer planned" : "answer"} aria-label="Answer">
      <div class="headline">
        <h1 tabIndex={-1} class={context && outOfDate.value ? "stale" : ""}>
          {words?.headline ?? refusal ?? "Solving…"}
        </h1>
        {!narrow.value && badges}
        <Solving />
      </div>
      {!refusal && (
        <div class="detail">
          {context && words && <Detail context={context} words={words} />}
          {narrow.value && badges}
        </div>
      )}
      {Caveat && !outOfDate.value && <Caveat context={context} />}
      {errors.slice(0, 2).map((fault) => (
        <Fault fault={fault} />
      ))}
      {errors.length > 2 && <p class="help">And {errors.length - 2} more.</p>}
      <Spoken text={spoken ?? ""} />
    </section>
  );
}
