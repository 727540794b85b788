import type { Message, Refusal } from "./types/index.ts";

export const message = (level: Message["level"], code: string, text: string, path = ""): Message => ({
  level,
  code,
  path,
  text,
});

export const refused = (messages: Message[]): Refusal => ({ status: "invalid", messages, proof: null });

export const refusal = (code: string, path: string, text: string): Refusal =>
  refused([message("error", code, text, path)]);

export const errorsIn = (messages: Message[]): Message[] => messages.filter(({ level }) => level === "error");

/** Input that cannot be read at all. Its message is for the user. */
export class InputError extends Error {
  constructor(
    readonly code: string,
    text: string,
  ) {
    super(text);
  }
}

export const MOST_BYTES = 100_000_000;

export function checkSize(bytes: number, what = "The file"): void {
  if (bytes > MOST_BYTES) throw new InputError("too-large", `${what} is over the limit of 100 MB.`);
}

/** In quotation marks, and cut short if it is long. */
export const quote = (text: string): string => `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`;
