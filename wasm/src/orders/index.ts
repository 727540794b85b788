// The one door to the buyer's document.

export * from "./book.ts";
export { DAYS_IN, firstDayOf, lastDayOf } from "./calendar.ts";
export * from "./dates.ts";
export * from "./decisions.ts";
export { bookFrom, bookText, isBook } from "./file.ts";
export { bookOfScenario, type ScenarioParts } from "./from-scenario.ts";
export type { ItemHistory, Sparks } from "./history.ts";
export type { Line, LineNote } from "./line.ts";
export * from "./placed.ts";
export { createPlanner, type ItemDetail, type ListReplay, type OrderList, type Planner } from "./planner.ts";
export * from "./purchase-order.ts";
export { deliveredIn, type Delivered } from "./renew.ts";
export { SAMPLE_NAME, sampleFiles } from "./sample.ts";
