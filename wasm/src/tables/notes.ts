// What a reader has to say: how it read a file, what it left out, and what it has to ask.

import { quote } from "../messages.ts";
import type { Message } from "../types/index.ts";

const MOST_OF_A_KIND = 50;
const MOST_NAMED = 12;

/** A choice is stated by the user, or else it is a guess that is sure or doubtful. */
export type Basis = "stated" | "sure" | "doubtful";

export interface Question {
  text: string;
  /** Where the answer goes in the choices. */
  choice: string[];
  answers: [value: string, label: string][];
  /** The answer that this reading rests on. Without one, there is no reading yet. */
  taken?: string;
  basis: Basis;
  /** The id of the table that it is about. */
  table?: string;
}

/** A choice to make: what the user said, if anything, and what is likeliest. */
export interface Choice<Value extends string> extends Pick<Question, "text" | "choice" | "answers" | "table"> {
  stated: Value | undefined;
  guess: Value | undefined;
}

export type Doubt = Pick<Note, "code" | "text" | "option">;

export interface Note extends Message {
  /** What settles it on the command line. */
  option?: string;
  /** The `choice` of the question that settles it. */
  asks?: string[];
}

export class Notes {
  readonly all: Note[] = [];
  readonly questions: Question[] = [];
  failed = false;
  private readonly counts = new Map<string, number>();

  /** A fault that is in every row is not reported for every row. */
  add(level: Note["level"], code: string, text: string, more: Partial<Note> = {}): void {
    const count = (this.counts.get(code) ?? 0) + 1;
    this.counts.set(code, count);
    const first = level === "error" && !this.failed;
    this.failed ||= first;
    if (count <= MOST_OF_A_KIND || first) this.all.push({ level, code, path: "", text, ...more });
    else if (count === MOST_OF_A_KIND + 1)
      this.add("info", "more-messages", "Further messages of that kind are left out.");
  }

  warn(code: string, text: string, option?: string): void {
    this.add("warning", code, text, { option });
  }

  refuse(code: string, text: string, option?: string): void {
    this.add("error", code, text, { option });
  }

  /** `prefix` says which file the other's notes are about. */
  adopt(other: Notes, prefix = ""): void {
    this.all.push(...other.all.map((note) => ({ ...note, text: prefix + note.text })));
    this.questions.push(...other.questions);
    this.failed ||= other.failed;
  }

  /**
   * The one place where doubt becomes a question. The question stays once it is answered, so that the answer can be
   * changed, and the doubt is said only until then. With no answer and no guess, there is no reading.
   */
  decide<Value extends string>({ stated, guess, ...question }: Choice<Value>, doubt?: Doubt): Value | undefined {
    const taken = stated ?? guess;
    if (this.questions.some(({ choice }) => String(choice) === String(question.choice))) return taken;
    const basis = stated !== undefined ? "stated" : doubt ? "doubtful" : "sure";
    this.questions.push({ ...question, taken, basis });
    if (doubt && stated === undefined)
      this.add(taken === undefined ? "error" : "warning", doubt.code, doubt.text, {
        option: doubt.option,
        asks: question.choice,
      });
    return taken;
  }
}

/** For the command line, which cannot ask, and so names the option. */
export const asMessage = ({ level, code, path, text, option }: Note): Message => ({
  level,
  code,
  path,
  text: option ? `${text.replace(/\.$/, "")} (${option}).` : text,
});

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;

/** A long list is cut short. */
export function listed(parts: (string | number)[], most = MOST_NAMED): string {
  const rest = parts.length - most;
  return parts.slice(0, most).join(", ") + (rest > 0 ? ` and ${rest.toLocaleString("en-US")} more` : "");
}

export const named = (names: string[], most?: number): string => listed(names.map(quote), most);
