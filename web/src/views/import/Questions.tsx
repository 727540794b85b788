// What the reader was not sure of.

import { useId, useMemo } from "preact/hooks";
import type { Question } from "../../../../wasm/src/tables/index.ts";
import { Select } from "../../ui/controls.tsx";
import { counted } from "../../ui/format.ts";
import type { Choose } from "./use-choices.ts";

const MOST_RADIOS = 4;
const UNANSWERED = "?";

const isOpen = ({ basis, taken }: Question) => basis === "doubtful" || taken === undefined;

/** The questions that are open or once were, so that none vanishes under the hand that answers it; and the others. */
export function useAsked(questions: Question[]): [asked: Question[], settled: Question[]] {
  const seen = useMemo(() => new Set<string>(), []);
  for (const question of questions.filter(isOpen)) seen.add(String(question.choice));
  const wasAsked = ({ choice }: Question) => seen.has(String(choice));
  return [questions.filter(wasAsked), questions.filter((question) => !wasAsked(question))];
}

function Asked({ question, where, choose }: { question: Question; where?: string; choose: Choose }) {
  const { text, choice, answers, taken } = question;
  const name = useId();
  const label = where ? `${where}: ${text}` : text;
  if (answers.length > MOST_RADIOS) {
    return (
      <Select
        label={label}
        value={taken ?? UNANSWERED}
        choices={taken === undefined ? [[UNANSWERED, "Choose…"], ...answers] : answers}
        onChange={(answer) => answer !== UNANSWERED && choose(choice, answer)}
      />
    );
  }
  // A click on the suggested answer confirms it, though it changes nothing.
  return (
    <fieldset>
      <legend>{label}</legend>
      {answers.map(([value, words]) => (
        <label class="control">
          <input type="radio" name={name} checked={value === taken} onClick={() => choose(choice, value)} />
          {words}
        </label>
      ))}
    </fieldset>
  );
}

interface Props {
  questions: Question[];
  /** With several tables, a question says which it is about. */
  namesTables: boolean;
  choose: Choose;
}

export function Questions({ questions, namesTables, choose }: Props) {
  if (questions.length === 0) return null;
  const open = questions.filter(isOpen).length;
  return (
    <section class={open ? "questions open" : "questions"}>
      <h3>{open === 0 ? "Your answers" : open === 1 ? "One question" : counted(open, "question")}</h3>
      {questions.map((question) => (
        <Asked key={String(question.choice)} question={question} where={namesTables ? question.table : undefined} choose={choose} />
      ))}
    </section>
  );
}
