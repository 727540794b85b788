// What is to be made of the files: a plan by one of the models, or a fit.

import { useRef, useState } from "preact/hooks";
import type { ModelName } from "../../../../wasm/src/index.ts";
import type { OpenedTables } from "../../engine/file-service.ts";
import { VIEWS } from "../../models/index.ts";
import { Select, type Choices } from "../../ui/controls.tsx";
import { modelNamed } from "../../work/document.ts";
import { FileFaults } from "./FileFaults.tsx";
import { addFiles, FILE_ENDINGS } from "./files.ts";
import { FitSales } from "./FitSales.tsx";
import { PlanFiles } from "./PlanFiles.tsx";
import { useChoices } from "./use-choices.ts";

type Use = ModelName | "fit";

interface Props {
  opened: OpenedTables;
  /** The files have changed, and are not yet open. */
  isStale: boolean;
  /** Files that are like last time's may go through unseen. */
  maySkip: boolean;
  onCount: (items: number | undefined) => void;
}

export function Preview({ opened, isStale, maySkip, onCount }: Props) {
  const { readable, files, survey } = opened;
  const picker = useRef<HTMLInputElement>(null);
  const [choices, choose] = useChoices();
  const [chosen, setChosen] = useState<Use>();
  const [lone] = readable.length === 1 ? readable : [];
  const uses: Choices<Use> = [
    ...VIEWS.map(({ name, title, textbook }) => [name, `${title} · ${textbook}`] as const),
    ...(lone ? [["fit", "Fit demand to these sales"] as const] : []),
  ];
  const suggested = survey.use === "fit" && lone ? "fit" : (survey.models[0] ?? "eoq");
  const use = chosen && uses.some(([known]) => known === chosen) ? chosen : suggested;
  const pickFiles = () => picker.current?.click();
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
      <input
        ref={picker}
        type="file"
        hidden
        multiple
        accept={FILE_ENDINGS}
        onChange={({ currentTarget }) => {
          addFiles([...(currentTarget.files ?? [])]);
          currentTarget.value = "";
        }}
      />
    </div>
  );
  if (readable.length === 0) return heading;
  if (use === "fit" && lone) return <FitSales {...{ heading, choices, choose, onCount }} source={lone} />;
  return (
    <PlanFiles
      {...{ heading, choices, choose, onCount, pickFiles }}
      files={readable}
      model={modelNamed(use as ModelName)}
      isReady={!isStale && isWhole}
      maySkip={maySkip && isWhole && !chosen}
    />
  );
}
