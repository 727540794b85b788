// What the reader was not sure of.

import { useId, useMemo } from "preact/hooks";
import { capitalised } from "../../../../wasm/src/index.ts";
import type { Choices, Question, Reading } from "../../../../wasm/src/tables/index.ts";
import { Select } from "../../ui/controls.tsx";
import { counted } from "../../ui/format.ts";
import { answerTo, type Choose } from "./use-choices.ts";

const MOST_RADIOS = 4;
const UNANSWERED = "?";

export const isOpen = ({ basis, taken }: Question): boolean => basis === "doubtful" || taken === undefined;

/** The questions that are open or once were, so that none vanishes under the hand that answers it; and the others. */
export function useAsked({ questions, tables }: Reading, choices: Choices): [asked: Question[], settled: Question[]] {
  const seen = useMemo(() => new Map<string, Question>(), []);
  for (const question of questions.filter(isOpen)) seen.set(String(question.choice), question);
  const asked = [...seen].flatMap(([key, earlier]): Question | [] => {
    const taken = answerTo(earlier.choice, choices);
    const stands = earlier.answers.some(([value]) => value === taken) && tables.some(({ id }) => id === earlier.table);
    return (
      questions.find(({ choice }) => String(choice) === key) ?? (stands ? { ...earlier, taken, basis: "stated" } : [])
    );
  });
  return [asked, questions.filter(({ choice }) => !seen.has(String(choice)))];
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
          {capitalised(words)}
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
        <Asked
          key={String(question.choice)}
          question={question}
          where={namesTables ? question.table : undefined}
          choose={choose}
        />
      ))}
    </section>
  );
}
