// A teacher's set of problems for print, each on a page of its own, with the key at the end.

import { useEffect, useState } from "preact/hooks";
import { capitalised, OUTPUTS, totalOf } from "../../../../wasm/src/index.ts";
import { useTask } from "../../engine/use-task.ts";
import { drawProblem } from "../../models/shared/practice/problems.ts";
import { questionsOf } from "../../models/shared/practice/questions.ts";
import { resultInWords } from "../../models/shared/spans.ts";
import type { Context } from "../../models/view.ts";
import { Busy, NumberBox } from "../../ui/controls.tsx";
import { Menu } from "../../ui/Menu.tsx";
import { Rows } from "../../ui/Table.tsx";
import { Given } from "./Given.tsx";

const MOST_PROBLEMS = 100;

type Numbered = [number: number, problem: Context];

function Key({ title, problems }: { title: string; problems: Numbered[] }) {
  const rows = problems.map(([number, problem]) => {
    const { scenario, result } = problem;
    const answers = questionsOf(problem).map(({ label, best, write }) => `${label}: ${write(best)}`);
    return [number, answers.join("; "), resultInWords(scenario, OUTPUTS[result.model].totalPath, totalOf(result))];
  });
  const model = problems[0]?.[1].result.model;
  return (
    <section class="stack key">
      <h2>{title}: the key</h2>
      <Rows label="The key" rows={[["Problem", "Answer", model && capitalised(OUTPUTS[model].total)], ...rows]} />
    </section>
  );
}

function Sheet({ title, problem: [number, context] }: { title: string; problem: Numbered }) {
  return (
    <section class="stack">
      <h2>
        {title}: problem {number}
      </h2>
      <Given context={context} />
      <p>Find the best plan{context.count > 1 && ` for ${context.name()}`}, and show your working.</p>
      {questionsOf(context).map(({ label, unit }) => (
        <p>
          {label}: <span class="blank" /> {unit}
        </p>
      ))}
    </section>
  );
}

export function PrintedSet({ base, title }: { base: Context; title: string }) {
  const [size, setSize] = useState(10);
  const [asked, setAsked] = useState<{ size: number }>();
  const task = useTask(
    asked &&
      (async (session, progress) => {
        const problems: Numbered[] = [];
        for (let number = 1; number <= asked.size; number++) {
          const problem = await drawProblem(session, base, number);
          if (problem) problems.push([number, problem]);
          progress(number / asked.size);
        }
        return { asked, problems };
      }),
    [asked],
  );
  const problems = asked && task.value?.asked === asked ? task.value.problems : undefined;
  useEffect(() => {
    if (!problems) return;
    addEventListener("afterprint", () => setAsked(undefined), { once: true });
    print();
  }, [problems]);
  return (
    <>
      <Menu label="Print a set…" class="">
        <p class="help">
          Each problem gets a page, and the key comes last. A problem's number gives the same figures here and on paper.
        </p>
        <NumberBox
          label={`Problems, up to ${MOST_PROBLEMS}`}
          value={size}
          onChange={(next) => setSize(Math.max(1, Math.min(Math.round(next), MOST_PROBLEMS)))}
        />
        <button onClick={() => setAsked({ size })}>Print them, with the key</button>
      </Menu>
      <Busy task={task} what="Drawing" />
      {problems && (
        <div class="printed-set">
          {problems.map((problem) => (
            <Sheet title={title} problem={problem} />
          ))}
          <Key title={title} problems={problems} />
        </div>
      )}
    </>
  );
}
