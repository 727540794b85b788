// The replay's series with one point for each review, since single days are too jagged to read.

import type { Replay } from "../types/index.ts";

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/** `end` is the length of the sales, with whose last period the replay ends. */
export function byReview({ sold, plan, spreadsheet }: Replay["byPeriod"], every: number, end: number) {
  const reviews = Array.from({ length: Math.ceil(sold.length / every) }, (_, review) =>
    [...sold.keys()].slice(review * every, (review + 1) * every),
  );
  const series = ({ met, stockValue }: typeof plan) => ({
    fillRate: reviews.map((periods) => {
      const wanted = sum(periods.map((at) => Number(sold[at])));
      return wanted > 0 ? sum(periods.map((at) => Number(met[at]))) / wanted : null;
    }),
    stockValue: reviews.map((periods) => sum(periods.map((at) => Number(stockValue[at]))) / periods.length),
  });
  const lastPeriod = reviews.map((periods) => end - sold.length + (periods.at(-1) ?? 0));
  return { lastPeriod, plan: series(plan), spreadsheet: series(spreadsheet) };
}
