import { useState } from "preact/hooks";
import { numberAt, numberPaths } from "../../../../wasm/src/index.ts";
import { rangeAround } from "../../models/shared/inputs/ranges.ts";
import { Check } from "../../ui/controls.tsx";
import { Dialog } from "../../ui/Dialog.tsx";
import { itemsOf, model, scenario, setView, view, work } from "../../work/document.ts";
import { saveScenario } from "../../work/exports.ts";
import { fieldAt, inputLabel, itemOf, shownWording } from "../../work/inputs.ts";
import { EMBEDDED, LONGEST_LINK, toHash } from "../../work/link.ts";
import { lastSharing, sharedWork } from "../../work/sharing.ts";
import type { Sharing } from "../../work/work.ts";

// No link could hold more, and packing them would stall the page.
const MOST_ITEMS = 5000;
const MOST_OFFERED_ITEMS = 8;

const rangeFor = (path: string) =>
  view.value.sliders[path] ??
  rangeAround(
    numberAt(scenario.value, path) ?? 0,
    fieldAt(scenario.value, path),
    shownWording(scenario.value, path).factor,
  );

const frameAround = (link: string) =>
  `<iframe src="${link.replaceAll("&", "&amp;")}" title="Lotwise" width="100%" height="720" style="border: 0"></iframe>`;

interface Choosing {
  sharing: Sharing;
  offered: string[];
  change: (part: Partial<Sharing>) => void;
}

function ForClass({ sharing: { kind, chosen, mayOpen }, offered, change }: Choosing) {
  const kindCheck = (own: string, label: string) => (
    <Check label={label} checked={kind === own} onChange={(on) => change({ kind: on ? own : "all" })} />
  );
  return (
    <>
      {kindCheck("sliders", "Show only the sliders that I choose")}
      {kind === "sliders" && (
        <fieldset class="checks">
          <legend>Sliders in the link and the file</legend>
          {offered.map((path) => (
            <Check
              label={inputLabel(scenario.value, path)}
              checked={chosen.includes(path)}
              onChange={(on) => change({ chosen: on ? [...chosen, path] : chosen.filter((other) => other !== path) })}
            />
          ))}
        </fieldset>
      )}
      {kindCheck("practice", "Hide the answer until they give theirs")}
      {kind !== "all" && (
        <Check
          label={kind === "sliders" ? "Let them open the other inputs" : "Let them open the worksheet, with its answer"}
          checked={mayOpen}
          onChange={(on) => change({ mayOpen: on })}
        />
      )}
    </>
  );
}

const ToCopy = ({ label, text }: { label: string; text: string }) => (
  <input type="text" aria-label={label} readOnly value={text} onFocus={(event) => event.currentTarget.select()} />
);

export function Share() {
  const offered = numberPaths(model.value, scenario.value, MOST_OFFERED_ITEMS);
  const { kind = "all", mayOpen = false, embed = false, chosen } = lastSharing.value;
  const isShared = (path: string) => Number.isNaN(itemOf(path));
  const sharing = { kind, mayOpen, embed, chosen: offered.filter((path) => chosen?.includes(path) ?? isShared(path)) };
  const change = (part: Partial<Sharing>) => setView({ sharing: { ...sharing, ...part } });
  const shared = sharedWork(work.value, sharing, rangeFor);
  const link =
    itemsOf(scenario.value).length > MOST_ITEMS
      ? undefined
      : location.href.replace(/#.*/, "") + toHash(shared, embed ? EMBEDDED : undefined);
  const fits = link !== undefined && link.length <= LONGEST_LINK;
  const onDisk = location.protocol === "file:";
  // What is said of a copy is true only of the link that was copied.
  const [copied, setCopied] = useState<{ link?: string; outcome: string }>();
  const copy = async (text: string, what: string) => {
    try {
      await navigator.clipboard.writeText(text);
      setCopied({ link, outcome: `Copied the ${what}.` });
    } catch {
      setCopied({ link, outcome: `The browser would not copy it. Select the ${what} and copy it yourself.` });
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
        {fits && <p>The link holds the whole scenario and this view. Nothing is sent to any server.</p>}
        {!view.value.locked && <ForClass sharing={sharing} offered={offered} change={change} />}
        {fits && (
          <>
            <Check
              label="Leave out the header, for slides or a course page"
              checked={embed}
              onChange={(on) => change({ embed: on })}
            />
            <ToCopy label="Link" text={link} />
            {embed && <ToCopy label="Code for a page" text={frameAround(link)} />}
          </>
        )}
        <div class="row">
          {fits && (
            <button class={onDisk ? "" : "primary"} onClick={() => void copy(link, "link")}>
              Copy the link
            </button>
          )}
          {fits && embed && <button onClick={() => void copy(frameAround(link), "code")}>Copy the code</button>}
          <button class={onDisk || !fits ? "primary" : ""} onClick={() => saveScenario(shared)}>
            Save the scenario file
          </button>
          <span role="status">{copied?.link === link && copied?.outcome}</span>
        </div>
      </div>
    </Dialog>
  );
}
