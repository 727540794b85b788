// What the layout needs to know of the screen and the pointer.

import { signal } from "@preact/signals";

// As in the style sheets.
const PHONE = matchMedia("(width < 860px)");

export const narrow = signal(PHONE.matches);
/** The root font size in pixels, which the projector setting and a wide screen enlarge. */
export const rem = signal(14);
/** A slider or a handle is held. */
export const dragging = signal(false);

export function measureScreen(): void {
  narrow.value = PHONE.matches;
  rem.value = parseFloat(getComputedStyle(document.documentElement).fontSize);
}

/** Call it as the pointer or a key goes down. The drag lasts until that is let go. */
export function beginDrag(): void {
  if (dragging.peek()) return;
  dragging.value = true;
  const over = new AbortController();
  const end = () => {
    over.abort();
    dragging.value = false;
  };
  for (const type of ["pointerup", "pointercancel", "keyup", "blur"]) addEventListener(type, end, over);
}
