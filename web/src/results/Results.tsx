import type { ComponentType } from "preact";
import { Compare } from "../explore/Compare.tsx";
import { OwnPlan } from "../explore/OwnPlan.tsx";
import { SweepTab } from "../explore/Sweep.tsx";
import { Learn } from "../learn/Learn.tsx";
import { viewOf } from "../models/index.ts";
import type { Context } from "../models/view.ts";
import { setView, view } from "../work/document.ts";
import { outOfDate } from "../work/solution.ts";
import { ChartsTab, PlanTab } from "./PlanTab.tsx";

interface Tab {
  id: string;
  label: string;
  View: ComponentType<{ context: Context }>;
}

export function Results({ context }: { context: Context }) {
  const { panel } = viewOf(context.scenario.model);
  const tabs: Tab[] = [
    { id: "plan", label: "Plan", View: PlanTab },
    { id: "charts", label: "Charts", View: ChartsTab },
    ...(panel ? [{ id: "model", ...panel }] : []),
    { id: "sweep", label: "Sweep", View: SweepTab },
    { id: "own", label: "Your plan", View: OwnPlan },
    { id: "compare", label: "Compare", View: Compare },
    { id: "learn", label: "Learn", View: Learn },
  ];
  const at = Math.max(
    0,
    tabs.findIndex(({ id }) => id === view.value.tab),
  );
  const { id: current, View } = tabs[at] as Tab;
  const move = ({ key }: KeyboardEvent) => {
    const next = tabs.at({ ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 }[key] ?? at) as Tab;
    if (next.id === current) return;
    setView({ tab: next.id });
    document.getElementById(`tab-${next.id}`)?.focus();
  };
  return (
    <section class={`results card ${outOfDate.value ? "stale" : ""}`} aria-label="Results">
      <div role="tablist" aria-label="Views" onKeyDown={move}>
        {tabs.map(({ id, label }) => (
          <button
            role="tab"
            id={`tab-${id}`}
            aria-selected={id === current}
            tabIndex={id === current ? 0 : -1}
            onClick={() => setView({ tab: id })}
          >
            {label}
          </button>
        ))}
      </div>
      <div role="tabpanel" class="stack" aria-labelledby={`tab-${current}`}>
        <View key={context.scenario.model} context={context} />
      </div>
    </section>
  );
}
