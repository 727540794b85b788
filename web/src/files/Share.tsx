import { useState } from "preact/hooks";
import { rangeFor, sliderPaths } from "../inputs/slider-ranges.ts";
import { itemsOf, scenario, view, work } from "../work/document.ts";
import { LONGEST_LINK, toHash } from "../work/link.ts";
import { Check } from "../ui/controls.tsx";
import { Dialog } from "../ui/Dialog.tsx";
import { inputLabel } from "../ui/labels.ts";
import { saveScenario } from "./exports.ts";

// No link could hold more, and packing them would stall the page.
const MOST_ITEMS = 5000;

export function Share() {
  const [slidersOnly, setSlidersOnly] = useState(view.value.slidersOnly);
  const [chosen, setChosen] = useState(sliderPaths.value);
  const [copied, setCopied] = useState("");
  const sliders = Object.fromEntries(chosen.map((path) => [path, view.value.sliders[path] ?? rangeFor(path)]));
  const shared = {
    ...work.value,
    origin: undefined,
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
            Send the scenario file instead.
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
          <fieldset class="row">
            <legend>Sliders in the link and the file</legend>
            {sliderPaths.value.map((path) => (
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
