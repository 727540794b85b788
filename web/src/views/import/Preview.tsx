// What is to be made of the files: a renewal of the open order list, a plan by one of the models, or a fit.

import { useState } from "preact/hooks";
import type { ModelName } from "../../../../wasm/src/index.ts";
import type { OpenedTables } from "../../engine/file-service.ts";
import { VIEWS } from "../../models/index.ts";
import { Select, type Choices } from "../../ui/controls.tsx";
import { pickFiles } from "../../ui/FilePicker.tsx";
import { modelNamed } from "../../work/document.ts";
import type { heldFiles } from "../../work/orders/intake.ts";
import { FileFaults } from "./FileFaults.tsx";
import { FitSales } from "./FitSales.tsx";
import { PlanFiles } from "./PlanFiles.tsx";
import type { Routine } from "./recipes.ts";
import { useChoices } from "./use-choices.ts";

type Use = ModelName | "fit" | "renew";

interface Props {
  opened: OpenedTables;
  /** The open order list, and whether any of the files has the columns of one of its own. */
  held: ReturnType<typeof heldFiles>;
  followsHeld: boolean;
  /** How other files with these columns were read. */
  routine?: Routine;
  /** The files have changed, and are not yet open. */
  isStale: boolean;
  /** Files that are like last time's may go through unseen. */
  maySkip: boolean;
  onCount: (items: number | undefined) => void;
}

function suggestedUse({ opened: { survey, readable, sharesItems }, held, followsHeld, routine }: Props): Use {
  // Known columns with other items are another business's, unless they are too little to plan from.
  const isPart = survey.list === undefined || survey.sales === undefined;
  if (held && (sharesItems || (followsHeld && isPart && !held.sample))) return "renew";
  if (routine) return routine.model;
  return survey.use === "fit" && readable.length === 1 ? "fit" : (survey.models[0] ?? "eoq");
}

export function Preview(props: Props) {
  const { opened, held, routine, isStale, maySkip, onCount } = props;
  const { readable, files } = opened;
  const [choices, choose] = useChoices();
  const [chosen, setChosen] = useState<Use>();
  const [lone] = readable.length === 1 ? readable : [];
  const uses: Choices<Use> = [
    ...(held ? [["renew", "Renew the open order list"] as const] : []),
    ...VIEWS.map(
      ({ name, title, textbook }) =>
        [name, name === "reorder" ? `Order list · ${title}` : `${title} · ${textbook}`] as const,
    ),
    ...(lone ? [["fit", "Fit demand to these sales"] as const] : []),
  ];
  const use = chosen && uses.some(([known]) => known === chosen) ? chosen : suggestedUse(props);
  const isWhole = files.every(({ fault }) => !fault);

  const heading = (
    <div class="stack tight intro">
      <div class="heading">
        <p class="help">Every column and row is accounted for. Change any reading.</p>
        <div class="row">
          <Select label="What to do" value={use} choices={uses} onChange={setChosen} />
          <button onClick={pickFiles}>Add files</button>
        </div>
      </div>
      <FileFaults files={files} />
    </div>
  );
  if (readable.length === 0) return heading;
  if (use === "fit" && lone) return <FitSales {...{ heading, choices, choose, onCount }} source={lone} />;
  return (
    <PlanFiles
      {...{ heading, choices, choose, onCount }}
      files={readable}
      model={modelNamed(use === "renew" ? "reorder" : (use as ModelName))}
      held={use === "renew" ? held : undefined}
      routine={use === routine?.model ? routine : undefined}
      isReady={!isStale && isWhole}
      maySkip={maySkip && opened.sharesItems && isWhole && !chosen}
    />
  );
}
