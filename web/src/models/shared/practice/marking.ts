// Marking a student's answer: what is right, what it costs, and the slip behind what is wrong.

import { totalOf, valueAt, type CurveData, type Scenario } from "../../../../../wasm/src/index.ts";
import type { Session } from "../../../engine/session.ts";
import { localPath } from "../../../work/inputs.ts";
import type { Context } from "../../view.ts";
import { figureAt } from "../context.ts";
import { breachIn, planChanges, verdictOn } from "../own-plan.ts";
import { MOST_LIVE_ITEMS } from "../use-drawn.tsx";
import { isRight, type Question, type Reply } from "./questions.ts";
import { slipsOf } from "./slips.ts";

export interface Mark {
  right: boolean;
  /** It is right by the textbook's method, which here differs from the best plan. */
  byTextbook?: boolean;
  slip?: string;
}

export interface Marks {
  /** By the question's path. */
  answers: Record<string, Mark | undefined>;
  /** What the student's plan costs beside the best, or why it is no plan. */
  verdict: string;
}

export type Figures = (path: string) => number | undefined;

/** The best plan's figures. For safety stock also the textbook's, which takes the EOQ first and then z·σ. */
async function solutionsOf(session: Session, scenario: Scenario, item: number): Promise<[Figures, Figures?]> {
  const service = await session.holding(scenario);
  const { result } = await service.solve();
  const best: Figures = (path) => figureAt(result, path);
  if (result.model !== "reorder") return [best];
  const { textbook } = ((await service.curve("working", { item })).data ?? {}) as Partial<
    CurveData<"reorder", "working">
  >;
  return [best, (path) => (localPath(path) === "quantity" ? textbook?.quantity : textbook?.level)];
}

/** The textbook's figures, where they are an answer too. Its method knows of no limit that the items share. */
export async function textbookAnswers(session: Session, { scenario, item }: Context): Promise<Figures | undefined> {
  const shares = valueAt(scenario, "limits") ?? valueAt(scenario, "minOverallFillRate");
  return shares ? undefined : (await solutionsOf(session, scenario, item))[1];
}

/** The slip whose answer is nearest to the reply, if that is as near as a right answer would have to be. */
function slipBehind(
  question: Question,
  reply: number,
  slips: { words: string; figures: Figures }[],
): string | undefined {
  const matches = slips.flatMap(({ words, figures }) => {
    const figure = figures(question.path);
    if (figure === undefined || isRight(question, figure)) return [];
    const distance = Math.abs(reply - figure);
    return distance <= Math.max(question.tolerance, 0.01 * Math.abs(figure)) ? { words, distance } : [];
  });
  return matches.toSorted((a, b) => a.distance - b.distance)[0]?.words;
}

export async function mark(
  session: Session,
  context: Context,
  questions: Question[],
  replies: Record<string, Reply>,
): Promise<Marks> {
  const { scenario, result, item, count } = context;
  const textbook = await textbookAnswers(session, context);
  const { result: own } = await (await session.holding(scenario)).tryPlan(planChanges(context, replies));
  const isTie =
    own.model !== undefined &&
    !breachIn(own) &&
    Math.abs(totalOf(own) - totalOf(result)) <= 1e-9 * Math.abs(totalOf(result));
  const slips: { words: string; figures: Figures }[] = [];
  for (const slip of count <= MOST_LIVE_ITEMS ? slipsOf(context) : [])
    for (const figures of await solutionsOf(session, slip.scenario, item))
      if (figures) slips.push({ words: slip.words, figures });

  const markOf = (question: Question, reply: Reply): Mark => {
    if (isRight(question, reply)) return { right: true };
    // Two lists of orders may cost the same.
    if (Array.isArray(reply)) return { right: isTie };
    const taught = textbook?.(question.path);
    if (taught !== undefined && isRight({ ...question, best: taught }, reply)) return { right: true, byTextbook: true };
    return { right: false, slip: slipBehind(question, reply, slips) };
  };
  const answers = questions.flatMap((question) => {
    const reply = replies[question.path];
    return reply === undefined ? [] : [[question.path, markOf(question, reply)] as const];
  });
  const verdict = own.model
    ? [verdictOn(own, context), breachIn(own)]
    : ["That plan cannot be costed.", own.messages[0]?.text];
  return { answers: Object.fromEntries(answers), verdict: verdict.filter(Boolean).join(" ") };
}
