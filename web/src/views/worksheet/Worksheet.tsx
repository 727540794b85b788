// One item at a time: the inputs, the answer, two pictures and the working.

import { computed } from "@preact/signals";
import { modelView, planned } from "../../models/index.ts";
import type { Part } from "../../models/view.ts";
import { Segments } from "../../ui/controls.tsx";
import { narrow } from "../../ui/screen.ts";
import { Tabs } from "../../ui/Tabs.tsx";
import { opening, practising, setView, view } from "../../work/document.ts";
import { outOfDate } from "../../work/solution.ts";
import { LessonCard, lessonUnderWay } from "../library/LessonCard.tsx";
import { Practice } from "../practice/Practice.tsx";
import { Compare } from "../what-if/Compare.tsx";
import { OwnPlan, OwnVerdict } from "../what-if/OwnPlan.tsx";
import { WhatIf } from "../what-if/WhatIf.tsx";
import { Answer } from "./Answer.tsx";
import { Details } from "./Details.tsx";
import { Inputs } from "./Inputs.tsx";
import { ChosenChart } from "./ChosenChart.tsx";
import { Working } from "./Working.tsx";

type Tab = [id: string, label: string, View: Part];

const chosenTab = computed(() => view.value.tab);

const Pictures: Part = ({ context }) => (
  <>
    <div class="pictures">
      <ChosenChart context={context} place="chart" />
      <ChosenChart context={context} place="second" />
    </div>
    <OwnVerdict context={context} />
    {lessonUnderWay.value ? <LessonCard /> : <Working context={context} />}
  </>
);

const FirstPicture: Part = ({ context }) => <ChosenChart context={context} place="chart" />;

/** A phone has room for one picture above, so the second follows the working. */
const WorkingAndWhy: Part = ({ context }) => (
  <>
    <Working context={context} />
    <ChosenChart context={context} place="second" />
    <OwnVerdict context={context} />
  </>
);

/** Only this reads the plan, so that a new one does not redraw the inputs. */
function Planned({ View }: { View: Part }) {
  const context = planned.value;
  return context ? (
    <div key={context.scenario.model} class={outOfDate.value ? "pane stale" : "pane"}>
      <View context={context} />
    </div>
  ) : null;
}

const tabs = computed((): Tab[] => [
  ["plan", "Picture", Pictures],
  ...(modelView.value.panels ?? []).map(({ label, View }, at): Tab => [at ? `model-${at + 1}` : "model", label, View]),
  ["sweep", "What if", WhatIf],
  ["own", "Your plan", OwnPlan],
  ["compare", "Compare", Compare],
  ["details", "Details", Details],
]);

const named = (some: Tab[]) => some.map(([id, label]) => [id, label] as const);
const choose = (tab: string) => setView({ tab });

function Wide() {
  const [id, , View] = tabs.value.find(([known]) => known === chosenTab.value) ?? (tabs.value[0] as Tab);
  return (
    <main class="worksheet">
      <Answer />
      <Inputs key={opening.value.serial} />
      <section class="results" aria-label="Results">
        <Tabs tabs={named(tabs.value)} current={id} onChange={choose}>
          <Planned View={View} />
        </Tabs>
      </section>
    </main>
  );
}

const PHONE_TABS = [
  ["plan", "Inputs"],
  ["working", "Working"],
  ["sweep", "What if"],
  ["more", "More"],
] as const;

/** The answer and one picture stay in view, and the rest scrolls under them. */
function Phone() {
  const more = tabs.value.filter(([id]) => id !== "plan" && id !== "sweep");
  const further = more.find(([id]) => id === chosenTab.value);
  const id = further ? "more" : (PHONE_TABS.find(([known]) => known === chosenTab.value)?.[0] ?? "plan");
  return (
    <main class="worksheet phone">
      <Answer />
      {(id === "plan" || id === "working") && (
        <section class="glance" aria-label="Picture">
          <Planned View={FirstPicture} />
        </section>
      )}
      <section class="results" aria-label="Results">
        <Tabs tabs={PHONE_TABS} current={id} onChange={(next) => choose(next === "more" ? (more[0]?.[0] ?? "") : next)}>
          {id === "plan" && (lessonUnderWay.value ? <LessonCard /> : <Planned View={OwnVerdict} />)}
          {id === "plan" && <Inputs key={opening.value.serial} />}
          {id === "working" && <Planned View={WorkingAndWhy} />}
          {id === "sweep" && <Planned View={WhatIf} />}
          {further && <Segments label="More views" value={further[0]} choices={named(more)} onChange={choose} />}
          {further && <Planned View={further[2]} />}
        </Tabs>
      </section>
    </main>
  );
}

export const Worksheet = () => (practising.value ? <Practice /> : narrow.value ? <Phone /> : <Wide />);
