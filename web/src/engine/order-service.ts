// What a worker does with an order list. It holds the book's tables, which are large, and is sent the rest with each call.

import { InputError, type Engine } from "../../../wasm/src/index.ts";
import { createPlanner, type Book, type Planner } from "../../../wasm/src/orders/index.ts";

export type Question = keyof Planner;
export type Arguments<Name extends Question> = Planner[Name] extends (book: Book, ...rest: infer Rest) => unknown
  ? Rest
  : never;

/** The answer, or why the book gives none. */
export interface Reply<Name extends Question> {
  answer?: ReturnType<Planner[Name]>;
  fault?: string;
}

export function createOrderService(engine: Engine) {
  const planner = createPlanner(engine);
  let tables: Book["tables"] = [];
  return {
    hold: (given: Book["tables"]) => void (tables = given),
    ask(name: Question, book: Omit<Book, "tables">, ...rest: unknown[]): { answer?: unknown; fault?: string } {
      try {
        return { answer: (planner[name] as (book: Book, ...rest: unknown[]) => unknown)({ ...book, tables }, ...rest) };
      } catch (error) {
        if (error instanceof InputError) return { fault: error.message };
        throw error;
      }
    },
  };
}

export type OrderService = ReturnType<typeof createOrderService>;
