import { useEffect, useState } from "preact/hooks";
import { errorsIn } from "../../../wasm/src/messages.ts";
import { satisfactionOf } from "../../../wasm/src/outputs.ts";
import type { Message, Planned, Result } from "../../../wasm/src/types/index.ts";
import { openItem } from "../inputs/ItemTable.tsx";
import { viewOf } from "../models/index.ts";
import type { Context } from "../models/view.ts";
import { edit, model, scenario } from "../work/document.ts";
import { cancelSolve, latest, outOfDate, solveCancelled, solveNow, solving } from "../work/solution.ts";
import { asText, Busy } from "../ui/controls.tsx";
import { share, type Units } from "../ui/format.ts";

const NO_PLAN: Partial<Record<Result["status"], string>> = {
  invalid: "A value needs fixing.",
  infeasible: "No plan meets these conditions.",
  unbounded: "There is no best plan: profit can grow without end.",
};

function proofOf(result: Planned, units: Units): [badge: string, detail: string] {
  const { status, proof } = result;
  if (status === "infeasible") return ["Goal out of reach", "This is the nearest plan."];
  if (!proof) return ["Best found", "It is not proved best."];
  const proved = status === "optimal";
  const claim =
    proof.of === "satisfaction"
      ? `Satisfaction is ${share(satisfactionOf(result))}, and no plan reaches more${proved ? "" : ` than ${share(proof.bound)}`}.`
      : `No plan ${proof.of === "profit" ? "earns more" : "costs less"} than ${units.money(proof.bound)}.`;
  return [proved ? "✓ Proved best" : "Best found, not proved", claim];
}

function Fault({ fault: { code, path, text } }: { fault: Message }) {
  const item = /^items\.(\d+)/.exec(path)?.[1];
  return (
    <p class="message error">
      {text}{" "}
      {code === "unknown-field" ? (
        <button class="small" onClick={() => edit(path, undefined)}>
          Remove it
        </button>
      ) : path === "version" ? (
        <button class="small" onClick={() => edit(path, 1)}>
          Use version 1
        </button>
      ) : (
        item && (
          <button class="small" onClick={() => openItem(Number(item))}>
            Open the item
          </button>
        )
      )}
    </p>
  );
}

/** A screen reader hears the sentence once a drag has come to rest. */
function useSettled(text: string): string {
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), 500);
    return () => clearTimeout(timer);
  }, [text]);
  return settled;
}

export function Answer({ context }: { context?: Context }) {
  const newest = latest.value?.result;
  const errors = errorsIn(newest?.messages ?? []);
  const stale = context && outOfDate.value;
  const refusal = newest && !newest.model ? NO_PLAN[newest.status] : undefined;
  const sentence = context ? viewOf(context.scenario.model).answer(context) : (refusal ?? "Solving…");
  const [badge, detail] = context ? proofOf(context.result, context.units) : [];

  return (
    <section class="answer" aria-label="Answer">
      <h2>
        {asText(scenario.value.name) || "Untitled scenario"} <span class="unit">{model.value.title}</span>
      </h2>
      <p class={`sentence ${stale ? "stale" : ""}`}>{sentence}</p>
      <p class="unseen" role="status">
        {useSettled(refusal ? `${refusal} ${errors[0]?.text}` : `${sentence} ${badge ?? ""}`)}
      </p>
      {stale ? (
        <p>
          <span class="badge warning">Out of date</span> {refusal} This is the last good plan.
        </p>
      ) : (
        context && (
          <p>
            <span class={`badge ${context.result.status === "optimal" ? "proved" : "warning"}`}>{badge}</span> {detail}
          </p>
        )
      )}
      <Busy
        what="Solving"
        task={{
          busy: solving.value,
          cancelled: solveCancelled.value,
          cancel: cancelSolve,
          retry: () => void solveNow(),
        }}
      />
      {errors.slice(0, 3).map((fault) => (
        <Fault fault={fault} />
      ))}
      {errors.length > 3 && <p class="help">And {errors.length - 3} more.</p>}
    </section>
  );
}
