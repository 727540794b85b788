import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import { valueAt, type ModelName } from "../../../../wasm/src/index.ts";
import { handle } from "../../ui/figure/drawing.ts";
import { Figure } from "../../ui/figure/Figure.tsx";
import { rounded } from "../../ui/format.ts";
import { setView } from "../../work/document.ts";
import type { Chart, Context, Picture } from "../view.ts";
import { figureAt } from "./context.ts";
import { ItemPicker } from "./ItemPicker.tsx";
import { decide, ownPlan } from "./own-plan.ts";
import { useDrawn } from "./use-drawn.tsx";

export const chartsFor = (context: Context): Chart[] =>
  context.model.charts.filter(({ pair, applies }) => (!pair || context.count > 1) && (applies?.(context) ?? true));

function withHandle(picture: Picture, { scenario, result }: Context, anywhere: boolean): Picture {
  const { decisions } = picture;
  if (!decisions || !(anywhere || decisions.label)) return picture;
  const [x, y] = [decisions.x, decisions.y].map((path) =>
    path ? Number(ownPlan.value[path] ?? figureAt(result, path)) : undefined,
  );
  if (x === undefined || Number.isNaN(x) || Number.isNaN(y)) return picture;
  const snapped = (value: number) => (valueAt(scenario, "wholeUnits") ? Math.round(value) : rounded(value, 4));
  const move = (toX: number, toY: number) =>
    decide({ [decisions.x]: snapped(toX), ...(decisions.y && { [decisions.y]: snapped(toY) }) });
  return {
    ...picture,
    marks: [picture.marks, handle({ x, y, label: decisions.label?.(x, y ?? 0) ?? "yours", anywhere, move })],
  };
}

interface Props<M extends ModelName> {
  chart: Chart<M>;
  context: Context<M>;
  /** Sets the title in a control. */
  heading?: (title: string) => ComponentChildren;
  /** A press anywhere moves the user's own plan. */
  trying?: boolean;
}

export function ModelChart<M extends ModelName>({
  chart,
  context,
  heading = (title) => title,
  trying = false,
}: Props<M>) {
  const { made, status } = useDrawn<M, Picture>(chart, context);
  const drawing = useMemo(() => made && withHandle(made, context as unknown as Context, trying), [made, ownPlan.value]);
  const title = (
    <>
      {heading(made?.title ?? chart.label)}
      {chart.pair && context.count > 2 && (
        <ItemPicker label="Against" chosen={context.other} onPick={(other) => setView({ other })} />
      )}
    </>
  );
  return (
    <Figure drawing={drawing} title={title}>
      {status}
    </Figure>
  );
}
