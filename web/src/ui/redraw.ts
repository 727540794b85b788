// When the page redraws after a change.

import { options } from "preact";
import { dragging } from "./screen.ts";

// During a drag the inputs wait this long for their plan, so that both cost one redraw and one paint.
const MOST_WAIT = 16;

let waiting: (() => void) | undefined;
let timer: number | undefined;

function flush(): void {
  const draw = waiting;
  waiting = undefined;
  clearTimeout(timer);
  draw?.();
}

export function startRedrawing(): void {
  options.debounceRendering = (draw) => {
    waiting = draw;
    if (dragging.peek()) timer = window.setTimeout(flush, MOST_WAIT);
    else queueMicrotask(flush);
  };
}

/** Makes the change, and redraws before it returns. */
export function withRedraw(change: () => void): void {
  change();
  flush();
}
