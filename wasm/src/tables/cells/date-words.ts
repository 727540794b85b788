// The names of months and weekdays, from the runtime's own calendars.

const SOME_YEAR = 2001;
/** In these, any start of a month's name will do. */
const LANGUAGES = ["en", "de", "fr", "es", "it", "nl", "pt", "sv", "da", "pl", "tr"];
/** These are only read in a date, since their months are too often other words. */
const FURTHER_LANGUAGES = ["cs", "sk", "hu", "ro", "fi", "nb", "id", "ru", "uk", "bg", "el"];

/** Without accents, which exports often drop. */
const bare = (word: string) => word.normalize("NFD").replace(/\p{M}/gu, "");

/** Each month alone, or as it is inflected after a day: "marzec" or "marca". */
function monthNames(language: string, day?: "numeric"): [name: string, month: number][] {
  const format = new Intl.DateTimeFormat(language, { day, month: "long", timeZone: "UTC" });
  return Array.from({ length: 12 }, (_, month) => {
    const name = format.formatToParts(Date.UTC(SOME_YEAR, month)).find(({ type }) => type === "month");
    return [name?.value.toLowerCase() ?? "", month + 1];
  });
}

/** A start that two months share gets 0. */
function monthsByStart(names: [string, number][], mayShorten: (name: string) => boolean): Map<string, number> {
  const months = new Map(Object.entries({ mrz: 3, mrt: 3, maerz: 3, jän: 1, jänner: 1 }));
  for (const [written, month] of names) {
    for (const name of [written, bare(written)]) {
      for (let length = mayShorten(name) ? 3 : name.length; length <= name.length; length++) {
        const start = name.slice(0, length);
        months.set(start, (months.get(start) ?? month) === month ? month : 0);
      }
    }
  }
  return months;
}

const commonMonths = (languages: string[]) =>
  monthsByStart(
    languages.flatMap((language) => monthNames(language)),
    () => true,
  );

/** In Latin letters a name must be whole: "led" begins the Czech January. */
const monthsInDates = () =>
  monthsByStart(
    [...LANGUAGES, ...FURTHER_LANGUAGES].flatMap((language) => [
      ...monthNames(language),
      ...monthNames(language, "numeric"),
    ]),
    (name) => !/[a-z]/.test(name),
  );

let [english, common, further]: (Map<string, number> | undefined)[] = [];

/**
 * From 1. `inDate` is for a word beside a day or a year: alone, "marca" is a brand and not the Polish March. Calendars
 * are slow to load, so each group of languages waits until it is needed.
 */
export function monthNamed(word: string, inDate = false): number | undefined {
  return (
    (english ??= commonMonths(["en"])).get(word) ||
    (common ??= commonMonths(LANGUAGES)).get(word) ||
    (inDate && (further ??= monthsInDates()).get(word)) ||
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
