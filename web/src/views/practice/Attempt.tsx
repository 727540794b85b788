// One problem, from the student's answer to its marks and the working.

import { useState } from "preact/hooks";
import { useTask } from "../../engine/use-task.ts";
import { mark, type Mark } from "../../models/shared/practice/marking.ts";
import { questionsOf, type Question, type Reply } from "../../models/shared/practice/questions.ts";
import type { Context } from "../../models/view.ts";
import { Busy } from "../../ui/controls.tsx";
import { lowered } from "../../ui/format.ts";
import { Icon } from "../../ui/Icon.tsx";
import { Working } from "../worksheet/Working.tsx";
import { Given } from "./Given.tsx";

interface Asking {
  question: Question;
  text: string;
  onType: (text: string) => void;
  unread: boolean;
  marked?: Mark;
}

function Box({ question: { label, unit, best, write }, text, onType, unread, marked }: Asking) {
  return (
    <div class="question">
      <label class="row">
        <span>{label}</span>
        <input
          type="text"
          class={Array.isArray(best) ? "list" : "number"}
          autocomplete="off"
          aria-label={`Your answer: ${label}`}
          aria-invalid={unread}
          value={text}
          onInput={(event) => onType(event.currentTarget.value)}
        />
        <span class="unit">{unit}</span>
      </label>
      {unread && (
        <p class="fault">
          {Array.isArray(best) ? "Give a number for each period, such as 80 0 0 50." : "That is not a number."}
        </p>
      )}
      {marked && (
        <p>
          <span class={`badge ${marked.right ? "proved" : "warning"}`}>
            {marked.right && <Icon name="check" />} {marked.right ? "Right" : "Not the best"}
          </span>{" "}
          {marked.byTextbook
            ? "That is the textbook's answer. Choosing the lot and the safety stock together gives"
            : "The answer is"}{" "}
          <b>{write(best)}</b>. {marked.slip && <span class="slip">A likely slip: {lowered(marked.slip)}</span>}
        </p>
      )}
    </div>
  );
}

export function Attempt({ context }: { context: Context }) {
  const questions = questionsOf(context);
  const [texts, setTexts] = useState<Record<string, string>>({});
  const [given, setGiven] = useState<Record<string, Reply>>();
  const [unread, setUnread] = useState<string[]>([]);
  const task = useTask(given && (async (session) => ({ given, ...(await mark(session, context, questions, given)) })), [
    given,
  ]);
  const marks = given && task.value?.given === given ? task.value : undefined;
  const answered = questions.filter(({ path }) => texts[path]?.trim());
  const check = (event: Event) => {
    event.preventDefault();
    const replies = answered.map(({ path, read }) => [path, read(texts[path] ?? "")] as const);
    const faulty = replies.filter(([, reply]) => reply === undefined).map(([path]) => path);
    setUnread(faulty);
    if (replies.length > 0 && faulty.length === 0) setGiven(Object.fromEntries(replies) as Record<string, Reply>);
  };
  const type = (path: string) => (text: string) => {
    setTexts({ ...texts, [path]: text });
    setGiven(undefined);
  };
  return (
    <>
      <div class="side-by-side">
        <Given context={context} />
        <form class="stack reply" onSubmit={check}>
          <h2>{context.count > 1 ? `What is the best plan for ${context.name()}?` : "What is the best plan?"}</h2>
          {questions.map((question) => (
            <Box
              key={question.path}
              question={question}
              text={texts[question.path] ?? ""}
              onType={type(question.path)}
              unread={unread.includes(question.path)}
              marked={marks?.answers[question.path]}
            />
          ))}
          {questions.length === 0 && (
            <p>This item has no figure to find: the best plan leaves it out, or never stops.</p>
          )}
          <div class="row controls">
            <button class="primary" disabled={answered.length === 0}>
              Check my answer
            </button>
            <Busy task={task} what="Checking" />
          </div>
          <p class="verdict" role="status">
            {marks?.verdict}{" "}
            {marks && answered.length < questions.length && "What you left empty was taken from the best plan."}
          </p>
        </form>
      </div>
      {task.value && <Working context={context} stepwise />}
    </>
  );
}
