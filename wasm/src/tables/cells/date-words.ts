// The names of months and weekdays, from the runtime's own calendars.

const SOME_YEAR = 2001;
/** In these, any start of a month's name will do. */
const LANGUAGES = ["en", "de", "fr", "es", "it", "nl", "pt", "sv", "da", "pl", "tr"];
/** In these it must be whole, since its start is too often another word: "led" begins the Czech January. */
const FURTHER_LANGUAGES = ["cs", "sk", "hu", "ro", "fi", "nb", "id", "ru", "uk", "bg", "el"];

/** Without accents, which exports often drop. */
const bare = (word: string) => word.normalize("NFD").replace(/\p{M}/gu, "");

/** Each month alone, and as it is inflected after a day: "marzec" and "marca". */
function monthNames(language: string): [name: string, month: number][] {
  return [undefined, "numeric" as const].flatMap((day) => {
    const format = new Intl.DateTimeFormat(language, { day, month: "long", timeZone: "UTC" });
    return Array.from({ length: 12 }, (_, month): [string, number] => {
      const name = format.formatToParts(Date.UTC(SOME_YEAR, month)).find(({ type }) => type === "month");
      return [name?.value.toLowerCase() ?? "", month + 1];
    });
  });
}

function monthsByStart(languages: string[], shortest: number): Map<string, number> {
  const months = new Map(Object.entries({ mrz: 3, mrt: 3, maerz: 3, jän: 1, jänner: 1 }));
  for (const [written, month] of languages.flatMap(monthNames)) {
    for (const name of [written, bare(written)]) {
      for (let length = Math.min(shortest, name.length); length <= name.length; length++) {
        const start = name.slice(0, length);
        months.set(start, (months.get(start) ?? month) === month ? month : 0);
      }
    }
  }
  return months;
}

let [english, common, further]: (Map<string, number> | undefined)[] = [];

/**
 * From 1. A start that two months share names neither. Calendars are slow to load, so the further languages are only
 * tried for a word that stands `inDate`, beside a year.
 */
export function monthNamed(word: string, inDate = false): number | undefined {
  return (
    (english ??= monthsByStart(["en"], 3)).get(word) ||
    (common ??= monthsByStart(LANGUAGES, 3)).get(word) ||
    (inDate && (further ??= monthsByStart(FURTHER_LANGUAGES, Infinity)).get(word)) ||
    undefined
  );
}

export const WEEKDAY = /^(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?$/;

let weekdays: Set<string> | undefined;

/** A weekday's whole name in any of the languages, or a part of one, as in "segunda-feira". */
export function isWeekday(word: string): boolean {
  weekdays ??= new Set(
    [...LANGUAGES, ...FURTHER_LANGUAGES].flatMap((language) => {
      const format = new Intl.DateTimeFormat(language, { weekday: "long", timeZone: "UTC" });
      return [1, 2, 3, 4, 5, 6, 7].flatMap((day) =>
        format
          .format(Date.UTC(SOME_YEAR, 0, day))
          .toLowerCase()
          .split("-"),
      );
    }),
  );
  return weekdays.has(word);
}
