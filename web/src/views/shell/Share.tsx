import { useState } from "preact/hooks";
import { numberAt, numberPaths } from "../../../../wasm/src/index.ts";
import { rangeAround } from "../../models/shared/inputs/ranges.ts";
import { Check } from "../../ui/controls.tsx";
import { Dialog } from "../../ui/Dialog.tsx";
import { itemsOf, model, scenario, view, work } from "../../work/document.ts";
import { saveScenario } from "../../work/exports.ts";
import { fieldAt, inputLabel, itemOf } from "../../work/inputs.ts";
import { LONGEST_LINK, toHash } from "../../work/link.ts";

// No link could hold more, and packing them would stall the page.
const MOST_ITEMS = 5000;
const MOST_OFFERED_ITEMS = 8;

const rangeFor = (path: string) =>
  view.value.sliders[path] ?? rangeAround(numberAt(scenario.value, path) ?? 0, fieldAt(scenario.value, path));

export function Share() {
  const offered = numberPaths(model.value, scenario.value, MOST_OFFERED_ITEMS);
  const [slidersOnly, setSlidersOnly] = useState(view.value.slidersOnly);
  const [chosen, setChosen] = useState(
    slidersOnly ? Object.keys(view.value.sliders) : offered.filter((path) => Number.isNaN(itemOf(path))),
  );
  const [copied, setCopied] = useState("");
  const sliders = Object.fromEntries(chosen.map((path) => [path, rangeFor(path)]));
  const shared = {
    ...work.value,
    origin: undefined,
    source: undefined,
    view: { ...view.value, slidersOnly, ...(slidersOnly && { sliders }) },
  };
  const link =
    itemsOf(scenario.value).length > MOST_ITEMS ? undefined : location.href.replace(/#.*/, "") + toHash(shared);
  const fits = link !== undefined && link.length <= LONGEST_LINK;
  const onDisk = location.protocol === "file:";
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(link ?? "");
      setCopied("Copied.");
    } catch {
      setCopied("The browser would not copy it. Select the link and copy it yourself.");
    }
  };
  return (
    <Dialog title="Share">
      <div class="stack">
        {(onDisk || !fits) && (
          <p class="message info">
            {fits
              ? "This page is a file on your computer, so its link opens only here."
              : "This scenario is too large for a link."}{" "}
            Send the scenario file instead. It holds this view too.
          </p>
        )}
        {fits && (
          <>
            <p>The link holds the whole scenario and this view. Nothing is sent to any server.</p>
            <input
              type="text"
              aria-label="Link"
              readOnly
              value={link}
              onFocus={(event) => event.currentTarget.select()}
            />
          </>
        )}
        <Check label="Show only the sliders that I choose" checked={slidersOnly} onChange={setSlidersOnly} />
        {slidersOnly && (
          <fieldset class="checks">
            <legend>Sliders in the link and the file</legend>
            {offered.map((path) => (
              <Check
                label={inputLabel(scenario.value, path)}
                checked={chosen.includes(path)}
                onChange={(on) => setChosen(on ? [...chosen, path] : chosen.filter((other) => other !== path))}
              />
            ))}
          </fieldset>
        )}
        <div class="row">
          {fits && (
            <button class={onDisk ? "" : "primary"} onClick={() => void copy()}>
              Copy the link
            </button>
          )}
          <button class={onDisk || !fits ? "primary" : ""} onClick={() => saveScenario(shared)}>
            Save the scenario file
          </button>
          <span role="status">{copied}</span>
        </div>
      </div>
    </Dialog>
  );
}
