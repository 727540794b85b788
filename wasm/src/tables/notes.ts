// What a reader has to say: how it read a file, what it left out, and what it has to ask.

import { quote } from "../messages.ts";
import type { Message } from "../types/index.ts";

const MOST_OF_A_KIND = 50;
const MOST_NAMED = 12;

export interface Question {
  text: string;
  /** Where the answer goes in the choices. */
  choice: string[];
  answers: [value: string, label: string][];
  /** The answer that this reading rests on. Without one, there is no reading yet. */
  taken?: string;
}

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

  adopt(other: Notes): void {
    this.all.push(...other.all);
    this.questions.push(...other.questions);
    this.failed ||= other.failed;
  }

  /** The question stays once it is answered, so that the answer can be changed. The doubt is said only until then. */
  ask(question: Question, doubt?: Pick<Note, "code" | "text" | "option">): void {
    if (this.questions.some(({ choice }) => String(choice) === String(question.choice))) return;
    this.questions.push(question);
    const level = question.taken === undefined ? "error" : "warning";
    if (doubt) this.add(level, doubt.code, doubt.text, { option: doubt.option, asks: question.choice });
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
