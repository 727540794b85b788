import type { ComponentProps } from "preact";
import { capitalised } from "../../../../wasm/src/index.ts";
import { Busy, NumberBox, Segments } from "../../ui/controls.tsx";
import { counted, plural } from "../../ui/format.ts";
import { setView, view } from "../../work/document.ts";

interface Props {
  /** What a run counts, such as "season". */
  noun: string;
  lengths: number[];
  task: ComponentProps<typeof Busy>["task"];
}

/** A simulation's length and seed. */
export function RunControls({ noun, lengths, task }: Props) {
  const { seasons, seed } = view.value;
  return (
    <div class="row runs">
      <Segments
        label={capitalised(plural(noun))}
        value={String(seasons)}
        choices={lengths.map((count) => [String(count), counted(count, noun)])}
        onChange={(count) => setView({ seasons: Number(count) })}
      />
      <button class="primary" onClick={() => setView({ seed: seed + 1 })}>
        Run again
      </button>
      <NumberBox label="Seed" value={seed} onChange={(next) => setView({ seed: next })} />
      <Busy task={task} what="Simulating" />
    </div>
  );
}
