// Amounts as textbooks word them, put into the plain form that the reader of quantities knows.

import { rounded, ungrouped } from "../ui/format.ts";

const SPELLED = "zero one two three four five six seven eight nine ten eleven twelve".split(" ");
const MULTIPLES: Record<string, number> = { k: 1e3, thousand: 1e3, million: 1e6, hundred: 100, dozen: 12 };

const scaled = (number: string, factor: number) => String(rounded(Number(number) * factor));

/** "Two weeks" as "2 weeks", "a month" as "1 month", and "half a month" as "0.5 month". */
const inDigits = (text: string) =>
  text.replace(/^half an?\b/i, "0.5").replace(/^[a-z]+\b/i, (word) => {
    const count = /^an?$/i.test(word) && text !== word ? 1 : SPELLED.indexOf(word.toLowerCase());
    return count < 0 ? word : String(count);
  });

export const plainly = (text: string): string =>
  ungrouped(inDigits(text))
    .replace(/^(\d+) (\d)\/(\d)\b/, (_, whole: string, top: string, bottom: string) =>
      String(Number(whole) + Number(top) / Number(bottom)),
    )
    .replace(/(?<![\d.,])(\d*\.?\d+) ?(k|thousand|million|hundred|dozen)\b/i, (_, number: string, word: string) =>
      scaled(number, MULTIPLES[word.toLowerCase()] ?? 1),
    )
    .replace(/^(\d*\.?\d+) ?(¢|cents?\b|pence\b)/i, (_, number: string) => `$${scaled(number, 0.01)}`)
    .replace(/ ?(\/|\bper |\ban? |\beach )(set-?up|run|batch|delivery|shipment)\b/i, "")
    .replace(/(?<=\d)-(?=[a-z]{3})/i, " ");

/** "50 boxes a week" as "50 a week". The problem's goods are counted in boxes, so the word converts nothing. */
export const withoutGoods = (text: string): string =>
  text.replace(/(?<=\d) [a-z]{2,}s(?= ?\/| (per|an?|each|every) |$)/i, "");
