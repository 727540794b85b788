// What to say of a history's time axis.

import { counted, type Notes } from "../notes.ts";
import { gapsBetween, sortedDistinct, timeText } from "./calendar.ts";
import type { History } from "./history.ts";

/** Says what the axis is, and what became of the periods that have no record. */
export function noteAxis(history: History, notes: Notes): void {
  const { first, last, unit = "period", series, absent, closed, layout } = history;
  const span = history.dated ? `, from ${timeText(first, history)} to ${timeText(last, history)}` : "";
  const zeros = {
    gap: "",
    zero: ` A ${unit} with no line counts as zero.`,
    "zero-once-sold": ` From an item's first sale on, a ${unit} with no line counts as zero.`,
  };
  notes.add(
    "info",
    "sales-read",
    `The sales of ${counted(series.length, "item")} are summed by ${unit}: ${counted(last - first + 1, unit)}${span}.${zeros[absent]}`,
  );

  const times = new Set<number>();
  let [recorded, blank] = [0, 0];
  for (const { byPeriod } of series) {
    for (const [time, sold] of byPeriod) {
      times.add(time);
      recorded++;
      if (Number.isNaN(sold) && !closed.has(time)) blank++;
    }
  }
  const sorted = sortedDistinct([...times]);
  const leap = gapsBetween(sorted).findIndex((gap) => gap > 60 && gap > (last - first) / 2 && sorted.length > 10);
  if (leap >= 0) {
    const [before, after] = [sorted[leap] ?? 0, sorted[leap + 1] ?? 0].map((time) => timeText(time, history));
    notes.add(
      "warning",
      "long-gap",
      `Nothing is recorded between ${before} and ${after}. Check that neither date is mistyped.`,
    );
  }
  const all = series.length * (last - first + 1);
  const missing = layout === "across" ? blank : all - recorded;
  if (absent !== "gap" || missing <= 0) return;
  const many = missing >= 0.1 * all || (layout === "lines" && recorded < series.length * times.size);
  const text = `${counted(missing, "time")}, an item has no ${layout === "across" ? "figure" : "row"} for a ${unit}. These count as gaps; if none was sold, count them as zero.`;
  notes.add(many ? "warning" : "info", "missing-dates", text, { option: "--missing-as-zero" });
}
