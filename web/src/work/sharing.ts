// The work as its reader gets it, by the choices in the Share dialog.

import { computed } from "@preact/signals";
import { view } from "./document.ts";
import type { Sharing, SliderRange, Work } from "./work.ts";

/** The dialog's last choices for this work. Work that came from a class link is passed on as it came. */
export const lastSharing = computed((): Partial<Sharing> => {
  const { sharing, slidersOnly, practice, sliders, locked } = view.value;
  if (slidersOnly && (locked || !sharing))
    return { ...sharing, kind: "sliders", chosen: Object.keys(sliders), mayOpen: !locked };
  if (practice && (locked || !sharing)) return { ...sharing, kind: "practice", mayOpen: false };
  return sharing ?? {};
});

/** What is the sender's own stays behind: their files, their example badges, and the state that Reset returns to. */
export function sharedWork(
  work: Work,
  { kind, chosen, mayOpen }: Sharing,
  rangeOf: (path: string) => SliderRange,
): Work {
  const { version, scenario, pinned, kept } = work;
  const [slidersOnly, practice] = [kind === "sliders", kind === "practice"];
  const forClass = slidersOnly || practice;
  return {
    version,
    scenario,
    kept,
    // A pin of another model is not on show, so the sender would not know that it went along.
    pinned: pinned?.model === scenario.model ? pinned : undefined,
    view: {
      ...work.view,
      slidersOnly,
      practice,
      locked: forClass && !mayOpen,
      sharing: undefined,
      began: work.view.began === "blank" ? "" : work.view.began,
      ...(forClass && { mode: "worksheet", lesson: "" }),
      ...(slidersOnly && { sliders: Object.fromEntries(chosen.map((path) => [path, rangeOf(path)])) }),
    },
  };
}
