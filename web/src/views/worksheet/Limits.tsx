// The shared limits: adding one, and how the items use it.

import { inWords, limitsOf, valueAt, type Field, type ModelName } from "../../../../wasm/src/index.ts";
import { liveLane } from "../../engine/lanes.ts";
import { planned } from "../../models/index.ts";
import type { Competition } from "../../models/shared/competition.ts";
import { limitInWords } from "../../models/shared/limits.ts";
import { MOST_LIVE_ITEMS, useDrawn } from "../../models/shared/use-drawn.tsx";
import type { Context, Drawn } from "../../models/view.ts";
import { colourOf } from "../../ui/colours.ts";
import { lowered, rounded } from "../../ui/format.ts";
import { Menu } from "../../ui/Menu.tsx";
import { edit, model, opening, scenario } from "../../work/document.ts";

export const limitFields = (): Field[] => model.value.fields.find(({ key }) => key === "limits")?.fields ?? [];

/** It starts a little below what the plan takes, so that its effect shows at once. */
async function addLimit({ key, example = 1000 }: Field): Promise<void> {
  const from = opening.value;
  const used = await liveLane.run("limit", async (session) => (await session.holding(scenario.value)).useOf(key));
  if (opening.value === from) edit(`limits.${key}`, used ? rounded(0.8 * used, 2) : example);
}

export function AddLimit({ except }: { except: (path: string) => boolean }) {
  const unset = limitFields().filter(
    ({ key }) => valueAt(scenario.value, `limits.${key}`) === undefined && !except(`limits.${key}`),
  );
  const [only] = unset;
  if (!only) return null;
  if (unset.length === 1)
    return (
      <button class="link" onClick={() => void addLimit(only)}>
        + {only.label}
      </button>
    );
  return (
    <Menu label="+ Limit" class="link">
      {unset.map((field) => (
        <button title={field.help} onClick={() => void addLimit(field)}>
          Add {/^[aeiou]/i.test(field.label) ? "an" : "a"} {lowered(field.label)}
        </button>
      ))}
    </Menu>
  );
}

const WITH_CURVE = { curve: "competition", draw: (data: Competition) => data.limits } as unknown as Drawn<
  ModelName,
  Competition["limits"]
>;
const WITHOUT: typeof WITH_CURVE = { draw: () => [] };

function Use({ context, name, bar }: { context: Context; name: string; bar: boolean }) {
  const competes = context.count <= MOST_LIVE_ITEMS && model.value.curves.some(({ key }) => key === "competition");
  const { made } = useDrawn(competes ? WITH_CURVE : WITHOUT, context);
  const [, limit] = limitsOf(context.result).find(([known]) => known === name) ?? [];
  if (!limit) return null;
  const contest = made?.find((one) => one.name === name);
  const shares = contest?.items.length === context.count ? contest.items : [{ item: -1, planned: limit.used }];
  return (
    <div class="use">
      {bar && (
        <div class="bar" role="img" aria-label={`How the items share the ${inWords(name)}`}>
          {shares.map(({ item, planned: taken }) => (
            <span
              title={item < 0 ? undefined : context.name(item)}
              style={{
                width: `${(100 * taken) / (limit.allowed || 1)}%`,
                background: item < 0 ? "var(--muted)" : colourOf(item),
              }}
            />
          ))}
        </div>
      )}
      <p class="help">{limitInWords(context, name, limit, contest?.price)}</p>
    </div>
  );
}

export const LimitUse = ({ name, bar = true }: { name: string; bar?: boolean }) =>
  planned.value ? <Use context={planned.value} name={name} bar={bar} /> : null;
