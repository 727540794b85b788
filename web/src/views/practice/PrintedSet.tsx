// A teacher's set of problems for print, each on a page of its own, with the key at the end.

import { useEffect, useState } from "preact/hooks";
import { capitalised, OUTPUTS, totalOf, type WorkingMethod } from "../../../../wasm/src/index.ts";
import type { Session } from "../../engine/session.ts";
import { useTask } from "../../engine/use-task.ts";
import { textbookAnswers, type Figures } from "../../models/shared/practice/marking.ts";
import { drawProblem } from "../../models/shared/practice/problems.ts";
import { isRight, questionsOf } from "../../models/shared/practice/questions.ts";
import { resultInWords } from "../../models/shared/spans.ts";
import { workedOut } from "../../models/shared/working/for-context.ts";
import type { Context } from "../../models/view.ts";
import { Busy, Check, NumberBox } from "../../ui/controls.tsx";
import { loadFormulas } from "../../ui/Formula.tsx";
import { Menu } from "../../ui/Menu.tsx";
import { Rows } from "../../ui/Table.tsx";
import { WrittenWorking } from "../worksheet/WrittenWorking.tsx";
import { Given } from "./Given.tsx";

const MOST_PROBLEMS = 100;

interface Numbered {
  number: number;
  context: Context;
  textbook?: Figures;
  method?: WorkingMethod;
}

async function problemNumbered(session: Session, base: Context, number: number, worked: boolean): Promise<Numbered[]> {
  const context = await drawProblem(session, base, number);
  if (!context) return [];
  const textbook = await textbookAnswers(session, context);
  const steps = worked
    ? await (await session.holding(context.scenario)).curve("steps", { item: context.item })
    : undefined;
  const { methods = [] } = (steps?.data ?? {}) as { methods?: WorkingMethod[] };
  return [{ number, context, textbook, method: methods[0] }];
}

function Key({ title, problems }: { title: string; problems: Numbered[] }) {
  const rows = problems.map(({ number, context, textbook }) => {
    const { scenario, result } = context;
    const answers = questionsOf(context).map((question) => {
      const { path, label, best, write } = question;
      const taught = textbook?.(path);
      const other =
        taught === undefined || isRight(question, taught) ? "" : `, or ${write(taught)} by the textbook's method`;
      return <div>{`${label}: ${write(best)}${other}`}</div>;
    });
    return [number, answers, resultInWords(scenario, OUTPUTS[result.model].totalPath, totalOf(result))];
  });
  const model = problems[0]?.context.result.model;
  return (
    <section class="stack key">
      <h2>{title}: the key</h2>
      <Rows label="The key" rows={[["Problem", "Answer", model && capitalised(OUTPUTS[model].total)], ...rows]} />
      {problems.map(
        ({ number, context, method }) =>
          method && (
            <section class="working">
              <h2>Problem {number}</h2>
              <WrittenWorking worked={workedOut(method, context)} />
            </section>
          ),
      )}
    </section>
  );
}

function Sheet({ title, problem: { number, context } }: { title: string; problem: Numbered }) {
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
  const [asked, setAsked] = useState<{ size: number; worked: boolean }>();
  const [worked, setWorked] = useState(false);
  const task = useTask(
    asked &&
      (async (session, progress) => {
        const problems: Numbered[] = [];
        for (let number = 1; number <= asked.size; number++) {
          problems.push(...(await problemNumbered(session, base, number, asked.worked)));
          progress(number / asked.size);
        }
        if (asked.worked) await loadFormulas();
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
        <Check label="Add each problem's working to the key" checked={worked} onChange={setWorked} />
        <button onClick={() => setAsked({ size, worked })}>Print them, with the key</button>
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
