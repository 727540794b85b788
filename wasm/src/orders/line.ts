// One line of the order list.

import type { Values } from "./book.ts";

/** "check" is a doubt about the line, "alarm" a coming stock-out, and "yours" a decision of the buyer's. */
export interface LineNote {
  tone: "check" | "alarm" | "info" | "yours" | "quiet";
  text: string;
}

export interface Line {
  code: string;
  description: string;
  supplier: string;
  /** The supplier's own code for the item. */
  supplierCode: string;
  /** The values in use, wherever they come from. */
  values: Values;
  /** NaN if the files have no figure. */
  onHand: number;
  coming: number;
  /** Days until the stock runs out without today's order. Infinity if it never does. */
  lasts: number;
  suggested: number;
  order: number;
  value: number;
  /** Units in the orders that were placed from this list. */
  placed: number;
  excessValue: number;
  typed: boolean;
  stopped: boolean;
  /** A decision of the buyer's bears on it. */
  decided: boolean;
  doubtful: boolean;
  runningOut: boolean;
  tooMuch: boolean;
  notSelling: boolean;
  note?: LineNote;
}
